package dev.nerode.server.course;

import static dev.nerode.server.course.Rights.FOR_ANYONE;
import static dev.nerode.server.course.Rights.FOR_ANY_ACCOUNT;
import static dev.nerode.server.course.Rights.FOR_ASSISTANTS;
import static dev.nerode.server.course.Rights.FOR_COURSE_CREATORS;
import static dev.nerode.server.course.Rights.FOR_STUDENTS;
import static dev.nerode.server.course.Rights.FOR_THE_AUTHOR;
import static dev.nerode.server.course.Rights.FOR_THE_AUTHOR_ALONE;
import static dev.nerode.server.course.Rights.PREVIEWS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.web.Secrets;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Walks every route that the source declares. What each kind of visitor may reach is listed in {@link Rights}, and all else must
 * refuse.
 */
@QuarkusTest
class RightsTest {
    private static final String PRIVATE_ANSWER = "abbabbba";
    private static final List<String> ROUTES = declaredRoutes();

    private Classroom room;
    private Someone author;
    private final Map<String, String> parameters = new HashMap<>();

    @BeforeEach
    void aCourseWithWork() {
        room = new Classroom();
        author = room.student();
        String[] ids = room.item.split("/", -1);
        parameters.putAll(
                Map.of("~", room.course, "{id}", ids[4], "{item}", ids[6], "{member}", "" + author.memberId(room)));
        parameters.putAll(Map.of(
                "{set}", "counting", "{name}", "even-length", "{token}", Secrets.newToken(), "{courseId}", ids[2]));
        parameters.put("{sectionId}", "" + room.section("Monday", author));
        parameters.put("{other}", "" + room.student().memberId(room));
        parameters.put(
                "{file}",
                room.teacher.postTo(room.item + "/studio").uri().getPath().replaceFirst(".*/", ""));
        parameters.put(
                "{submission}",
                room.submit(author, PRIVATE_ANSWER).json().path("id").asText());
    }

    /** Signing out and changing the view come last, since they change who the visitor is. */
    private static List<String> declaredRoutes() {
        List<String> routes = new ArrayList<>();
        for (var found : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPath("target/classes")) {
            if (found.isAnnotatedWith(Path.class)) {
                Class<?> type = found.reflect();
                for (Method method : type.getDeclaredMethods()) {
                    String path = type.getAnnotation(Path.class).value() + "/"
                            + (method.isAnnotationPresent(Path.class)
                                    ? method.getAnnotation(Path.class).value()
                                    : "");
                    Arrays.stream(method.getAnnotations())
                            .flatMap(annotation -> Stream.ofNullable(
                                    annotation.annotationType().getAnnotation(HttpMethod.class)))
                            .forEach(verb -> routes.add(verb.value() + " "
                                    + path.replaceAll("/+", "/")
                                            .replaceAll("(?<=.)/$", "")
                                            .replace("/courses/{course}", "~")));
                }
            }
        }
        assertThat(routes).hasSizeGreaterThan(70);
        return routes.stream()
                .sorted(Comparator.comparing((String route) -> route.endsWith("/sign-out"))
                        .thenComparing(route -> route.endsWith("/view"))
                        .thenComparing(route -> route))
                .toList();
    }

    private Reply call(Visitor visitor, String route, String formToken) {
        return call(visitor, route, formToken, "");
    }

    private Reply call(Visitor visitor, String route, String formToken, String answer) {
        String verb = route.split(" ", -1)[0];
        String path = route.split(" ", -1)[1];
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            path = path.replace(parameter.getKey(), parameter.getValue());
        }
        if (path.startsWith("/api")) {
            String body = verb.equals("GET")
                    ? ""
                    : answer.isEmpty() || !path.endsWith("/submissions")
                            ? "{}"
                            : "{'answer':{'regex':'" + answer + "'}}";
            return visitor instanceof Someone someone ? someone.api(verb, path, body) : visitor.json(verb, path, body);
        }
        return visitor.sendOnce(
                verb.equals("GET")
                        ? HttpRequest.newBuilder(Visitor.uri(path))
                        : Visitor.post(path, "form-token", formToken, "regex", answer.isEmpty() ? null : answer));
    }

    private Set<String> reached(Visitor visitor, boolean mayReadTheAnswer, boolean staff) {
        Set<String> reached = new TreeSet<>();
        for (String route : ROUTES) {
            // The id of a token is unrelated to the assignment's, and might be the visitor's own.
            Reply reply = call(visitor, route.replace("tokens/{id}", "tokens/0"), visitor.formToken());
            assertThat(reply.status()).as("%s: %s", route, reply.body()).isLessThan(500);
            assertThat(reply.headers().firstValue("Content-Security-Policy").orElseThrow())
                    .contains("default-src 'none'")
                    .doesNotContain("unsafe");
            assertThat(mayReadTheAnswer || !reply.body().contains(PRIVATE_ANSWER))
                    .as("%s keeps the answer private", route)
                    .isTrue();
            assertThat(staff
                            || !(reply.page().text().contains(Classroom.TARGET)
                                    || reply.body().contains("(b*a)")))
                    .as("%s keeps the target", route)
                    .isTrue();
            boolean toSignIn = reply.headers().firstValue("Location").orElse("").startsWith("/sign-in");
            if (!toSignIn && !Set.of(401, 403, 404).contains(reply.status())) {
                reached.add(route);
            }
        }
        return reached;
    }

    @SafeVarargs
    private static Set<String> all(Set<String>... groups) {
        return Stream.concat(FOR_ANYONE.stream(), Arrays.stream(groups).flatMap(Set::stream))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Test
    void everyRouteAdmitsExactlyThoseItShould() {
        assertThat(reached(new Visitor(), false, false)).as("a stranger").containsExactlyElementsOf(all());
        assertThat(reached(author, true, false))
                .as("a student")
                .containsExactlyElementsOf(all(FOR_ANY_ACCOUNT, FOR_STUDENTS, FOR_THE_AUTHOR, FOR_THE_AUTHOR_ALONE));
        assertThat(reached(room.student(), false, false))
                .as("another student")
                .containsExactlyElementsOf(all(FOR_ANY_ACCOUNT, FOR_STUDENTS));
        assertThat(reached(new Classroom().teacher, false, false))
                .as("another course's instructor")
                .containsExactlyElementsOf(all(FOR_ANY_ACCOUNT, FOR_COURSE_CREATORS));
        assertThat(reached(room.assistant(), true, true))
                .as("an assistant")
                .containsExactlyElementsOf(all(FOR_ANY_ACCOUNT, FOR_STUDENTS, FOR_THE_AUTHOR, FOR_ASSISTANTS));
    }

    @Test
    void noRouteShowsAnotherSectionsStudentToALimitedAssistant() {
        adjustTheMark(author);
        room.accommodate(author, 2, 2);
        replies(room.assistantOf(room.section("Friday")), "").forEach((route, reply) -> {
            assertThat(reply).as(route).doesNotContain(author.account.login, PRIVATE_ANSWER);
            if (route.matches(".*\\{(member|submission)}.*")) {
                assertThat(reply).as(route).matches("(?s)(403|404|422) .*");
            }
        });
        assertThat(room.mark(author)).isEqualTo("4");
    }

    /** No list has these routes, so they refuse everyone else. */
    @Test
    void theInstructorReachesThePreviews() {
        assertThat(ROUTES).containsAll(PREVIEWS);
        assertThat(PREVIEWS)
                .allSatisfy(route -> assertThat(call(room.teacher, route, room.teacher.formToken(), "a")
                                .status())
                        .isIn(200, 422));
    }

    @Test
    void noRouteShowsADraft() {
        adjustTheMark(author);
        room.set(24, ",'draft':true,'instructions':'Secret rules'");
        replies(author, PRIVATE_ANSWER).forEach((route, reply) -> {
            assertThat(reply)
                    .as(route)
                    .doesNotContainPattern("[>\"\\s]HW[<\"\\s]")
                    .doesNotContain("Last letter", "Secret rules", "outOf", "Effort");
            if (route.matches(".*~.*\\{(id|submission)}.*")) {
                assertThat(reply).as(route).matches("(?s)40[34] .*");
            }
        });
    }

    @Test
    void noRouteShowsAnExerciseOrTheCodeOrTakesAnAnswerBeforeTheStart() {
        room = new Classroom(Classroom.YAML.replace("prompt: P", "prompt: Secret prompt"));
        parameters.putAll(Map.of("~", room.course, "{id}", "" + room.assignmentId(), "{item}", "" + room.itemId()));
        room.set(24, ",'durationMinutes':30,'accessCode':'Sesame42'");
        room.teacher.postTo(room.assignment + "/release", "released", "true");
        Someone student = room.student();
        replies(student, Classroom.RIGHT)
                .forEach((route, reply) ->
                        assertThat(reply).as(route).doesNotContain("Secret prompt", "Last letter", "Sesame42"));
        assertThat(room.teacher.api("GET", room.assignment + "/submissions", "").json())
                .isEmpty();

        room.start(student, "Sesame42");
        assertThat(String.join("", replies(student, Classroom.RIGHT).values()))
                .contains("Secret prompt")
                .doesNotContain("Sesame42");
    }

    @Test
    void untilTheCloseARightAndAWrongAnswerGetRepliesThatDifferOnlyInTheAnswer() {
        room.set(24, ",'durationMinutes':30,'results':'afterClose','attemptLimit':9,'regradeDays':3");
        room.teacher.postTo(room.assignment + "/release", "released", "true");
        Map<String, String> right = sit("(b+a)*a", student -> {});
        assertThat(right.get("GET ~/assignments/{id}/items/{item}")).contains("Your answer is saved");
        assertThat(sit("(a+b)*b", student -> {})).isEqualTo(right);
        assertThat(sit("(a+b)*ba", this::adjustTheMark)).isEqualTo(right);

        room.set(24, ",'results':'immediate','counted':'last','attemptLimit':9");
        Map<String, String> shown = sit("(b+a)*a", student -> {});
        Map<String, String> wrong = sit("(a+b)*b", student -> {});
        assertThat(shown.keySet().stream().filter(route -> !shown.get(route).equals(wrong.get(route))))
                .as("the comparison finds a verdict wherever one shows")
                .contains(
                        "GET ~",
                        "GET ~/assignments/{id}",
                        "GET ~/assignments/{id}/items/{item}",
                        "GET /account/data",
                        "GET /api/v1~/grades",
                        "GET /api/v1~/submissions/{submission}",
                        "GET /api/v1~/assignments/{id}/submissions",
                        "POST /api/v1~/assignments/{id}/items/{item}/submissions");
    }

    /** An override, and a comment with credit, which also sends a notice. */
    private void adjustTheMark(Someone student) {
        long member = student.memberId(room);
        String mistake = QuarkusTransaction.requiringNew()
                .call(() -> Submission.of(member, room.itemId(), 1).get(0).mistake);
        assertThat(room.teacher
                        .postTo(
                                room.item + "/mistakes",
                                "mistake",
                                mistake,
                                "remark-" + mistake,
                                "Nearly",
                                "percent-" + mistake,
                                "70")
                        .text())
                .contains("Saved.");
        assertThat(room.teacher
                        .api("PUT", room.item + "/overrides/" + member, "{'points':4,'reason':'Effort'}")
                        .status())
                .isEqualTo(204);
    }

    /** The replies to a new student who gives that answer, without what tells any two students or moments apart. */
    private Map<String, String> sit(String answer, Consumer<Someone> meanwhile) {
        Someone student = room.student();
        room.start(student, "");
        parameters.put(
                "{submission}", room.submit(student, answer).json().path("id").asText());
        meanwhile.accept(student);
        Map<String, String> replies = replies(student, answer);
        replies.replaceAll((route, reply) -> reply.replaceAll("(?s)<div id=\"reading\".*?</div>", "")
                .replace(answer, "ANSWER")
                .replace(student.account.login, "LOGIN")
                .replaceAll("[\\w-]{43,}", "TOKEN")
                .replaceAll(
                        "\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z|\\d+ \\w+ \\d{4}, [\\d:]+|\\d+ min left|just now|\\d+ minutes? ago",
                        "TIME")
                .replaceAll(
                        "(\"(id|member|memberId|left)\":|data-(attempt|author|left|age|known-until)=\"|attempt=|tokens/)\\d+",
                        "$1"));
        return replies;
    }

    /** Each route's status, redirect and body. Every post carries the answer. */
    private Map<String, String> replies(Someone student, String answer) {
        Map<String, String> replies = new TreeMap<>();
        for (String route : ROUTES) {
            if (route.endsWith("/sign-out")) {
                continue;
            }
            Reply reply = call(
                    student,
                    route.replace("tokens/{id}", "tokens/0"),
                    student.formToken(),
                    route.contains("~") ? answer : "");
            replies.put(
                    route,
                    reply.status() + " "
                            + reply.headers().firstValue("Location").orElse("") + " " + (reply.body()));
        }
        return replies;
    }

    @Test
    void ourIdsUnderAnotherCoursesPathReachNothing() {
        Classroom other = new Classroom();
        parameters.put("~", other.course);
        for (String route : ROUTES) {
            // A set and a name stand for a bundled exercise, which belongs to no course.
            if (route.matches(".*~.*\\{.*") && !route.endsWith("{set}/{name}")) {
                Reply reply = call(other.teacher, route, other.teacher.formToken());
                assertThat(reply.status()).as(route).isIn(404, 422);
                assertThat(reply.body()).as(route).doesNotContain(PRIVATE_ANSWER, author.account.login);
            }
        }
        assertThat(room.mark(author)).isEqualTo("0");
    }

    @Test
    void noPageTakesAPostWithoutItsToken() {
        ROUTES.stream()
                .filter(route -> !route.startsWith("GET") && !route.contains("/api/") && !route.contains("/lti/"))
                .forEach(route -> assertThat(
                                call(room.teacher, route, author.formToken()).text("h1"))
                        .as(route)
                        .contains("could not be verified"));
    }

    @Test
    void theApiTakesNoCookieAndPagesTakeNoToken() {
        assertThat(author.get("/api/v1/courses").status()).isEqualTo(401);
        Visitor script = new Visitor();
        String token = author.postTo("/account/tokens", "label", "script").text("#token");
        assertThat(script.json("GET", "/api/v1/courses", "", "Authorization", "Bearer " + token)
                        .status())
                .isEqualTo(200);
        assertThat(script.json("GET", "/courses", "", "Authorization", "Bearer " + token)
                        .text("h1"))
                .isEqualTo("Sign in");
    }
}
