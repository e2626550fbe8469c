package dev.nerode.product;

import static dev.nerode.product.Chromium.button;
import static dev.nerode.product.Chromium.link;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** For a class of browser tests that can share a server, since each has a browser profile of its own. */
abstract class OnOneServer {
    static RunningJar nerode;
    static Chromium chromium;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        chromium = new Chromium();
        nerode = new RunningJar(folder);
    }

    @AfterAll
    static void stop() throws Exception {
        if (nerode != null) {
            nerode.close();
        }
        if (chromium != null) {
            chromium.close();
        }
    }

    /** Creates the administrator, a course and an assignment with one exercise, and stays on its edit page. */
    static void setUpAnAssignment(Page page) throws Exception {
        setUpAnAssignment(page, nerode);
    }

    static void setUpAnAssignment(Page page, RunningJar server) throws Exception {
        page.navigate(RunningJar.link(server.output()));
        TermIT.createAccount(page, "Tess Teacher", "tess");
        page.getByLabel("Title").fill("Automata");
        button(page, "Create the course").click();
        link(page, "New assignment").click();
        page.getByLabel("Title").fill("Homework 1");
        button(page, "Continue to the exercises").click();
        page.locator("summary").getByText("Prefixes and suffixes").click();
        page.getByLabel("Ends with a a regex").check();
        button(page, "Add to the assignment").click();
        button(page, "Publish").click();
    }
}
