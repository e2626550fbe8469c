package dev.nerode.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A registered {@link PlatformDouble}, whose teacher has linked a new course and made assignments in it. */
final class LmsClass implements AutoCloseable {
    final PlatformDouble lms;
    final Visitor teacher = new Visitor();
    final String nerode;
    final String course;
    final List<String> assignments = new ArrayList<>();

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
            Reply edit =
                    teacher.submit(teacher.get(course + "/new-assignment"), "main form.card", "title", "Homework " + i);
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

    static void await(BooleanSupplier condition) throws InterruptedException {
        for (int i = 0; i < 4000 && !condition.getAsBoolean(); i++) {
            Thread.sleep(100);
        }
        assertThat(condition.getAsBoolean()).isTrue();
    }

    @Override
    public void close() {
        lms.close();
    }
}
