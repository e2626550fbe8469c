package dev.nerode.product;

import static dev.nerode.product.Chromium.assertUsable;
import static dev.nerode.product.Chromium.button;
import static dev.nerode.product.Chromium.link;
import static dev.nerode.product.LmsClass.await;
import static dev.nerode.product.PlatformDouble.LTI;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.nerode.product.PlatformDouble.Mode;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LtiIT extends LmsServer {
    @ParameterizedTest
    @EnumSource
    void fromADeepLinkToTheGradebook(Mode mode) throws Exception {
        try (LmsClass room = room(mode, 2)) {
            String first = room.assignments.get(0);
            room.deepLink(first);
            room.lms.gradebook.column(first).allowedAttempts = 1;
            assertThat(room.lms.picked)
                    .singleElement()
                    .satisfies(item -> assertThat(item.toString())
                            .contains("\"nerode_assignment\":\"" + first + "\"", "\"scoreMaximum\":10"));

            Visitor ada = new Visitor();
            Reply oneTab = room.authorized(ada, "ada", first);
            Reply otherTab = room.authorized(ada, "ada", room.assignments.get(1));
            assertThat(ada.submit(otherTab, "form").text("h1")).isEqualTo("Homework 2");
            Reply homework = ada.submit(oneTab, "form");
            assertThat(ada.get(room.course + "/gradebook").status()).isEqualTo(403);
            // The LMS's clock is ahead, so the first post is a conflict.
            room.lms.gradebook.savedAt.put(first + "/ada", Instant.now().plusSeconds(3));
            room.answer(ada, homework, "aΣ*");
            room.answer(ada, homework, "Σ*a");
            await(() -> room.lms.gradebook.score(first + "/ada") == 10);
            assertThat(room.lms
                            .gradebook
                            .scores
                            .get(first + "/ada")
                            .at("/submission/submittedAt")
                            .asText())
                    .endsWith("Z");

            room.lms.gradebook.unenrolled.add("ada");

            room.override(first, "ada", 7);
            await(() -> room.teacher
                    .get(room.course + "/lms")
                    .text("#troubles")
                    .matches("refused Generated ada.*(400|422).*"));
            room.lms.gradebook.unenrolled.clear();
            room.teacher.submit(room.teacher.get(room.course + "/lms"), "#resend");
            room.awaitCounts(first, "1 0 0 0");
            assertThat(room.lms.gradebook.score(first + "/ada")).isEqualTo(7);

            assertThat(room.teacher
                            .submit(room.teacher.get(room.course + "/lms"), "form[action$=roster]")
                            .text(".done"))
                    .contains("People that the LMS lists: 119. New here: 118.");
            assertThat(room.teacher.get(room.course + "/people").page().select(".data tbody tr"))
                    .hasSize(120);
        }
    }

    @Test
    void aLinkWithoutAColumnGetsOneAndEarlierMarksFollow() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 1)) {
            Visitor bo = new Visitor();
            Reply course = room.launch(bo, "bo", "0");
            room.answer(bo, bo.get(course.page().expectFirst(".assignments a").absUrl("href")), "Σ*a");
            room.teacher.submit(
                    room.launch(room.teacher, "teacher", "0"),
                    "form",
                    "assignment",
                    room.assignments.get(0),
                    "done",
                    "yes");
            await(() -> room.lms.gradebook.score("made/bo") == 10);
            assertThat(room.lms.gradebook.madeColumns).hasSize(1);
            room.lms.gradebook.scores.clear();
            room.teacher.submit(
                    room.teacher.get(room.course + "/lms"),
                    "form:has(button[name=assignment])",
                    "assignment",
                    room.assignments.get(0));
            await(() -> room.lms.gradebook.score("made/bo") == 10);
        }
    }

    @Test
    void aCourseMadeBeforeIsLinkedByItsCodeAndPeopleAreNeverMergedByAddress() throws Exception {
        try (LmsClass one = room(Mode.CANVAS, 1);
                LmsClass other = room(Mode.CANVAS, 0)) {
            Visitor stranger = new Visitor();
            assertThat(other.launch(stranger, "teacher", one.assignments.get(0)).text("h1"))
                    .isEqualTo("Choose from Nerode");
            assertThat(other.teacher.get(one.course).status()).isEqualTo(404);
            other.lms.tampering = claims -> claims.putObject(LTI + "context").put("id", "second");
            assertThat(other.launch(new Visitor(), "ada", "0").text("h1")).contains("not set up");
            Reply choice = other.launch(other.teacher, "teacher", one.assignments.get(0));
            assertThat(other.teacher
                            .submit(choice, "form", "course", one.course.replaceFirst(".*/", ""))
                            .problem())
                    .contains("Choose a course");
            String code = one.teacher
                    .submit(one.teacher.get(one.course + "/lms"), "form[action$=code]")
                    .text("#code");
            assertThat(other.teacher
                            .submit(choice, "form", "course", "code", "code", code)
                            .text("h1"))
                    .isEqualTo("Homework 1");
        }
    }

    @Test
    void aBadLaunchIsRefusedWithWhatToDo() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 1)) {
            String assignment = room.assignments.get(0);
            BiConsumer<Reply, String> refused = (reply, says) ->
                    assertThat(reply.text()).contains(says).containsIgnoringCase("open the link again");
            long now = Instant.now().getEpochSecond();
            List<Map.Entry<String, Consumer<ObjectNode>>> faults = List.of(
                    Map.entry("expired", claims -> claims.put("exp", now - 120)),
                    Map.entry("clock", claims -> claims.put("iat", now + 600)),
                    Map.entry("another tool", claims -> claims.put("aud", "other")),
                    Map.entry("another tool", claims -> claims.put("azp", "other")),
                    Map.entry(
                            "another tool",
                            claims -> claims.put("azp", room.lms.clientId)
                                    .putArray("aud")
                                    .add(room.lms.clientId)
                                    .add("other")),
                    Map.entry("another issuer", claims -> claims.put("iss", room.lms.issuer() + "/")),
                    Map.entry("another launch", claims -> claims.put("nonce", "x")),
                    Map.entry("not LTI 1.3", claims -> claims.put(LTI + "version", "1.1")),
                    Map.entry("deployment", claims -> claims.put(LTI + "deployment_id", "3")),
                    Map.entry("neither opens", claims -> claims.remove(LTI + "resource_link")),
                    Map.entry("no roles", claims -> claims.put(LTI + "roles", "Learner")),
                    Map.entry(
                            "addressed to",
                            claims -> claims.put(LTI + "target_link_uri", nerode.address() + ".example/")),
                    Map.entry("who you are", claims -> claims.remove("sub")),
                    Map.entry(
                            "no role in",
                            claims -> claims.putArray(LTI + "roles")
                                    .add(PlatformDouble.ROLE + "institution/person#Instructor")
                                    .add("Instructor")));
            for (Map.Entry<String, Consumer<ObjectNode>> fault : faults) {
                room.lms.tampering = fault.getValue();
                Visitor browser = new Visitor();
                refused.accept(room.launch(browser, "eve", assignment), fault.getKey());
                assertThat(browser.get(room.course).text("h1")).isEqualTo("Sign in");
            }
            room.lms.tampering = claims -> {};
            Visitor browser = new Visitor();
            Reply token = room.authorized(browser, "ada", assignment);
            assertThat(browser.submit(token, "form").text("h1")).isEqualTo("Homework 1");
            refused.accept(browser.submit(token, "form"), "used already");
            refused.accept(
                    new Visitor().submit(room.authorized(browser, "ada", assignment), "form"), "another browser");
            Reply unsigned = room.authorized(browser, "ada", assignment);
            refused.accept(
                    browser.submit(
                            unsigned,
                            "form",
                            "id_token",
                            "eyJhbGciOiJub25lIn0."
                                    + unsigned.page()
                                            .expectFirst("[name=id_token]")
                                            .val()
                                            .split("\\.", -1)[1] + "."),
                    "cannot be read");
            refused.accept(
                    browser.submit(room.authorized(browser, "ada", assignment), "form", "id_token", "bnVsbA.e30.AAAA"),
                    "cannot be read");
            room.lms.signingKey = PlatformDouble.newKey();
            refused.accept(room.launch(browser, "ada", assignment), "signature");
            room.lms.key = room.lms.signingKey;
            await(() -> room.launch(browser, "ada", assignment).text("h1").equals("Homework 1"));
        }
    }

    @Test
    void registrationNeedsAnInvitationOrAnAdministrator() throws Exception {
        try (PlatformDouble lms = new PlatformDouble(Mode.MOODLE)) {
            String invitation = LmsClass.invitation(administrator, nerode.address(), lms);
            assertThat(new Visitor()
                            .get(invitation.replace("invitation=", "invitation=x"))
                            .text("h1"))
                    .contains("does not work");
            assertThat(lms.tool).isEmpty();
            assertThat(new Visitor().get(invitation).status()).isEqualTo(200);
            assertThat(new Visitor().get(invitation).text("h1")).contains("does not work");
            assertThat(new Visitor()
                            .get(LmsClass.invitation(administrator, nerode.address(), lms))
                            .text())
                    .contains("registered already");
            Function<String, Reply> byHand = site -> administrator.submit(
                    administrator.get(nerode.address() + "/admin/platforms"),
                    "#by-hand",
                    "name",
                    "By hand",
                    "issuer",
                    site,
                    "client",
                    "c",
                    "authorize",
                    site + "/auth",
                    "token",
                    site + "/token",
                    "keys",
                    site + "/keys");
            assertThat(byHand.apply("http://lms.invalid").problem()).contains("https://");
            assertThat(byHand.apply(lms.address).text()).contains("By hand", "Saved");
        }
    }

    @Test
    void inAFrameOnAnotherSite() throws Exception {
        try (LmsClass room = room(Mode.CANVAS, 1);
                Chromium chromium = new Chromium()) {
            String assignment = room.assignments.get(0);
            Page page = chromium.open(room.lms.address);
            page.navigate("/course?user=ada&assignment=" + assignment);
            FrameLocator frame = page.frameLocator("iframe");
            frame.locator("a:has-text('Ends with a')").press("Enter");
            frame.getByLabel("Your regex").fill("Σ*a");
            frame.getByText("Read as").waitFor();
            frame.getByText("Submit my answer").press("Enter");
            frame.getByText("It is worth 10 of 10").waitFor();
            await(() -> room.lms.gradebook.score(assignment + "/ada") == 10);

            Page teacher = chromium.open(room.lms.address);
            teacher.navigate(room.lms.start("teacher", ""));
            button(teacher, "Refresh the list").waitFor();
            assertUsable(teacher);
            teacher.navigate(room.lms.start("teacher", assignment));
            link(teacher, "LMS").click();
            assertUsable(teacher);

            room.lms.context = "another";
            teacher.navigate(room.lms.start("teacher", ""));
            teacher.waitForURL("**/lti/arrive?*");
            assertUsable(teacher);
            teacher.locator("[name=code]").fill("pasted");
            assertThat(teacher.locator("[name=course]:checked").inputValue()).isEqualTo("code");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFrameWithoutCookiesOffersANewWindow(boolean withStorage) throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 1);
                // Replaces Playwright's list, which turns off the storage that browsers give to frames.
                Chromium chromium = new Chromium("--disable-features=Translate")) {
            Page page = chromium.open(room.lms.address);
            // As Safari does: the frame's cookies are never kept.
            page.route(
                    nerode.address() + "/lti/login",
                    route -> route.fulfill(new Route.FulfillOptions()
                            .setContentType("text/html")
                            .setBody("<script>location.replace('/lti/login?"
                                    + route.request().postData() + "&probed=yes')</script>")));
            if (!withStorage) {
                page.addInitScript(
                        "if (window !== top) Object.defineProperty(window, 'sessionStorage', {get() { throw new DOMException('Denied', 'SecurityError'); }})");
            }
            page.navigate("/course?user=ada&assignment=" + room.assignments.get(0));
            Locator offer = page.frameLocator("iframe")
                    .locator(withStorage ? "#untied:has([name=tie][value]) button" : "#cookieless");
            // Keys, because Chromium may drop a click on another site's frame that has only just loaded.
            Page window = page.context().waitForPage(() -> offer.press("Enter"));
            window.getByText("Ends with a").waitFor();
            window.close();
            if (withStorage) {
                page.navigate("/course?user=teacher&assignment=");
                page.frameLocator("iframe").getByLabel("Homework 1").press("Space");
                page.frameLocator("iframe").getByText("Add to the LMS").press("Enter");
                await(() -> page.frameLocator("iframe").getByText("Added").isVisible());
            }
        }
    }
}
