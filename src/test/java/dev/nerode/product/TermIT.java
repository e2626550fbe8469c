package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.assertUsable;
import static dev.nerode.product.Chromium.button;
import static dev.nerode.product.Chromium.link;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A term in Chromium, from an empty data folder to the file that Canvas imports. */
class TermIT {
    private static final ZoneId ZONE = ZoneId.of("Asia/Tokyo");
    private static final String CANVAS_EXPORT = """
            Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (4711),Essay (4712),Current Score
            ,,,,,Manual Posting,,
                Points Possible,,,,,20.00,5.00,(read only)
            "Ng, Ada",501,S1,ada@uni.example,Lab A,,4.00,80.00
            "Roy, Bo",502,S2,bo@uni.example,Lab A,,,
            "Stone, Cy",503,S3,cy@uni.example,Lab B,12.00,,60.00
            """;

    @Test
    void fromAnEmptyFolderToACanvasFile(@TempDir Path folder) throws Exception {
        try (Chromium chromium = new Chromium();
                RunningJar nerode = new RunningJar(folder)) {
            Page teacher = chromium.open(nerode.address(), new Browser.NewContextOptions().setTimezoneId(ZONE.getId()));
            teacher.navigate(RunningJar.link(nerode.output()));
            assertUsable(teacher);
            createAccount(teacher, "Tess Teacher", "tess@uni.example");
            String joinLink = createCourse(teacher);
            String editPage = createAssignment(teacher);

            Page ada = join(chromium.open(nerode.address()), joinLink, "Ada Ng", "ada@uni.example");
            answer(ada, "Ends with a", "a*", "Not yet");
            assertUsable(ada);
            answer(ada, "Ends with a", "(a+b)*a", "Correct");
            answer(ada, "Even length", "(ab)*", "Not yet");

            // The deadline passes between Ada's answers and Bo's: Ada keeps today by an extension.
            openWork(teacher, "Ada Ng");
            teacher.getByLabel("New due time").fill(day(8));
            button(teacher, "Save the extension").click();
            teacher.navigate(editPage);
            teacher.getByLabel("Due").fill(day(-1));
            button(teacher, "Save the settings").click();

            Page bo = join(chromium.open(nerode.address()), joinLink, "=Bo Roy", "bo@uni.example");
            answer(bo, "Ends with a", "Σ*a", "Correct");
            assertThat(bo.locator(".receipt"))
                    .containsText("late. A late answer loses 25% of its points. It is worth 7.5 of 10 points");

            openWork(teacher, "Ada Ng");
            teacher.getByText("Override this mark").last().click();
            teacher.getByLabel("Points").last().fill("4,5");
            teacher.getByLabel("Reason").last().fill("Right idea");
            button(teacher, "Save the override").click();
            assertThat(teacher.locator("#total")).hasText("14.5 / 20");
            assertUsable(teacher);
            link(teacher, "(ab)*").click();
            assertUsable(teacher);
            ada.reload();
            assertThat(ada.locator("main")).containsText("Their reason: Right idea");

            export(teacher);
            for (String section : List.of("Log", "Review", "Settings", "Gradebook", "Accounts", "Tess Teacher")) {
                link(teacher, section).click();
                assertUsable(teacher);
            }
            link(ada, "Homework 1").click();
            assertUsable(ada);
            button(ada, "Sign out").click();
            link(ada, "Sign in").click();
            assertUsable(ada);
        }
    }

    private static String day(int fromToday) {
        return LocalDate.now(ZONE).plusDays(fromToday) + "T12:00";
    }

    static void createAccount(Page page, String name, String login) {
        page.getByLabel("Your name").fill(name);
        page.getByLabel("E-mail address or username").fill(login);
        page.getByLabel("Password").fill("a long enough password");
        page.keyboard().press("Enter");
    }

    private static String createCourse(Page teacher) {
        teacher.getByLabel("Title").fill("Automata");
        assertThat(teacher.getByLabel("Time zone")).hasValue(ZONE.getId());
        assertUsable(teacher);
        button(teacher, "Create the course").click();
        link(teacher, "People").click();
        assertUsable(teacher);
        return teacher.locator("#join-link").textContent();
    }

    private static String createAssignment(Page teacher) {
        link(teacher, "Assignments").click();
        link(teacher, "New assignment").click();
        teacher.getByLabel("Title").fill("Homework 1");
        teacher.getByLabel("Opens").fill(day(-3));
        teacher.getByLabel("Late answers until").fill(day(10));
        teacher.getByLabel("Late penalty").fill("25");
        button(teacher, "Continue to the exercises").click();
        teacher.locator("summary").getByText("Prefixes and suffixes").click();
        teacher.getByLabel("Ends with a a regex").check();
        teacher.getByText("Counting and parity").click();
        teacher.getByLabel("Even length").check();
        button(teacher, "Add to the assignment").click();
        button(teacher, "Publish").click();
        assertThat(teacher.getByLabel("Points for Even length")).hasValue("10");
        assertUsable(teacher);
        return teacher.url();
    }

    static Page join(Page student, String joinLink, String name, String login) {
        student.navigate(joinLink);
        createAccount(student, name, login);
        assertThat(student.locator("h1")).hasText("Automata");
        assertUsable(student);
        return student;
    }

    static void answer(Page student, String exercise, String regex, String verdict) {
        link(student, "Homework 1").click();
        link(student, exercise).click();
        student.getByLabel("Your regex").fill(regex);
        button(student, "Submit my answer").dblclick();
        assertThat(student.locator("#verdict")).hasText(verdict);
        assertThat(student.locator(".attempts .summary", new Page.LocatorOptions().setHasText(regex)))
                .hasCount(1);
    }

    private static void openWork(Page teacher, String student) {
        link(teacher, "Gradebook").click();
        teacher.locator("tr", new Page.LocatorOptions().setHasText(student))
                .locator("td a")
                .click();
    }

    private static void export(Page teacher) throws IOException {
        link(teacher, "Gradebook").click();
        link(teacher, "Export").click();
        assertUsable(teacher);
        button(teacher, "Preview the file").click();
        Assertions.assertThat(download(teacher)).isEqualTo("""
                Student,ID,SIS User ID,SIS Login ID,Section,Homework 1
                Points Possible,,,,,20
                '=Bo Roy,,,bo@uni.example,,7.5
                Ada Ng,,,ada@uni.example,,14.5
                """);
        link(teacher, "Start again").click();
        teacher.getByLabel("The exported file")
                .setInputFiles(new FilePayload("grades.csv", "text/csv", CANVAS_EXPORT.getBytes(UTF_8)));
        button(teacher, "Match the students").click();
        assertThat(teacher.locator("#left-out")).containsText("Stone, Cy");
        assertUsable(teacher);
        Assertions.assertThat(download(teacher)).isEqualTo("""
                Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (4711)
                "Ng, Ada",501,S1,ada@uni.example,Lab A,14.5
                "Roy, Bo",502,S2,bo@uni.example,Lab A,7.5
                """);
    }

    private static String download(Page teacher) throws IOException {
        return Files.readString(
                teacher.waitForDownload(() -> button(teacher, "Download").click())
                        .path());
    }
}
