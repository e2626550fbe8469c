package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.button;
import static dev.nerode.product.Chromium.link;
import static dev.nerode.product.KeycloakDeployment.signIn;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.options.AriaRole;
import dev.nerode.format.text.Json;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestClassOrder;
import org.junit.jupiter.api.io.TempDir;

/** Everything that needs the real Keycloak. It is slow to start, so the nested classes share one. */
@Tag("keycloak")
@TestClassOrder(ClassOrderer.OrderAnnotation.class)
class KeycloakIT {
    /** More than two of the pages in which Nerode reads a group. */
    private static final int CLASS_SIZE = 230;

    private static KeycloakDeployment site;
    private static KeycloakServer keycloak;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        site = new KeycloakDeployment(folder);
        keycloak = site.keycloak;
    }

    @AfterAll
    static void stop() throws InterruptedException {
        if (site != null) {
            site.close();
        }
    }

    @Nested
    @Order(1)
    class BackChannelLogout extends KeycloakLogoutCases {
        BackChannelLogout() {
            super(site);
        }
    }

    /** These come last, because they end by stopping Keycloak. */
    @Nested
    @Order(2)
    class PersonalTokens extends KeycloakTokenCases {
        PersonalTokens() {
            super(site);
        }
    }

    @Test
    void signInRosterAndBearerTokens() throws Exception {
        keycloak.addUser("tess", "nerode-instructor");
        enrol();
        Assertions.assertThat(site.log()).doesNotContain("/welcome/");
        Page teacher = site.browser();
        teacher.navigate("/courses");
        Assertions.assertThat(teacher.url())
                .startsWith(keycloak.address)
                .contains("response_type=code", "code_challenge_method=S256", redirectUri());
        signIn(teacher, "tess");
        teacher.getByLabel("Title").fill("Automata");
        button(teacher, "Create the course").click();
        importGroup(teacher);

        Page student = site.browser();
        student.navigate("/sign-in");
        signIn(student, "student229");
        link(student, "Automata").waitFor();
        assertThat(button(student, "Create the course")).hasCount(0);
        link(student, "Automata").click();
        Assertions.assertThat(student.navigate("/courses/1/gradebook").status()).isEqualTo(403);
        button(student, "Sign out").click();
        link(student, "Sign in").click();
        assertThat(student.locator("#password")).isVisible();

        useApi();
        Assertions.assertThat(site.log()).doesNotContain("ERROR");
    }

    @Test
    void aUserWithManyRolesSignsInThoughTheCookiesOutgrowNginxsDefaults() {
        keycloak.addUser(
                "rita",
                IntStream.range(0, 70)
                        .mapToObj(i -> "a-role-in-another-application-number-" + i)
                        .toArray(String[]::new));
        Page page = site.browser();
        List<Response> responses = new ArrayList<>();
        page.onResponse(responses::add);
        page.navigate("/account");
        signIn(page, "rita");
        page.waitForURL(site.address + "/account");
        Response callback = responses.stream()
                .filter(response -> response.url().startsWith(site.address)
                        && response.url().contains("code="))
                .findFirst()
                .orElseThrow();
        Assertions.assertThat(
                        String.join("", callback.headerValues("Set-Cookie")).length())
                .isGreaterThan(8 << 10);
    }

    /** Without nginx, these headers reach Nerode from a trusted proxy, as they might through a lax ingress. */
    @Test
    void noHeaderChangesWhereKeycloakSendsTheBrowserBack() throws Exception {
        for (String address : List.of(site.address, site.direct)) {
            Assertions.assertThat(site.nginx.send(address, "GET /sign-in/keycloak", Nginx.FORGED_HEADERS, ""))
                    .startsWith("HTTP/1.1 302")
                    .contains(redirectUri())
                    .doesNotContain("forged");
        }
    }

    @Test
    void keycloakBelievesNoClientAboutItsAddressOrTheHost() throws Exception {
        String id = keycloak.addUser("fred");
        Page page = site.browser();
        page.setExtraHTTPHeaders(Map.of("X-Forwarded-For", "192.0.2.7", "Forwarded", "for=192.0.2.7"));
        page.navigate("/account");
        signIn(page, "fred");
        page.waitForURL(site.address + "/account");
        Assertions.assertThat(keycloak.get("/users/" + id + "/sessions").findValuesAsText("ipAddress"))
                .containsExactly("127.0.0.1");
        String discovery = "GET /realms/nerode/.well-known/openid-configuration";
        Assertions.assertThat(site.nginx.send(keycloak.address, discovery, Nginx.FORGED_HEADERS, ""))
                .contains(keycloak.address + "/realms/nerode")
                .doesNotContain("forged");
    }

    private static String redirectUri() {
        return "redirect_uri=" + URLEncoder.encode(site.address + "/sign-in/keycloak", UTF_8) + "&";
    }

    private static void enrol() {
        keycloak.admin("POST", "/groups", "{\"name\":\"theory class\"}");
        ObjectNode request = Json.object();
        ArrayNode users = request.putArray("users");
        for (int i = 0; i < CLASS_SIZE; i++) {
            ObjectNode user = KeycloakServer.user("student%03d".formatted(i)).put("enabled", i != 0);
            user.putArray("groups").add("/theory class");
            users.add(i == CLASS_SIZE - 1 ? KeycloakServer.withPassword(user) : user);
        }
        keycloak.admin("POST", "/partialImport", request.toString());
    }

    private static void importGroup(Page teacher) {
        link(teacher, "People").click();
        link(teacher, "Import a roster").click();
        Locator group = teacher.getByRole(AriaRole.TEXTBOX, new Page.GetByRoleOptions().setName("Group"));
        group.fill("/nobody");
        button(teacher, "Preview the group").click();
        assertThat(teacher.getByRole(AriaRole.ALERT)).containsText("no group");
        group.fill("/theory class");
        teacher.getByLabel("This group is one section").check();
        button(teacher, "Preview the group").click();
        // One of the class is disabled.
        assertThat(teacher.locator("#summary")).containsText((CLASS_SIZE - 1) + " new");
        button(teacher, "Import").click();
        assertThat(teacher.locator(".data tbody tr")).hasCount(200);
        button(teacher, "Next").click();
        assertThat(teacher.locator(".data tbody tr")).hasCount(CLASS_SIZE - 200);
        link(teacher, "Sections").click();
        assertThat(teacher.locator("#list li")).containsText("theory class " + (CLASS_SIZE - 1) + " students");
    }

    /** A script gets its token by the device flow of the realm's own client. */
    private static void useApi() {
        String protocol = "/realms/nerode/protocol/openid-connect/";
        JsonNode device = keycloak.form(protocol + "auth/device", "client_id=nerode-scripts")
                .json();
        Page page = site.browser();
        page.navigate(device.path("verification_uri_complete").asText());
        signIn(page, "tess");
        page.locator("[name=accept]").click();
        page.waitForURL("**/status*");
        String token = keycloak.form(
                        protocol + "token",
                        "client_id=nerode-scripts&grant_type=urn:ietf:params:oauth:grant-type:device_code&device_code="
                                + device.path("device_code").asText())
                .json()
                .path("access_token")
                .asText();
        Assertions.assertThat(site.listCourses(token).body())
                .contains("\"title\":\"Automata\"", "\"role\":\"instructor\"");
        Assertions.assertThat(site.listCourses(token.substring(0, token.length() - 8) + "AAAAAAAA")
                        .status())
                .isEqualTo(401);
        String forAnotherAudience = keycloak.token("nerode", "tess", KeycloakServer.PASSWORD);
        Assertions.assertThat(forAnotherAudience).isNotEmpty();
        Assertions.assertThat(site.listCourses(forAnotherAudience)
                        .json()
                        .path("status")
                        .asInt())
                .isEqualTo(401);
    }
}
