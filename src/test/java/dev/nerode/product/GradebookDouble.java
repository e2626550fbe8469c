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
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** The grade and roster services of a {@link PlatformDouble}. */
final class GradebookDouble {
    static final int CLASS_SIZE = 120;

    /** What a grade that is not there reads as. */
    static final double NONE = -1;

    /** The share that Canvas's late policy takes off a submission after the column's due date. */
    static final double LATE_DEDUCTION = 0.2;

    /** A column's settings. Moodle's text-only column takes scores and shows none. */
    static final class Column {
        volatile double maximum = 10;
        volatile boolean textOnly;
        volatile boolean deleted;
        volatile boolean published = true;
        volatile int allowedAttempts = Integer.MAX_VALUE;
        volatile Instant dueAt;
        final AtomicInteger reads = new AtomicInteger();
    }

    /** One student's cell. Moodle keeps a teacher's own grade over any score; Canvas lets the next score replace it. */
    static final class Grade {
        volatile Double byHand;
        volatile boolean locked;
        volatile boolean excused;
        volatile Instant submittedAt;

        /** Moodle lists no result until a post has changed the grade that it shows. */
        volatile boolean listed;

        final AtomicInteger attempts = new AtomicInteger();
        final AtomicInteger posts = new AtomicInteger();
    }

    /** The last score that was taken, by column and user, as in "1/ada". */
    final Map<String, JsonNode> scores = new ConcurrentHashMap<>();

    final Map<String, Instant> savedAt = new ConcurrentHashMap<>();

    /** Users who have left every course, or, as in "1/ada", the course of one column. */
    final Set<String> unenrolled = ConcurrentHashMap.newKeySet();

    final List<JsonNode> madeColumns = new CopyOnWriteArrayList<>();

    /** How many of the next scores take effect, and then lose their reply. */
    final AtomicInteger lostReplies = new AtomicInteger();

    private final Map<String, Column> columns = new ConcurrentHashMap<>();
    private final Map<String, Grade> grades = new ConcurrentHashMap<>();
    /** Whether the roster gives each person's address, which an LMS's privacy settings can withhold. */
    volatile boolean listsAddresses;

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

    Column column(String id) {
        return columns.computeIfAbsent(id, absent -> new Column());
    }

    Grade grade(String key) {
        return grades.computeIfAbsent(key, absent -> new Grade());
    }

    /** The points of the last score that was taken. */
    double score(String key) {
        return scores.getOrDefault(key, Json.object()).path("scoreGiven").asDouble(NONE);
    }

    /** What the gradebook shows, out of the column's maximum. */
    double shown(String key) {
        Column column = column(key.split("/", -1)[0]);
        Grade grade = grade(key);
        boolean late = column.dueAt != null && grade.submittedAt != null && grade.submittedAt.isAfter(column.dueAt);
        double result = result(key);
        return late && result != NONE && grade.byHand == null ? result - LATE_DEDUCTION * column.maximum : result;
    }

    /** Canvas's result is the score as it was posted, before any late deduction. */
    private double result(String key) {
        Column column = column(key.split("/", -1)[0]);
        Grade grade = grade(key);
        JsonNode score = scores.getOrDefault(key, Json.object());
        if (grade.byHand != null) {
            return grade.byHand;
        }
        return column.textOnly || grade.excused || !score.has("scoreGiven")
                ? NONE
                : Math.round(score(key) / score.path("scoreMaximum").asDouble() * column.maximum * 1e5) / 1e5;
    }

    /** Moodle drops the grades of a student who leaves. */
    void unenrol(String key) {
        unenrolled.add(key);
        if (isMoodle()) {
            scores.remove(key);
            grade(key).listed = false;
        }
    }

    /** Makes the column that a deep link asks for. */
    void add(JsonNode item, boolean alone) {
        Column column =
                column(platform.columnOf(item.at("/custom/nerode_assignment").asText()));
        column.maximum = item.at("/lineItem/scoreMaximum").asDouble();
        column.textOnly = isMoodle() && (column.maximum % 1 != 0 || column.maximum < 1 || column.maximum > 100);
        assertThat(alone && column.textOnly)
                .as("Moodle's form refuses the maximum")
                .isFalse();
        if (!isMoodle() && item.has("submission")) {
            column.dueAt = Instant.parse(item.at("/submission/endDateTime").asText());
        }
    }

    Answer answer(String path, Map<String, String> fields, String scope, String type, String body) {
        String[] parts = path.split("/", -1);
        assertThat(scope)
                .endsWith(
                        path.equals("/roster")
                                ? "contextmembership.readonly"
                                : parts.length < 4
                                        ? "lineitem"
                                        : parts[3].equals("scores") ? "score" : "result.readonly");
        if (path.equals("/roster")) {
            return roster(Integer.parseInt(fields.getOrDefault("from", "0")));
        }
        assertThat(fields.get("type_id")).isEqualTo(isMoodle() ? "2" : null);
        if (parts.length == 2) {
            return lineItems(body);
        }
        if (column(parts[2]).deleted) {
            return new Answer(404, "{\"status\":404,\"reason\":\"No such grade item\"}");
        }
        if (parts.length == 3) {
            return lineItem(column(parts[2]), body);
        }
        if (parts[3].equals("results")) {
            return results(parts[2], fields.get("user_id"));
        }
        assertThat(type).isEqualTo("application/vnd.ims.lis.v1.score+json");
        JsonNode score = Json.parse(body);
        String key = parts[2] + "/" + score.path("userId").asText();
        grade(key).posts.incrementAndGet();
        Answer answer = refusal(column(parts[2]), key, score).orElseGet(() -> take(key, score));
        return lostReplies.getAndUpdate(left -> Math.max(0, left - 1)) > 0 ? new Answer(504, "") : answer;
    }

    private Answer lineItems(String body) {
        if (body.isEmpty()) {
            return new Answer(200, madeColumns.toString());
        }
        JsonNode made = ((ObjectNode) Json.parse(body)).put("id", platform.address + "/columns/made" + query());
        column("made").maximum = made.path("scoreMaximum").asDouble();
        madeColumns.add(made);
        return new Answer(200, made.toString());
    }

    /** An update must repeat the label and the maximum. Moodle keeps no date. */
    private Answer lineItem(Column column, String body) {
        if (body.isEmpty()) {
            column.reads.incrementAndGet();
        } else {
            JsonNode update = Json.parse(body);
            assertThat(update.has("label") && update.has("scoreMaximum")).isTrue();
            column.maximum = update.path("scoreMaximum").asDouble();
            column.dueAt =
                    isMoodle() ? null : Instant.parse(update.path("endDateTime").asText());
        }
        ObjectNode json = Json.object().put("label", "Homework").put("scoreMaximum", column.maximum);
        return new Answer(
                200, (column.dueAt == null ? json : json.put("endDateTime", column.dueAt.toString())).toString());
    }

    private Answer results(String column, String user) {
        String key = column + "/" + user;
        ObjectNode result = Json.object().put("userId", user);
        if (result(key) != NONE) {
            result.put("resultScore", result(key)).put("resultMaximum", column(column).maximum);
        }
        return new Answer(200, grade(key).listed ? "[" + result + "]" : "[]");
    }

    private Optional<Answer> refusal(Column column, String key, JsonNode score) {
        String user = score.path("userId").asText();
        Instant stamp = Instant.parse(score.path("timestamp").asText());
        Instant saved = savedAt.getOrDefault(key, Instant.EPOCH);
        if (user.startsWith("teacher") || unenrolled.contains(user) || unenrolled.contains(key)) {
            return isMoodle() ? moodleRefuses(400) : canvasRefuses(422, "User not found in course or is not a student");
        }
        if (!column.published) {
            return canvasRefuses(422, "This assignment is still unpublished");
        }
        if (isMoodle() ? stamp.getEpochSecond() <= saved.getEpochSecond() : stamp.isBefore(saved)) {
            return isMoodle()
                    ? moodleRefuses(409)
                    : canvasRefuses(400, "Provided timestamp is before last updated timestamp");
        }
        if (isSubmission(score) && grade(key).attempts.get() >= column.allowedAttempts) {
            return canvasRefuses(422, "The maximum number of allowed attempts has been reached");
        }
        return grade(key).locked ? moodleRefuses(500) : Optional.empty();
    }

    private static Optional<Answer> moodleRefuses(int status) {
        return Optional.of(new Answer(status, "[]"));
    }

    private static Optional<Answer> canvasRefuses(int status, String message) {
        return Optional.of(
                new Answer(status, Json.object().put("errors", message).toString()));
    }

    private boolean isSubmission(JsonNode score) {
        return !isMoodle()
                && score.path("https://canvas.instructure.com/lti/submission")
                        .path("new_submission")
                        .asBoolean(true);
    }

    private Answer take(String key, JsonNode score) {
        Grade grade = grade(key);
        if (isSubmission(score)) {
            grade.attempts.incrementAndGet();
            grade.submittedAt = Instant.parse(
                    score.at("/submission/submittedAt").asText(Instant.now().toString()));
        }
        if (!score.path("gradingProgress").asText().equals("FullyGraded")) {
            ((ObjectNode) score).remove("scoreGiven");
        }
        if (!isMoodle()) {
            grade.byHand = null;
            grade.excused &= !score.has("scoreGiven");
        }
        double before = result(key);
        scores.put(key, score);
        grade.listed =
                !isMoodle() || (result(key) != NONE && (grade.listed || grade.byHand != null || result(key) != before));
        Instant stamp = isMoodle()
                ? Instant.now()
                : Instant.parse(score.path("timestamp").asText());
        savedAt.put(key, grade.listed ? stamp : Instant.EPOCH);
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
                    .put("email", listsAddresses ? user + "@uni.example" : "")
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
