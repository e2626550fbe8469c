package dev.nerode.server.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.text.Json;
import dev.nerode.server.Classroom;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.course.CourseTime;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.FormElement;

/** A course whose assignment restricts the whole site's tools. Closing it opens them again for the other tests. */
final class RestrictedCourse implements AutoCloseable {
    final Classroom room = new Classroom();

    /** Opens and closes that many hours from now. {@code more} holds further JSON fields, each after a comma. */
    void set(String tools, int opens, int due, String more) {
        Instant now = Instant.now();
        Reply reply = room.teacher.api(
                "PUT",
                room.assignment,
                "{'title':'Midterm','opensAt':'" + now.plusSeconds(3600L * opens) + "','dueAt':'"
                        + now.plusSeconds(3600L * due) + "','tools':'" + tools + "'" + more + "}");
        assertThat(reply.status()).as(reply.body()).isEqualTo(200);
    }

    void set(String tools) {
        set(tools, -1, 1, "");
    }

    /** Gives the assignment what the page's exam preset holds, publishes it for the next hour, and returns its code. */
    String makeAnExam() {
        Map<String, Object> fields = new HashMap<>();
        ((FormElement) room.teacher
                        .get(room.course + "/new-assignment?preset=exam")
                        .page()
                        .expectFirst("main form.card"))
                .formData()
                .forEach(field -> fields.put(field.key(), field.value()));
        CourseTime time = new CourseTime(ZoneId.of("Europe/Berlin"));
        fields.putAll(Map.of(
                "title",
                "Midterm",
                "draft",
                "false",
                "opens",
                time.field(Classroom.inHours(-2)),
                "due",
                time.field(Classroom.inHours(1))));
        Object[] posted = fields.entrySet().stream()
                .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                .toArray();
        assertThat(room.teacher.postTo(room.assignment + "/edit", posted).problem())
                .isEmpty();
        return String.valueOf(fields.get("access-code"));
    }

    /** Adds an exercise over a and b with those further keys, and returns its path. */
    String add(String keys) {
        String yaml = "title: T\nprompt: P\nalphabet: ab\n" + keys;
        Reply reply = room.teacher.api(
                "POST",
                room.assignment + "/items",
                Json.object().put("yaml", yaml).toString().replace("'", "\\u0027"));
        assertThat(reply.status()).as(reply.body()).isLessThan(300);
        var items = room.teacher.api("GET", room.assignment, "").json().path("items");
        return room.assignment + "/items/" + items.path(items.size() - 1).path("id");
    }

    /** The workbench's last step. */
    static Reply workbench(Visitor who, String action, String first, String second) {
        return who.get("/workbench?alphabet=ab&step=999&do=" + action + "&a=" + URLEncoder.encode(first, UTF_8) + "&b="
                + URLEncoder.encode(second, UTF_8));
    }

    static Reply compare(Visitor who, String key, String target, String answer) {
        var request = Json.object().put("alphabet", "ab");
        request.putObject("target").put(key, target);
        request.putObject("answer").put("text", answer);
        return who.json("POST", "/api/v1/compare", request.toString());
    }

    @Override
    public void close() {
        room.teacher.postTo(room.course + "/archive", "archived", "true");
    }
}
