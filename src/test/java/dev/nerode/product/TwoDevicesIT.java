package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.assertUsable;
import static dev.nerode.product.Chromium.button;
import static dev.nerode.product.Chromium.link;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** One account in two browser profiles. Each test works on an exercise of its own. */
class TwoDevicesIT extends OnOneServer {
    private static final String REGEXES = "/practice/regexes/";

    private static Page laptop;
    private static Page phone;

    @BeforeAll
    static void signInTwice() throws Exception {
        laptop = chromium.open(nerode.address(), new Browser.NewContextOptions().setTimezoneId("UTC"));
        setUpAnAssignment(laptop);
        phone = chromium.open(nerode.address(), new Browser.NewContextOptions().setTimezoneId("Asia/Tokyo"));
        signIn(phone);
    }

    private static void signIn(Page page) {
        page.navigate("/sign-in");
        page.getByLabel("E-mail address or username").fill("tess");
        page.getByLabel("Password").fill("a long enough password");
        page.keyboard().press("Enter");
        assertThat(button(page, "Sign out")).isVisible();
    }

    private static Locator regex(Page page) {
        return page.getByLabel("Your regex");
    }

    private static void awaitSync(Page page) {
        page.waitForFunction("() => !Object.keys(localStorage).some((key) => key.startsWith('nerode-draft'))");
    }

    private static void type(Page page, String text) {
        regex(page).fill(text);
        awaitSync(page);
    }

    @Test
    void aDraftGoesOnElsewhereAndDoesNotComeBackOnceSent() {
        laptop.navigate(REGEXES + "avoids-bb");
        regex(laptop).fill("(a+ba)");
        // The page is left before the pause ends, and never learns that the server has the draft.
        laptop.navigate("/account");
        phone.waitForCondition(() -> {
            phone.navigate("/");
            return link(phone, "Continue with").count() > 0
                    && link(phone, "Continue with").getAttribute("href").endsWith("avoids-bb");
        });
        link(phone, "Continue with").click();
        assertThat(regex(phone)).hasValue("(a+ba)");
        regex(phone).fill("(a+ba)*");
        button(phone, "Check my answer").click();
        assertThat(phone.locator(".attempts .worth")).containsText("% credit");
        awaitSync(phone);
        assertUsable(phone);

        laptop.navigate(REGEXES + "avoids-bb");
        awaitSync(laptop);
        assertThat(regex(laptop)).hasValue("(a+ba)*");
        assertThat(laptop.locator(".drafts")).isEmpty();
    }

    @Test
    void whatTwoDevicesWriteAtOnceIsKeptTwiceUntilOneIsDiscarded() {
        String page = REGEXES + "odd-number-of-bs";
        laptop.navigate(page);
        type(laptop, "a*b");
        phone.navigate(page);
        assertThat(regex(phone)).hasValue("a*b");

        laptop.context().setOffline(true);
        regex(laptop).fill("a*b+laptop");
        assertThat(laptop.locator("#account-drafts")).containsText("when the server can be reached");
        assertUsable(laptop);
        type(phone, "a*b+phone");
        laptop.context().setOffline(false);
        awaitSync(laptop);
        assertThat(laptop.locator("#account-drafts")).isEmpty();

        phone.reload();
        assertThat(regex(phone)).hasValue("a*b+phone");
        button(phone, "Open the draft").click();
        assertThat(regex(phone)).hasValue("a*b+laptop");
        button(phone, "Discard it").click();
        awaitSync(phone);
        laptop.reload();
        assertThat(regex(laptop)).hasValue("a*b+laptop");
        assertThat(button(laptop, "Open the draft")).hasCount(0);
    }

    @Test
    void aGuestsWorkAndThatAfterAnExpiredSignInReachTheAccountAndNobodyElse() {
        Page shared = chromium.open(nerode.address());
        shared.navigate(REGEXES + "prefix-and-suffix");
        regex(shared).fill("abba");
        button(shared, "Check my answer").click();
        assertThat(shared.locator(".attempts li")).hasCount(1);
        regex(shared).fill("abba+guest");
        signIn(shared);
        awaitSync(shared);
        phone.navigate(REGEXES + "prefix-and-suffix");
        assertThat(regex(phone)).hasValue("abba+guest");
        assertThat(phone.locator(".attempts")).containsText("abba");

        shared.navigate(REGEXES + "prefix-and-suffix");
        assertThat(regex(shared)).hasValue("abba+guest");
        shared.context().clearCookies(new BrowserContext.ClearCookiesOptions().setName("nerode-session"));
        regex(shared).fill("abba+expired");
        assertThat(shared.locator("#account-drafts")).containsText("You are signed out");
        shared.navigate(REGEXES + "prefix-and-suffix");
        assertThat(shared.locator(".drafts")).isEmpty();
        assertThat(regex(shared)).isEmpty();
        assertThat(shared.locator(".attempts")).hasCount(0);
        signIn(shared);
        awaitSync(shared);
        phone.reload();
        assertThat(regex(phone)).hasValue("abba+expired");
        assertThat(button(phone, "Open the draft")).hasCount(0);
    }

    @Test
    void theFirstPagesLeadToWhatIsDueAndItsDraft() {
        for (String first : new String[] {"/", "/courses"}) {
            phone.navigate(first);
            assertThat(phone.locator(".due")).containsText("your time");
            assertUsable(phone);
        }
        link(phone, "Homework 1").click();
        link(phone, "Ends with a").click();
        assertThat(phone.locator(".drafts")).isAttached();
        type(phone, "b*a");

        laptop.navigate("/courses");
        assertThat(laptop.locator(".due")).not().containsText("your time");
        laptop.navigate(phone.url());
        assertThat(regex(laptop)).hasValue("b*a");
        button(laptop, "Submit my answer").click();
        assertThat(laptop.locator(".attempts .worth")).containsText("Counts");
        assertUsable(laptop);
    }
}
