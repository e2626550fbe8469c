package dev.nerode.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.product.PlatformDouble.Mode;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Launches and the LMS's roster, in a course that admits only its roster. */
class LmsRosterIT extends LmsServer {
    private static LmsClass withHomework(Mode mode) throws IOException {
        LmsClass room = room(mode, 1);
        room.api(
                "PUT",
                "/assignments/" + room.assignments.get(0),
                "{'title':'Homework 1','opensAt':'2020-01-01T00:00:00Z','dueAt':'2090-01-01T00:00:00Z','draft':false}");
        return room;
    }

    private static Reply people(LmsClass room) {
        return room.teacher.get(room.course + "/people");
    }

    private static void importOnly(LmsClass room, String rows) {
        Reply preview = room.teacher.submit(
                room.teacher.get(room.course + "/roster"),
                "main form",
                "file",
                ("Name,Email\n" + rows).getBytes(UTF_8));
        room.teacher.press(preview, "confirm", "roster-only", "yes");
    }

    private static Reply fetch(LmsClass room) {
        room.launch(room.teacher, "teacher", room.assignments.get(0));
        return room.teacher.submit(room.lmsPage(), "form[action$=roster]");
    }

    private static Reply launch(LmsClass room, String user) {
        room.lms.tampering = claims -> claims.put("email", user + "@uni.example");
        return room.launch(new Visitor(), user, room.assignments.get(0));
    }

    private static void joinWithPassword(LmsClass room, String login) {
        room.teacher.submit(people(room), "form[action$=code]");
        Visitor student = new Visitor();
        Reply joined = student.submit(
                student.get(people(room).page().expectFirst("#join-link").absUrl("href")),
                "main form",
                "name",
                "Built in",
                "login",
                login,
                "password",
                "a long enough password");
        assertThat(joined.uri().toString()).isEqualTo(room.course);
    }

    @Test
    void theLmsRosterAdmitsItsStudentsAndStaffNeedNoPlace() throws Exception {
        try (LmsClass room = withHomework(Mode.CANVAS)) {
            launch(room, "early");
            room.teacher.submit(people(room), "form[action$=admission]", "admit", "roster");
            Reply refused = launch(room, "student2");
            assertThat(refused.status()).isEqualTo(403);
            assertThat(refused.text()).contains("fetch the roster from the LMS");
            assertThat(launch(room, "teacher2").text("h1")).isEqualTo("Homework 1");
            assertThat(launch(room, "test-student").text("h1")).isEqualTo("Homework 1");

            assertThat(fetch(room).text("#skipped")).isEmpty();
            assertThat(launch(room, "student2").text("h1")).isEqualTo("Homework 1");
            assertThat(launch(room, "stranger").status()).isEqualTo(403);
            assertThat(people(room).text("#admission li a")).isEqualTo("Generated early (early@uni.example)");
        }
    }

    @Test
    void aStudentWithABuiltInAccountGetsNoSecondMember() throws Exception {
        try (LmsClass room = withHomework(Mode.MOODLE)) {
            room.lms.gradebook.listsAddresses = true;
            importOnly(room, "Generated student2,student2@uni.example\nGenerated student3,alias@uni.example\n");
            joinWithPassword(room, "student2@uni.example");

            assertThat(launch(room, "student2").text("h1")).isEqualTo("You are in this course with another account");
            assertThat(fetch(room).text("#skipped")).startsWith("Left out: Generated student2, Generated student3.");
            assertThat(launch(room, "student2").status()).isEqualTo(403);
            assertThat(launch(room, "student4").status()).isEqualTo(200);

            // Removal alone does not free the place.
            room.teacher.submit(room.person("student2"), "form[action$=removal]");
            assertThat(launch(room, "student2").status()).isEqualTo(403);
        }
    }

    @Test
    void aPlaceThatIsGivenBackGoesToItsOwnersLaunch() throws Exception {
        try (LmsClass room = withHomework(Mode.MOODLE)) {
            importOnly(room, "Generated student5,student5@uni.example\n");
            joinWithPassword(room, "student5@uni.example");
            Reply member = room.person("student5");
            room.teacher.send(Visitor.post(
                    member.uri() + "/give-back",
                    "form-token",
                    member.page().expectFirst("[name=form-token]").val()));

            assertThat(launch(room, "student5").text("h1")).isEqualTo("Homework 1");
            assertThat(room.person("student5").text("#holder")).contains("LMS user student5");
            assertThat(room.teacher.get(room.course + "/log").text())
                    .contains("(student5@uni.example), coming from the LMS, with the account LMS user student5.");
        }
    }

    @Test
    void anLmsThatGivesNoAddressesAddsNobodyBesideAnImportedRoster() throws Exception {
        try (LmsClass room = withHomework(Mode.CANVAS)) {
            importOnly(room, "Ada Ng,ada@uni.example\n");
            assertThat(fetch(room).text("#skipped")).contains("Generated student2");
            assertThat(people(room).text("#admission")).contains("It has 1 student.");
        }
    }

    private static List<String> sections(LmsClass room) {
        return room.teacher
                .get(room.course + "/sections")
                .page()
                .select("#list li > a, #list li > span")
                .eachText();
    }

    /** An LMS fills in the parameters that it knows, and sends the others back as they were. */
    private static void launchWith(LmsClass room, String user, String parameter, String value) {
        room.lms.tampering = claims -> {
            ObjectNode custom = claims.withObjectProperty("https://purl.imsglobal.org/spec/lti/claim/custom");
            room.lms
                    .picked
                    .get(0)
                    .path("custom")
                    .properties()
                    .forEach(asked -> custom.put(
                            asked.getKey(),
                            asked.getValue().asText().equals(parameter)
                                    ? value
                                    : asked.getValue().asText()));
        };
        assertThat(room.launch(new Visitor(), user, room.assignments.get(0)).text("h1"))
                .isEqualTo("Homework 1");
    }

    @Test
    void sectionsFollowTheLmsOnceTheInstructorAsksAndUnlessTheyPlacedTheStudent() throws Exception {
        String canvas = "$com.instructure.User.sectionNames";
        try (LmsClass room = withHomework(Mode.CANVAS)) {
            room.deepLink(room.assignments.get(0));
            launchWith(room, "ada", canvas, "[\"Lab 1\"]");
            assertThat(sections(room)).isEmpty();

            room.teacher.submit(room.teacher.get(room.course + "/sections"), "form[action$=lms]", "follow", "yes");
            launchWith(room, "ada", canvas, "[\"Lab 1\"]");
            launchWith(room, "bo", canvas, "[\"Lecture\", \"Lab 1\"]");
            launchWith(room, "cy", "$Moodle.Person.userGroupIds", "12");
            launchWith(room, "di", canvas, "[broken");
            assertThat(sections(room))
                    .containsExactly("Group 12", "1 student", "Lab 1", "1 student", "Lab 1 and Lecture", "1 student");

            Reply bo = room.person("bo");
            room.teacher.submit(
                    bo,
                    "form[action$=students]",
                    "to",
                    bo.page().expectFirst("option:containsOwn(Group 12)").val());
            launchWith(room, "ada", canvas, "[\"Lab 2\"]");
            launchWith(room, "bo", canvas, "[\"Lab 2\"]");
            assertThat(sections(room))
                    .containsSubsequence("Group 12", "2 students", "Lab 1", "0 students", "Lab 2", "1 student");

            room.lms.tampering = claims -> claims.withObjectProperty(
                            "https://purl.imsglobal.org/spec/lti/claim/context")
                    .put("title", "Evening class");
            room.linkSection("evening");
            room.launch(new Visitor(), "ed", room.assignments.get(0));
            assertThat(sections(room)).startsWith("Evening class", "1 student");
        }
    }
}
