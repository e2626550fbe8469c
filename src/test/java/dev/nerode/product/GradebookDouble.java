package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.product.PlatformDouble.Answer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** The grade and roster services of a {@link PlatformDouble}. */
final class GradebookDouble {
    static final int CLASS_SIZE = 120;

    /** The last score that was taken, by column and user, as in "1/ada". */
    final Map<String, JsonNode> scores = new ConcurrentHashMap<>();

    final Map<String, Instant> savedAt = new ConcurrentHashMap<>();
    final Set<String> unenrolled = ConcurrentHashMap.newKeySet();
    final Map<String, Double> teachersOwn = new ConcurrentHashMap<>();
    final List<JsonNode> madeColumns = new CopyOnWriteArrayList<>();

    private final PlatformDouble platform;

    GradebookDouble(PlatformDouble platform) {
        this.platform = platform;
    }

    private boolean isMoodle() {
        return platform.mode == PlatformDouble.Mode.MOODLE;
    }

    String query() {
        return isMoodle() ? "?type_id=2" : "";
    }

    /** -1 if there is none. */
    double score(String key) {
        return scores.getOrDefault(key, Json.object()).path("scoreGiven").asDouble(-1);
    }

    Answer answer(String path, Map<String, String> fields, String scope, String type, String body) {
        String[] parts = path.split("/", -1);
        assertThat(scope)
                .endsWith(
                        path.equals("/roster")
                                ? "contextmembership.readonly"
                                : parts.length == 2
                                        ? "lineitem"
                                        : parts[3].equals("scores") ? "score" : "result.readonly");
        if (path.equals("/roster")) {
            return roster(Integer.parseInt(fields.getOrDefault("from", "0")));
        }
        assertThat(fields.get("type_id")).isEqualTo(isMoodle() ? "2" : null);
        if (parts.length == 2) {
            if (!body.isEmpty()) {
                madeColumns.add(
                        ((ObjectNode) Json.parse(body)).put("id", platform.address + "/columns/made" + query()));
            }
            return new Answer(
                    200,
                    body.isEmpty()
                            ? madeColumns.toString()
                            : madeColumns.get(madeColumns.size() - 1).toString());
        }
        if (parts[3].equals("results")) {
            String key = parts[2] + "/" + fields.get("user_id");
            return new Answer(
                    200,
                    "["
                            + Json.object()
                                    .put("userId", fields.get("user_id"))
                                    .put("resultScore", teachersOwn.getOrDefault(key, score(key)))
                                    .set("resultMaximum", scores.get(key).path("scoreMaximum"))
                            + "]");
        }
        assertThat(type).isEqualTo("application/vnd.ims.lis.v1.score+json");
        return take(parts[2], Json.parse(body));
    }

    private Answer take(String column, JsonNode score) {
        assertThat(score.path("gradingProgress").asText().equals("FullyGraded")
                        && score.path("scoreGiven").isNumber())
                .as("anything else erases the grade")
                .isTrue();
        String user = score.path("userId").asText();
        String key = column + "/" + user;
        if (user.startsWith("teacher") || unenrolled.contains(user)) {
            return isMoodle()
                    ? new Answer(400, "")
                    : new Answer(422, "{\"errors\":\"User not found in course or is not a student\"}");
        }
        if (!isMoodle()
                && scores.containsKey(key)
                && score.path("https://canvas.instructure.com/lti/submission")
                        .path("new_submission")
                        .asBoolean(true)) {
            return new Answer(422, "{\"errors\":\"The maximum number of allowed attempts has been reached\"}");
        }
        Instant stamp = Instant.parse(score.path("timestamp").asText());
        Instant saved = savedAt.getOrDefault(key, Instant.EPOCH);
        if (isMoodle() ? stamp.getEpochSecond() <= saved.getEpochSecond() : stamp.isBefore(saved)) {
            return isMoodle()
                    ? new Answer(409, "")
                    : new Answer(400, "{\"errors\":\"Provided timestamp is before last updated timestamp\"}");
        }
        savedAt.put(key, isMoodle() ? Instant.now() : stamp);
        scores.put(key, score);
        return new Answer(200, isMoodle() ? "" : "{\"resultUrl\":\"\"}");
    }

    private Answer roster(int from) {
        ObjectNode page = Json.object();
        ArrayNode members = page.putArray("members");
        for (int i = from; i < Math.min(CLASS_SIZE, from + 50); i++) {
            String user = i == 0 ? "teacher" : "student" + i;
            members.addObject()
                    .put("user_id", user)
                    .put("name", "Generated " + user)
                    .put("status", i == 1 ? "Inactive" : "Active")
                    .putArray("roles")
                    .add((isMoodle() ? "" : PlatformDouble.ROLE + "membership#")
                            + (i == 0 && !isMoodle() ? "Instructor" : "Learner"));
        }
        String next = "<" + platform.address + "/roster?limit=50" + (isMoodle() ? "&amp;" : "&") + "from=" + (from + 50)
                + ">; rel=" + (isMoodle() ? "“next”" : "\"next\"");
        return new Answer(
                200,
                page.toString(),
                "Link",
                "<" + platform.address + "/roster>; rel=\"first\"" + (from + 50 < CLASS_SIZE ? "," + next : ""));
    }
}
