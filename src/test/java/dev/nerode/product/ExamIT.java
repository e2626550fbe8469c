package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.assertUsable;
import static dev.nerode.product.Chromium.button;
import static dev.nerode.product.Chromium.link;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An exam made from its preset, sat in Chromium from the access code to the results. */
class ExamIT {
    private static final String SAVED = "Your work is kept on the server";

    @Test
    void aWholeExam(@TempDir Path folder) throws Exception {
        ProcessBuilder command = RunningJar.command(folder, "serve", "--port", Ports.next());
        RunningJar nerode = new RunningJar(command);
        try (Chromium chromium = new Chromium()) {
            Page teacher = chromium.open(nerode.address(), new Browser.NewContextOptions().setTimezoneId("UTC"));
            teacher.navigate(RunningJar.link(nerode.output()));
            String joinLink = createCourse(teacher);
            String exam = createExam(teacher);
            teacher.navigate(exam + "/monitor");
            String code = teacher.locator("#access-code").textContent();

            Page laptop = TermIT.join(chromium.open(nerode.address()), joinLink, "Ada Ng", "ada");
            start(laptop, code);
            answerOneAndBeginAnother(laptop, "(a+b)*a", "(ab)*");
            Page spare = changeBrowser(laptop, chromium.open(nerode.address()));

            assertThat(teacher.locator("#counts")).hasText("Working: 1");
            assertUsable(teacher);
            teacher.getByLabel("Each button below adds").fill("30");
            button(teacher, "Add time for Ada Ng").click();
            assertThat(spare.locator("[role=timer]")).hasText(Pattern.compile("(8\\d|90) min left"));

            nerode.kill();
            spare.getByLabel("Your regex").fill("((a+b)(a+b))*");
            assertThat(spare.locator("#autosave")).containsText("cannot be reached");
            assertThat(spare.locator(".clock .unsaved")).isVisible();
            nerode = new RunningJar(command);
            assertThat(spare.locator("#autosave")).containsText(SAVED);
            assertThat(spare.locator(".clock .unsaved")).isHidden();

            // The first laptop comes back to life with an older draft, which must not replace the newer work.
            laptop.context().setOffline(false);
            assertThat(laptop.locator("#autosave")).containsText("newer work in another window");
            link(laptop, "Show that work").click();
            assertThat(laptop.getByLabel("Your regex")).hasValue("((a+b)(a+b))*");
            assertThat(laptop.locator(".drafts")).containsText("You have an unsent draft");
            laptop.close();

            nerode.kill();
            letTwoHoursPass(folder);
            nerode = new RunningJar(command);
            assertThat(spare.locator("[role=timer]")).hasText("Your time is over");
            teacher.navigate(exam + "/monitor");
            assertThat(teacher.locator("tbody tr")).containsText(Pattern.compile("Finished.*2 of 2", Pattern.DOTALL));
            assertThat(spare.locator("#barrier")).containsText("Your time ended");
            spare.reload();
            assertThat(spare.locator("#verdict")).hasText("Saved");
            assertThat(spare.locator(".receipt")).containsText("handed in when your time ended");
            assertUsable(spare);
            spare.navigate(exam);
            assertThat(spare.locator("#total")).hasText("– / 20");

            close(teacher, exam, spare);
        } finally {
            nerode.close();
        }
    }

    private static String minutesFromNow(int minutes) {
        return LocalDateTime.now(ZoneOffset.UTC)
                .plusMinutes(minutes)
                .truncatedTo(ChronoUnit.MINUTES)
                .toString();
    }

    private static String createCourse(Page teacher) {
        TermIT.createAccount(teacher, "Tess Teacher", "tess");
        teacher.getByLabel("Title").fill("Automata");
        button(teacher, "Create the course").click();
        link(teacher, "People").click();
        return teacher.locator("#join-link").textContent();
    }

    private static String createExam(Page teacher) {
        link(teacher, "Assignments").click();
        link(teacher, "New assignment").click();
        link(teacher, "A clock and an access code").click();
        assertThat(teacher.getByLabel("Minutes allowed")).hasValue("60");
        teacher.getByLabel("Title").fill("Midterm");
        teacher.getByLabel("Opens").fill(minutesFromNow(-180));
        teacher.getByLabel("Due").fill(minutesFromNow(120));
        teacher.getByLabel("Instructions").fill("Work **alone** over $\\Sigma$.");
        assertUsable(teacher);
        button(teacher, "Continue to the exercises").click();
        teacher.locator("summary").getByText("Prefixes and suffixes").click();
        teacher.getByLabel("Ends with a a regex").check();
        button(teacher, "Add to the assignment").click();
        teacher.getByText("Counting and parity").click();
        teacher.getByLabel("Even length").check();
        button(teacher, "Add to the assignment").click();
        button(teacher, "Publish").click();
        assertThat(teacher.locator("#draft")).containsText("Published");
        return teacher.url().replaceFirst("/edit.*", "");
    }

    private static void start(Page student, String code) {
        link(student, "Midterm").click();
        assertThat(student.locator("#instructions .katex")).isVisible();
        assertThat(student.locator("main")).not().containsText("Even length");
        assertUsable(student);
        student.getByLabel("Access code").fill("guess");
        button(student, "Start").click();
        assertThat(student.locator(".problem")).containsText("not the access code");
        student.getByLabel("Access code").fill(code);
        button(student, "Start").click();
        assertThat(student.locator("[role=timer]")).hasText("60 min left");
        assertUsable(student);
    }

    private static void answerOneAndBeginAnother(Page student, String answer, String beginning) {
        link(student, "Ends with a").click();
        student.getByLabel("Your regex").fill(answer);
        button(student, "Submit my answer").click();
        assertThat(student.locator("#verdict")).hasText("Saved");
        student.getByLabel("Your regex").fill("b");
        assertThat(student.locator("#autosave")).containsText("Your earlier answer counts");
        assertUsable(student);
        link(student, "Next: Even length").click();
        student.getByLabel("Your regex").fill(beginning);
        assertThat(student.locator("#autosave")).containsText(SAVED);
        student.goBack();
        assertThat(student.getByLabel("Your regex")).hasValue("b");
        student.goForward();
        assertThat(student.getByLabel("Your regex")).hasValue(beginning);
    }

    /** The laptop loses its connection with a change still unsaved. */
    private static Page changeBrowser(Page laptop, Page spare) {
        laptop.context().setOffline(true);
        laptop.getByLabel("Your regex").fill("(ab)*b");
        assertThat(laptop.locator("#autosave")).containsText("cannot be reached");
        spare.navigate(laptop.url());
        spare.getByLabel("E-mail address or username").fill("ada");
        spare.getByLabel("Password").fill("a long enough password");
        spare.keyboard().press("Enter");
        assertThat(spare.getByLabel("Your regex")).hasValue("(ab)*");
        return spare;
    }

    /** Moves what the student did into the past, while the server is down. */
    private static void letTwoHoursPass(Path folder) throws SQLException {
        try (Connection connection = RunningJar.connect(folder);
                Statement update = connection.createStatement()) {
            for (String column : List.of("sitting.started_at", "saved_work.saved_at", "submission.received_at")) {
                update.executeUpdate(column.replaceFirst("(.+)\\.(.+)", "update $1 set $2 = $2 - interval '2' hour"));
            }
        }
    }

    private static void close(Page teacher, String exam, Page student) {
        teacher.navigate(exam + "/release");
        assertUsable(teacher);
        link(teacher, "Cancel").click();
        button(teacher, "Release the solutions").click();
        student.navigate("/workbench");
        assertThat(student.locator("main")).containsText("exam");
        assertThat(student.locator("form[action*=workbench]")).hasCount(0);

        teacher.getByLabel("Due").fill(minutesFromNow(-40));
        button(teacher, "Save the settings").click();
        assertThat(teacher.locator("[role=status]")).hasText("Saved.");
        student.navigate(exam);
        assertThat(student.locator("#total")).hasText("20 / 20");
        link(student, "Even length").click();
        assertThat(student.locator("#verdict")).hasText("Correct");
        assertThat(student.locator("#solution")).isVisible();
        student.navigate("/workbench");
        assertThat(student.locator("h1")).hasText("Workbench");
    }
}
