package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Json;
import dev.nerode.product.MarksReport.Credentials;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Has a released H2 jar write the files that {@link UpgradeIT} opens, through its pages and API. It runs only when
 * named:
 *
 * <pre>mvn verify -Dit.test=ReleaseFixtureWriter -Drelease.jar=PATH -Drelease.name=VERSION</pre>
 */
class ReleaseFixtureWriter {
    private static final String RIGHT = "(a+b)*a";
    private static final String REVERSED = "a(a+b)*";
    private static final String TOO_COSTLY = "(Σ?)^{60000}Σ*a";
    private static final String FAR_OFF = "2150-01-01T00:00:00Z";

    @TempDir
    Path folder;

    private final Visitor client = new Visitor();
    private final List<Credentials> people = new ArrayList<>();
    private String nerode;
    private Visitor teacher;
    private String course;

    private static ProcessBuilder released(ProcessBuilder command) {
        command.command()
                .set(
                        command.command().indexOf("-jar") + 1,
                        Path.of(System.getProperty("release.jar")).toAbsolutePath() + "");
        return command;
    }

    @Test
    void write() throws Exception {
        Path release = Files.createDirectories(ReleaseFixture.ALL.resolve(System.getProperty("release.name")));
        RunningJar first = new RunningJar(released(LmsClass.command(folder, 0)));
        nerode = first.address();
        try (first;
                LmsClass room = new LmsClass(nerode, administrator(first), PlatformDouble.Mode.CANVAS, 1)) {
            createCourse();
            bestAttempts();
            lateAnswers();
            regrades();
            overrides();
            deliveries(room);
            String deleted = assignment("Deleted");
            teacher.submit(teacher.get(nerode + deleted + "/edit"), "form[action$=deletion]");
            first.close();
            keepSignInsForEver();
            SortedMap<String, String> report;
            JsonNode keys;
            try (RunningJar second = new RunningJar(released(LmsClass.command(folder, 0)))) {
                report = MarksReport.of(second.address(), people);
                keys = client.get(second.address() + "/lti/jwks").json();
            }
            assertThat(report.values()).anyMatch(marks -> marks.contains("3 / 2 3 / 0"));
            new ReleaseFixture(
                            people,
                            room.lms.address,
                            keys,
                            room.lms.tool,
                            room.assignments.get(0),
                            Long.parseLong(id(deleted)),
                            report)
                    .write(release);
        }
        RunningJar.run(0, released(RunningJar.command(folder, "backup", release.resolve(ReleaseFixture.BACKUP))));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(release.resolve(ReleaseFixture.DATA)))) {
            for (String name : List.of("nerode.lock", "nerode.mv.db")) {
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(folder.resolve("nerode-data").resolve(name), zip);
            }
        }
        assertThatEveryKindOfFactIsStored();
    }

    private void assertThatEveryKindOfFactIsStored() throws Exception {
        for (String rows : List.of(
                "mark where late",
                "mark where awaiting_review > 0",
                "mark where variant <> ''",
                "mark where override_points is not null and earned is null",
                "extension",
                "submission where trial",
                "submission where review_note <> ''",
                "submission where kept_credit > 0",
                "mistake_note where credit is null",
                "mistake_note where credit > 0",
                "regrade where finished and never_lower",
                "regrade where finished and not never_lower",
                "delivery where status = 'DELIVERED'",
                "delivery where status = 'WAITING'")) {
            assertThat(SeededCourse.count(folder, "select count(*) from " + rows))
                    .as(rows)
                    .isPositive();
        }
    }

    /** The one change that is not the release's own. Without it the fixture would expire in two weeks. */
    private void keepSignInsForEver() throws Exception {
        try (Connection connection = RunningJar.connect(folder);
                Statement statement = connection.createStatement()) {
            for (String table : List.of("browser_session", "personal_token")) {
                statement.execute("update " + table + " set expires_at = '" + FAR_OFF + "'");
            }
        }
    }

    private Visitor administrator(RunningJar server) throws Exception {
        teacher = LmsClass.administrator(server);
        remember("root", teacher);
        return teacher;
    }

    private void remember(String login, Visitor browser) {
        Reply page = browser.submit(browser.get(nerode + "/account"), "form[action$=tokens]", "label", "Upgrade");
        people.add(new Credentials(login, browser.cookie("nerode-session"), page.text("#token")));
    }

    private void createCourse() {
        JsonNode created = api(0, "POST", "/courses", "{'title':'Generated course','timeZone':'America/New_York'}");
        course = "/courses/" + created.path("id");
        for (int i = 1; i <= 4; i++) {
            Visitor student = new Visitor();
            student.submit(
                    student.get(
                            nerode + "/join?code=" + created.path("joinCode").asText()),
                    "main form:has([name=password])",
                    "name",
                    "Generated Student " + i,
                    "login",
                    "student" + i + "@uni.example",
                    "password",
                    ReleaseFixture.PASSWORD);
            remember("student" + i + "@uni.example", student);
        }
    }

    private void bestAttempts() {
        String assignment = assignment("Best attempts");
        String item = item(assignment, "Last letter", "ends('a')", "");
        answer(0, item, RIGHT);
        answer(1, item, "(a", REVERSED, RIGHT, "b");
        answer(2, item, "a*");
        answer(3, item, "aa*+ε", "b*");
        answer(4, item, TOO_COSTLY);
        Reply queue = teacher.get(nerode + course + "/review");
        teacher.submit(
                teacher.get(queue.page().expectFirst(".rows a").absUrl("href")),
                "main form",
                "percent",
                "85",
                "note",
                "Right, but far too long");
        answer(3, item, TOO_COSTLY);
        note(item, 0, "60");
        note(item, 1, "");
        String variants =
                item(assignment, "Ends with {{w}}", "ends('{{w}}')", "points: 7.25\nparameters:\n  w: [ab, ba]\n");
        for (int student = 1; student <= 3; student++) {
            answer(student, variants, "(a+b)*ab");
        }
    }

    /** Groups are listed with the largest first. */
    private void note(String item, int group, String percent) {
        Reply page = teacher.get(nerode + item + "/mistakes");
        String mistake = page.page().select("[name=mistake]").get(group).val();
        teacher.submit(
                page,
                "form:has([value=" + mistake + "])",
                "remark-" + mistake,
                "Look at the last letter",
                "percent-" + mistake,
                percent);
    }

    private void lateAnswers() {
        for (String counted : List.of("best", "last")) {
            String assignment = assignment("Late, " + counted);
            String item = item(assignment, "Late letter", "ends('a')", "points: 3.33\n");
            answer(1, item, RIGHT);
            answer(2, item, REVERSED);
            api(
                    0,
                    "PUT",
                    assignment,
                    "{'title':'Late, " + counted + "','opensAt':'2020-01-01T00:00:00Z','dueAt':'" + Instant.now()
                            + "','lateUntil':'" + FAR_OFF + "','latePenalty':25,'attemptLimit':2,'counted':'" + counted
                            + "'}");
            answer(1, item, REVERSED);
            answer(2, item, RIGHT);
            answer(3, item, RIGHT);
            answer(4, item, "a", "b");
            api(0, "PUT", assignment + "/extensions/" + member(3), "{'dueAt':'2100-01-01T00:00:00Z'}");
            api(0, "PUT", assignment + "/extensions/" + member(4), "{'extraAttempts':1}");
            answer(4, item, RIGHT);
        }
    }

    private void regrades() throws InterruptedException {
        String assignment = assignment("Corrected keys");
        for (boolean neverLower : List.of(true, false)) {
            String item = item(assignment, "Wrong key " + neverLower, "starts('a')", "");
            answer(1, item, RIGHT);
            answer(2, item, REVERSED);
            answer(3, item, "b", REVERSED, "a*");
            Reply studio = teacher.submit(teacher.get(nerode + item), "form[action$=studio]");
            Reply preview = teacher.submit(studio, "#studio", "target-language", "ends('a')", "do", "publish");
            Reply progress = teacher.submit(preview, "main form", "never-lower", neverLower ? "on" : null);
            RegradeIT.await(
                    teacher,
                    progress.uri().toString(),
                    reply -> reply.text("#progress").startsWith("All"));
            answer(4, item, REVERSED);
        }
    }

    /** One title has a NUL, which H2 took into the log and PostgreSQL would not. */
    private void overrides() {
        String assignment = assignment("Overrides");
        List<String> items = new ArrayList<>();
        for (String title : List.of("\"Kept\\0at ten\"", "Lowered to two", "Lowered to nothing")) {
            String item = item(assignment, title, "ends('a')", "");
            answer(1, item, RIGHT);
            answer(2, item, REVERSED);
            api(0, "PUT", item + "/overrides/" + member(1), "{'points':3,'reason':'Copied'}");
            api(0, "PUT", item + "/overrides/" + member(3), "{'points':1.25,'reason':'On paper'}");
            items.add(item);
        }
        teacher.submit(
                teacher.get(nerode + assignment + "/edit"),
                "form[action$=arrangement]",
                "points-" + id(items.get(1)),
                "2",
                "points-" + id(items.get(2)),
                "0");
        api(0, "PUT", items.get(1) + "/overrides/" + member(4), "{'points':1.5,'reason':'After the change'}");
    }

    /** The marks of ada and bob arrive. That of cyd, 10, is still waiting when the release stops. */
    private void deliveries(LmsClass room) throws InterruptedException {
        remember("teacher", room.teacher);
        String assignment = room.assignments.get(0);
        for (String student : List.of("ada", "bob", "cyd")) {
            Visitor browser = new Visitor();
            room.lms.failing = student.equals("cyd") ? 1 : 0;
            room.answer(browser, room.launch(browser, student, assignment), student.equals("bob") ? REVERSED : RIGHT);
            LmsClass.await(() -> room.lms.failing > 0 || room.lms.gradebook.score(assignment + "/" + student) > 0);
        }
    }

    private String assignment(String title) {
        String settings = "{'title':'" + title + "','opensAt':'2020-01-01T00:00:00Z','dueAt':'" + FAR_OFF + "'}";
        return course + "/assignments/"
                + api(0, "POST", course + "/assignments", settings).path("id");
    }

    private String item(String assignment, String title, String language, String more) {
        String yaml = "title: " + title + "\nprompt: P\nalphabet: ab\nanswer: [regex]\ntarget:\n  language: " + language
                + "\n" + more;
        String body = Json.object().put("yaml", yaml).toString().replace("'", "\\u0027");
        return assignment + "/items/"
                + api(0, "POST", assignment + "/items", body).path("id");
    }

    private void answer(int person, String item, String... regexes) {
        for (String regex : regexes) {
            api(person, "POST", item + "/submissions", "{'answer':{'regex':'" + regex + "'}}");
        }
    }

    private JsonNode member(int person) {
        return api(person, "GET", course, "").path("memberId");
    }

    private static String id(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** {@code body} has single quotes for double ones. */
    private JsonNode api(int person, String method, String path, String body) {
        return MarksReport.call(
                client, people.get(person).token(), method, nerode + "/api/v1" + path, body.replace('\'', '"'));
    }
}
