package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.button;
import static dev.nerode.product.Chromium.link;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.nerode.format.text.Json;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("keycloak")
class KeycloakIT {
    private static final String PASSWORD = "keycloak-test-password";
    /** More than two of the pages in which Nerode reads a group. */
    private static final int CLASS_SIZE = 230;

    @Test
    void signInRosterAndBearerTokens(@TempDir Path folder) throws Exception {
        int port = KeycloakServer.freePort();
        String address = "http://127.0.0.1:" + port;
        try (Chromium chromium = new Chromium();
                KeycloakServer keycloak = new KeycloakServer(folder, address)) {
            enrol(keycloak);
            ProcessBuilder command = RunningJar.command(folder, "serve", "--port", port);
            command.environment()
                    .putAll(Map.of(
                            "NERODE_KEYCLOAK_URL",
                            keycloak.address,
                            "NERODE_KEYCLOAK_SECRET",
                            keycloak.clientSecret()));
            Page teacher = chromium.open(address);
            try (RunningJar nerode = new RunningJar(command)) {
                Assertions.assertThat(nerode.output()).doesNotContain("/welcome/");
                teacher.navigate("/courses");
                Assertions.assertThat(teacher.url())
                        .startsWith(keycloak.address)
                        .contains("response_type=code", "code_challenge_method=S256");
                signIn(teacher, "tess");
                teacher.getByLabel("Title").fill("Automata");
                button(teacher, "Create the course").click();
                importGroup(teacher);

                Page student = chromium.open(address);
                student.navigate("/sign-in");
                signIn(student, "student229");
                assertThat(button(student, "Create the course")).hasCount(0);
                link(student, "Automata").click();
                Assertions.assertThat(student.navigate("/courses/1/gradebook").status())
                        .isEqualTo(403);
                button(student, "Sign out").click();
                link(student, "Sign in").click();
                assertThat(student.locator("#password")).isVisible();

                useApi(keycloak, chromium.open(address), address);
                Assertions.assertThat(nerode.output()).doesNotContain("ERROR");
            }
            try (RunningJar restarted = new RunningJar(command)) {
                teacher.navigate(restarted.address() + "/courses/1/people");
                assertThat(teacher.locator("h1")).hasText("People");
            }
        }
    }

    private static void enrol(KeycloakServer keycloak) {
        keycloak.admin("POST", "/groups", "{\"name\":\"theory class\"}");
        ObjectNode request = Json.object();
        ArrayNode users = request.putArray("users");
        for (int i = 0; i <= CLASS_SIZE; i++) {
            String name = i == CLASS_SIZE ? "tess" : "student%03d".formatted(i);
            ObjectNode user = users.addObject()
                    .put("username", name)
                    .put("email", name + "@uni.example")
                    .put("enabled", i != 0);
            user.put("firstName", "Generated").put("lastName", name).put("emailVerified", true);
            user.putArray(i == CLASS_SIZE ? "realmRoles" : "groups")
                    .add(i == CLASS_SIZE ? "nerode-instructor" : "/theory class");
            if (i >= CLASS_SIZE - 1) {
                user.putArray("credentials").addObject().put("type", "password").put("value", PASSWORD);
            }
        }
        keycloak.admin("POST", "/partialImport", request.toString());
    }

    private static void signIn(Page page, String username) {
        page.locator("#username").fill(username);
        page.locator("#password").fill(PASSWORD);
        page.keyboard().press("Enter");
    }

    private static void importGroup(Page teacher) {
        link(teacher, "People").click();
        link(teacher, "Import a roster").click();
        teacher.getByLabel("Group").fill("/nobody");
        button(teacher, "Preview the group").click();
        assertThat(teacher.getByRole(AriaRole.ALERT)).containsText("no group");
        teacher.getByLabel("Group").fill("/theory class");
        button(teacher, "Preview the group").click();
        // One of the class is disabled.
        assertThat(teacher.locator("#summary")).containsText((CLASS_SIZE - 1) + " new");
        button(teacher, "Import").click();
        assertThat(teacher.locator(".data tbody tr")).hasCount(200);
        button(teacher, "Next").click();
        assertThat(teacher.locator(".data tbody tr")).hasCount(CLASS_SIZE - 200);
    }

    /** A script gets its token by the device flow of the realm's own client. */
    private static void useApi(KeycloakServer keycloak, Page page, String address) {
        String protocol = "/realms/nerode/protocol/openid-connect/";
        JsonNode device = keycloak.form(protocol + "auth/device", "client_id=nerode-scripts")
                .json();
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
        Function<String, Reply> courses = bearer ->
                new Visitor().json("GET", address + "/api/v1/courses", "", "Authorization", "Bearer " + bearer);
        Assertions.assertThat(courses.apply(token).body())
                .contains("\"title\":\"Automata\"", "\"role\":\"instructor\"");
        Assertions.assertThat(courses.apply(token.substring(0, token.length() - 8) + "AAAAAAAA")
                        .status())
                .isEqualTo(401);
        String forAnotherAudience = keycloak.token("nerode", "tess", PASSWORD);
        Assertions.assertThat(forAnotherAudience).isNotEmpty();
        Assertions.assertThat(
                        courses.apply(forAnotherAudience).json().path("status").asInt())
                .isEqualTo(401);
    }
}
