package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.assertUsable;
import static dev.nerode.product.Chromium.button;
import static dev.nerode.product.Chromium.link;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions.IsInViewportOptions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sections, an accommodation, invitations by mail, a regrade request and an erasure, in Chromium. */
class LargeCourseIT {
    private static final String ROSTER = """
            Name,Email,Section
            Ada Ng,ada@uni.example,Lab A
            Bo Roy,bo@uni.example,Lab B
            Cy Stone,cy@uni.example,Lab A
            """;

    private Page teacher;
    private String course;

    @Test
    void fromARosterWithSectionsToAnErasure(@TempDir Path folder) throws Exception {
        try (Chromium chromium = new Chromium();
                SmtpServer smtp = new SmtpServer();
                RunningJar nerode = new RunningJar(smtp.serve(folder))) {
            teacher = chromium.open(nerode.address());
            OnOneServer.setUpAnAssignment(teacher, nerode);
            course = teacher.url().replaceFirst("/assignments/.*", "");
            String edit = teacher.url();
            teacher.getByLabel("Due").fill("2040-01-10T12:00");
            teacher.getByLabel("Days to ask for a regrade").fill("7");
            button(teacher, "Save the settings").click();

            invite();
            Page ada = accept(chromium.open(nerode.address()), smtp, "Ada Ng", "ada@uni.example");
            Page assistant = accept(chromium.open(nerode.address()), smtp, "Zo Li", "zo@uni.example");
            formSections(edit);
            accommodate(assistant);
            ada.navigate(course);
            assertThat(ada.locator(".assignments")).containsText("Due Sat 14 Jan 2040, 12:00");

            askAndReply(ada, assistant);
            erase(ada);
            assistant.navigate(course + "/gradebook");
            assertThat(assistant.locator(".marks tbody th")).containsText(new String[] {"Cy Stone"});
            assertThat(assistant.locator(".marks tbody th")).hasCount(1);
            deleteTheCourse();
        }
    }

    private void invite() {
        link(teacher, "People").click();
        link(teacher, "Import a roster").click();
        teacher.getByLabel("Roster file")
                .setInputFiles(new FilePayload("roster.csv", "text/csv", ROSTER.getBytes(UTF_8)));
        button(teacher, "Preview the file").click();
        assertThat(teacher.locator("#summary")).containsText("They are in 2 sections");
        button(teacher, "Import").click();
        assertUsable(teacher);
        link(teacher, "Invitations").click();
        button(teacher, "Mail the 3 not yet mailed").click();
        teacher.getByLabel("Their e-mail addresses").fill("Zo Li <zo@uni.example>");
        button(teacher, "Add and mail them").click();
    }

    private static Page accept(Page page, SmtpServer smtp, String name, String address) {
        page.navigate(smtp.next(address).link());
        TermIT.createAccount(page, name, address);
        assertThat(page.locator("h1")).hasText("Automata");
        return page;
    }

    private static Locator group(Page page, String name) {
        return page.getByRole(AriaRole.GROUP, new Page.GetByRoleOptions().setName(name));
    }

    private void formSections(String edit) {
        teacher.navigate(course + "/people");
        link(teacher, "Sections").click();
        group(teacher, "Zo Li").getByLabel("Lab A").check();
        button(teacher, "Save the assistants' sections").click();
        assertUsable(teacher);
        teacher.navigate(edit);
        link(teacher, "Give sections their own dates").click();
        group(teacher, "Lab A").getByLabel("Due").fill("2040-01-12T12:00");
        button(teacher, "Save the dates").click();
        assertUsable(teacher);
    }

    private static void accommodate(Page assistant) {
        link(assistant, "Gradebook").click();
        assertThat(assistant.locator(".marks tbody")).not().containsText("Bo Roy");
        link(assistant, "Accommodations and extensions").click();
        assistant.getByLabel("Student").selectOption("Ada Ng (ada@uni.example)");
        assistant.getByLabel("Time factor").fill("1.5");
        assistant.getByLabel("Extra days").fill("2");
        button(assistant, "Save the accommodation").click();
        assertUsable(assistant);
        link(assistant, "Gradebook").click();
        assertThat(assistant.locator(".marks tbody th").first()).containsText("1.5× time, 2 extra days");
        assistant.setViewportSize(360, 720);
        assertThat(assistant.locator(".marks tbody th").first().getByText("Lab A"))
                .isVisible();
        assertThat(assistant.locator(".marks tbody td a").first()).isInViewport(new IsInViewportOptions().setRatio(1));
        assertUsable(assistant);
    }

    private static void askAndReply(Page ada, Page assistant) {
        TermIT.answer(ada, "Ends with a", "a*", "Not yet");
        link(ada, "Ask for a regrade").click();
        ada.getByLabel("Why do you think").fill("I meant any word before the last a.");
        assertUsable(ada);
        button(ada, "Send the request").click();

        link(assistant, "Review").click();
        assertUsable(assistant);
        link(assistant, "Ada Ng: Ends with a").click();
        assistant.getByLabel("Your reply").fill("Half, for the idea.");
        assistant.getByLabel("New mark").fill("5");
        assertUsable(assistant);
        button(assistant, "Send the reply").click();
        assertThat(assistant.locator(".lead")).containsText("None is waiting");

        link(ada, "Automata").click();
        ada.locator(".news a").click();
        assertThat(ada.locator("#request")).containsText("Half, for the idea.");
        assertThat(ada.locator("#mark")).containsText("5 / 10");
        assertUsable(ada);
    }

    private void erase(Page ada) throws IOException {
        link(ada, "Ada Ng").click();
        Download data = ada.waitForDownload(() -> link(ada, "Download my data").click());
        assertThat(Files.readString(data.path())).contains("I meant any word", "Half, for the idea.", "Lab A");

        link(teacher, "Accounts").click();
        link(teacher, "Erase Ada Ng").click();
        assertUsable(teacher);
        teacher.getByLabel("To confirm, type").fill("ada@uni.example");
        button(teacher, "Erase the account").click();
        assertThat(teacher.locator("main")).containsText("Erased the account");
        teacher.navigate(course + "/log");
        assertThat(teacher.locator("main")).not().containsText("Ada");
        ada.reload();
        assertThat(ada.locator("h1")).hasText("Sign in");
    }

    private void deleteTheCourse() {
        link(teacher, "Settings").click();
        button(teacher, "Archive the course").click();
        link(teacher, "Delete it for good").click();
        assertUsable(teacher);
        teacher.getByLabel("To confirm, type").fill("Automata");
        button(teacher, "Delete the course").click();
        assertThat(teacher.locator("h1")).hasText("My courses");
        assertThat(teacher.locator(".tiles li")).hasCount(0);
    }
}
