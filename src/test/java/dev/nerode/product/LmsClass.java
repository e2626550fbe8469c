package dev.nerode.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** A registered {@link PlatformDouble}, whose teacher has linked a new course and made assignments in it. */
final class LmsClass implements AutoCloseable {
    final PlatformDouble lms;
    final Visitor teacher = new Visitor();
    final String nerode;
    final String course;
    final List<String> assignments = new ArrayList<>();

    private String token;

    static ProcessBuilder command(Path folder, int port) {
        ProcessBuilder command = RunningJar.command(folder, "serve", "--port", port);
        command.environment().put("NERODE_LTI_ALLOW_LOOPBACK", "true");
        return command;
    }

    static Visitor administrator(RunningJar nerode) throws IOException {
        Visitor administrator = new Visitor();
        administrator.submit(
                administrator.get(nerode.address() + RunningJar.link(nerode.output())),
                "main form",
                "name",
                "Root",
                "login",
                "root",
                "password",
                "a long enough password");
        return administrator;
    }

    static String invitation(Visitor administrator, String nerode, PlatformDouble lms) {
        return administrator
                        .submit(administrator.get(nerode + "/admin/platforms"), "form[action$=invitations]")
                        .text("#link")
                + "&registration_token=registration-token&openid_configuration="
                + URLEncoder.encode(lms.address + "/config", UTF_8);
    }

    LmsClass(String nerode, Visitor administrator, PlatformDouble.Mode mode, int count) throws IOException {
        this.nerode = nerode;
        lms = new PlatformDouble(mode);
        assertThat(new Visitor().get(invitation(administrator, nerode, lms)).text("h1"))
                .isEqualTo("Nerode is registered");
        Reply picker = teacher.submit(launch(teacher, "teacher", ""), "form");
        course = teacher.submit(picker, "form", "open", "yes").uri().toString();
        for (int i = 1; i <= count; i++) {
            Reply edit = teacher.submit(
                    teacher.get(course + "/new-assignment"),
                    "main form.card",
                    "title",
                    "Homework " + i,
                    "draft",
                    "false");
            teacher.submit(edit, "form[action$=items]", "exercise", "prefixes-and-suffixes/ends-with-a");
            assignments.add(edit.uri().getPath().split("/", -1)[4]);
        }
    }

    /** The page with the token, just before the browser posts it. */
    Reply authorized(Visitor browser, String user, String assignment) {
        return browser.submit(browser.get(lms.start(user, assignment)), "form");
    }

    Reply launch(Visitor browser, String user, String assignment) {
        return browser.submit(authorized(browser, user, assignment), "form");
    }

    /** Returns the exercise's page. */
    Reply answer(Visitor student, Reply assignment, String regex) {
        return student.submit(
                student.get(assignment.page().expectFirst("a[href*=/items/]").absUrl("href")),
                "form.answer",
                "regex",
                regex);
    }

    /** Launches in a browser of their own, and answers the first exercise. */
    void answer(String user, String assignment, String regex) {
        Visitor student = new Visitor();
        answer(student, launch(student, user, assignment), regex);
    }

    /** Adds the assignments to the LMS course, as its "Select content" does. */
    void deepLink(String... chosen) {
        Object[] fields = Stream.concat(
                        Stream.of("done", "yes"), Stream.of(chosen).flatMap(id -> Stream.of("assignment", id)))
                .toArray();
        Reply back = teacher.submit(launch(teacher, "teacher", ""), "form", fields);
        assertThat(back.text()).contains("Back to the LMS");
        Element form = back.page().expectFirst("form");
        assertThat(teacher.send(HttpRequest.newBuilder(URI.create(form.absUrl("action")))
                                .POST(HttpRequest.BodyPublishers.ofString(
                                        "JWT=" + form.expectFirst("[name=JWT]").val())))
                        .body())
                .contains("Added");
    }

    /** Links another LMS course to this course. Launches come from it afterwards. */
    void linkSection(String context) {
        lms.context = context;
        teacher.submit(launch(teacher, "teacher", ""), "form", "course", course.replaceFirst(".*/", ""));
    }

    /** Calls the course's API as its teacher. */
    JsonNode api(String method, String path, String body) {
        if (token == null) {
            token = token(teacher);
        }
        Reply reply = call(token, method, path, body);
        assertThat(reply.status()).as(reply.body()).isBetween(200, 299);
        return reply.body().isEmpty() ? Json.object() : reply.json();
    }

    Reply call(String bearer, String method, String path, String body) {
        return new Visitor()
                .json(
                        method,
                        course.replace("/courses/", "/api/v1/courses/") + path,
                        body.replace('\'', '"'),
                        "Authorization",
                        "Bearer " + bearer);
    }

    String token(Visitor browser) {
        return browser.submit(browser.get(nerode + "/account"), "form[action$=tokens]", "label", "Test")
                .text(".secret");
    }

    /** The page on which the teacher edits a member. */
    Reply person(String user) {
        return teacher.get(teacher.get(course + "/people")
                .page()
                .expectFirst(".data a:containsOwn(Generated " + user + ")")
                .absUrl("href"));
    }

    /** With null points, the override ends. */
    void override(String assignment, String user, Number points) {
        api(
                "PUT",
                item(assignment) + "/overrides/" + person(user).uri().getPath().replaceFirst(".*/", ""),
                "{'points':" + points + ",'reason':'Test'}");
    }

    private String item(String assignment) {
        String path = "/assignments/" + assignment;
        return path + "/items/" + api("GET", path, "").at("/items/0/id");
    }

    void setPoints(String assignment, String points) {
        teacher.submit(
                teacher.get(course + "/assignments/" + assignment + "/edit"),
                "form:has([name^=points-])",
                "points-" + item(assignment).replaceFirst(".*/", ""),
                points);
    }

    /** It opened long ago, and takes late answers at half their points. */
    void setDue(String assignment, Instant dueAt) {
        api(
                "PUT",
                "/assignments/" + assignment,
                "{'title':'Homework " + (assignments.indexOf(assignment) + 1)
                        + "','opensAt':'2020-01-01T00:00:00Z','dueAt':'" + dueAt
                        + "','lateUntil':'2090-01-01T00:00:00Z','latePenalty':50}");
    }

    Reply lmsPage() {
        return teacher.get(course + "/lms");
    }

    /** Waits until the LMS page counts that many delivered, waiting, refused and different marks, as in "1 0 0 0". */
    void awaitCounts(String assignment, String counts) throws InterruptedException {
        await(() -> lmsPage()
                .text("#columns tr:has(button[value=" + assignment + "]) td:not(:has(button))")
                .equals(counts));
    }

    static void await(BooleanSupplier condition) throws InterruptedException {
        await(condition, () -> "");
    }

    static void await(BooleanSupplier condition, Supplier<String> description) throws InterruptedException {
        for (int i = 0; i < 4000 && !condition.getAsBoolean(); i++) {
            Thread.sleep(100);
        }
        assertThat(condition.getAsBoolean()).as(description).isTrue();
    }

    @Override
    public void close() {
        lms.close();
    }
}
