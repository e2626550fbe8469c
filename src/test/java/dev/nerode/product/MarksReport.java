package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * All that a server tells one person about the marks in their courses. It is flat, from an address and a place in its
 * reply to the value there, so that a later release may add fields to its JSON and still hold all of an earlier report.
 */
final class MarksReport {
    /** A person's browser session and API token. */
    record Credentials(String login, String session, String token) {
        Visitor browser(String nerode) {
            Visitor browser = new Visitor();
            browser.setCookie(nerode + "/", "nerode-session", session);
            return browser;
        }
    }

    private final String nerode;
    private final Credentials who;
    private final Visitor browser;
    private final SortedMap<String, String> values = new TreeMap<>();

    private MarksReport(String nerode, Credentials who) {
        this.nerode = nerode;
        this.who = who;
        this.browser = who.browser(nerode);
    }

    static SortedMap<String, String> of(String nerode, Iterable<Credentials> people) {
        SortedMap<String, String> all = new TreeMap<>();
        for (Credentials who : people) {
            MarksReport report = new MarksReport(nerode, who);
            report.json("/courses").forEach(report::course);
            report.values.forEach((place, value) -> all.put(who.login() + " " + place, value));
        }
        return all;
    }

    static JsonNode call(Visitor client, String token, String method, String address, String body) {
        Reply reply = client.json(method, address, body, "Authorization", "Bearer " + token);
        assertThat(reply.status())
                .as("%s %s: %s", method, address, reply.body())
                .isBetween(200, 204);
        return reply.body().isEmpty() ? Json.object() : reply.json();
    }

    private void course(JsonNode course) {
        String path = "/courses/" + course.path("id");
        JsonNode students = json(path + "/grades");
        if (!course.path("role").asText().equals("instructor")) {
            return;
        }
        values.put(path + "/marks.csv", page(path + "/marks.csv").body());
        for (JsonNode assignment : json(path + "/assignments")) {
            String under = path + "/assignments/" + assignment.path("id");
            json(under + "/submissions");
            for (JsonNode student : students) {
                // Only this page has the mark for each exercise.
                String work = under + "/students/" + student.path("member");
                values.put(work, page(work).text(".mark"));
            }
        }
    }

    private Reply page(String path) {
        Reply reply = browser.get(nerode + path);
        assertThat(reply.status()).as(path).isEqualTo(200);
        assertThat(reply.uri()).as("not sent to sign in").hasPath(path);
        return reply;
    }

    private JsonNode json(String path) {
        JsonNode reply = call(browser, who.token(), "GET", nerode + "/api/v1" + path, "");
        add("/api/v1" + path + " ", reply);
        return reply;
    }

    private void add(String place, JsonNode node) {
        if (node.isObject()) {
            for (Map.Entry<String, JsonNode> field : node.properties()) {
                add(place + "." + field.getKey(), field.getValue());
            }
        } else if (node.isArray()) {
            values.put(place + ".length", String.valueOf(node.size()));
            for (int i = 0; i < node.size(); i++) {
                add(place + "[" + i + "]", node.get(i));
            }
        } else {
            values.put(
                    place,
                    node.isNumber() ? node.decimalValue().stripTrailingZeros().toPlainString() : node.asText());
        }
    }
}
