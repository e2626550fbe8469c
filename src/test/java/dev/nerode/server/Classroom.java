package dev.nerode.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Json;
import dev.nerode.format.text.Spreadsheet;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.account.SiteRole;
import dev.nerode.server.assignment.Sitting;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.course.Section;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;

/** A course with an open assignment of one exercise, worth 10 points, whose language is the words that end in a. */
public final class Classroom {
    public static final String TARGET = "at(-1) == 'a' and all";
    public static final String RIGHT = "(a+b)*a";
    public static final String YAML =
            "title: Last letter\nprompt: P\nalphabet: ab\nanswer: [regex, dfa]\ntarget:\n  language: " + TARGET
                    + "\nsolution:\n  regex: (b*a)(b*a)*\n";

    public final Someone teacher = new Someone(SiteRole.INSTRUCTOR);
    public final String course;
    public final String code;
    public final String assignment;
    public final String item;

    public Classroom() {
        this(YAML);
    }

    public Classroom(String yaml) {
        JsonNode created = teacher.api("POST", "/courses", "{'title':'Theory','timeZone':'Europe/Berlin'}")
                .json();
        course = "/courses/" + created.path("id");
        code = created.path("joinCode").asText();
        assignment = course + "/assignments/"
                + teacher.api("POST", course + "/assignments", settings(24, ""))
                        .json()
                        .path("id");
        teacher.api(
                "POST",
                assignment + "/items",
                Json.object().put("yaml", yaml).toString().replace("'", "\\u0027"));
        item = assignment + "/items/"
                + teacher.api("GET", assignment, "").json().at("/items/0/id");
    }

    /** Publishes a new version of the exercise, and returns the address of its regrade's progress. */
    public String publish(String yaml) {
        Reply studio = teacher.postTo(item + "/studio");
        String file = studio.uri().getPath();
        teacher.postTo(file, "do", "save", "as-text", "yes", "revision", revision(studio), "yaml", yaml);
        return teacher.postTo(file + "/publish", "revision", revision(teacher.get(file)))
                .uri()
                .getPath();
    }

    private static String revision(Reply studio) {
        return studio.page().expectFirst("[name=revision]").val();
    }

    public long courseId() {
        return Long.parseLong(course.replaceFirst(".*/", ""));
    }

    public long assignmentId() {
        return Long.parseLong(assignment.replaceFirst(".*/", ""));
    }

    public long itemId() {
        return Long.parseLong(item.replaceFirst(".*/", ""));
    }

    public static Instant inHours(int hours) {
        return Instant.now().plus(Duration.ofHours(hours));
    }

    private static String settings(int dueInHours, String more) {
        return "{'title':'HW','opensAt':'" + inHours(-100) + "','dueAt':'" + inHours(dueInHours) + "'" + more + "}";
    }

    /** {@code more} holds further JSON fields, each after a comma. */
    public void set(int dueInHours, String more) {
        assertThat(teacher.api("PUT", assignment, settings(dueInHours, more)).status())
                .isEqualTo(200);
    }

    /** Moves a student's start into the past, as if they had worked that long. */
    public void letTimePass(Someone student, int minutes) {
        long member = student.memberId(this);
        QuarkusTransaction.requiringNew().run(() -> {
            Sitting sitting = Sitting.of(assignmentId(), member).orElseThrow();
            sitting.startedAt = sitting.startedAt.minus(Duration.ofMinutes(minutes));
            sitting.seenAt = sitting.seenAt.minus(Duration.ofMinutes(minutes));
        });
    }

    public Reply start(Someone student, String code) {
        return student.api("POST", assignment + "/start", "{'accessCode':'" + code + "'}");
    }

    public Someone student() {
        return join(new Someone(SiteRole.STUDENT));
    }

    public Someone join(Someone who) {
        who.postTo("/join?code=" + code);
        return who;
    }

    public Someone assistant() {
        Someone who = student();
        teacher.postTo(
                course + "/people/" + who.memberId(this),
                "name",
                "Assistant",
                "email",
                who.account.login,
                "role",
                "assistant");
        return who;
    }

    /** Adds a section with these students, and returns its id. */
    public long section(String name, Someone... students) {
        teacher.postTo(course + "/sections", "name", name);
        long id = QuarkusTransaction.requiringNew()
                .call(() -> Section.called(Section.of(courseId()), name).orElseThrow().id);
        for (Someone student : students) {
            move(student, id);
        }
        return id;
    }

    /** {@code section} is an id, or "none". */
    public void move(Someone student, Object section) {
        assertThat(teacher.postTo(course + "/sections/students", "member", student.memberId(this), "to", section)
                        .text())
                .contains("Saved.");
    }

    public Someone assistantOf(long section) {
        Someone who = assistant();
        long member = who.memberId(this);
        teacher.postTo(course + "/sections/assistants", "assistant", member, "sections-" + member, section);
        return who;
    }

    /** Null keeps the class's time. */
    public Reply setDates(long section, Integer opensInHours, Integer dueInHours) {
        return teacher.postTo(
                assignment + "/section-dates",
                "opens-" + section,
                onTheClock(opensInHours),
                "due-" + section,
                onTheClock(dueInHours));
    }

    private static String onTheClock(Integer inHours) {
        return inHours == null ? "" : new CourseTime(ZoneId.of("Europe/Berlin")).field(inHours(inHours));
    }

    public Reply accommodate(Someone student, Object factor, Object days) {
        return teacher.postTo(
                course + "/accommodations", "student", student.memberId(this), "factor", factor, "days", days);
    }

    /** The assignment as the API gives it to them. */
    public JsonNode terms(Someone who) {
        return who.api("GET", assignment, "").json();
    }

    public Reply submit(Someone student, String regex, String... headers) {
        return student.api("POST", item + "/submissions", "{'answer':{'regex':'" + regex + "'}}", headers);
    }

    /** "null" if there is none. */
    public String mark(Someone student) {
        JsonNode points = student.api("GET", course + "/grades", "").json().at("/0/grades/0/points");
        return points.isNull() ? "null" : Spreadsheet.number(points.decimalValue());
    }

    public String log() {
        return teacher.get(course + "/log").text();
    }
}
