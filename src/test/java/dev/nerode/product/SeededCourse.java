package dev.nerode.product;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.server.Visitor;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.web.Secrets;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.input.Notes;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;

/**
 * A large course, written straight into an empty database. Course, account and member 1 are the instructor's; students
 * follow from 2. Each assignment has five items, numbered from 1, and item n has version n. Grades come from the
 * grader.
 */
public final class SeededCourse implements AutoCloseable {
    public static final int ITEMS_AN_ASSIGNMENT = 5;

    private final Connection connection;
    private final int students;
    private final List<Exercise> exercises = new ArrayList<>();
    private final Map<String, PreparedStatement> inserts = new LinkedHashMap<>();
    private long rows;

    /** An attempt limit of null is none. */
    public SeededCourse(Path folder, int students, List<String> yamls, Integer attemptLimit) throws Exception {
        new RunningJar(folder).close();
        this.connection = RunningJar.connect(folder);
        this.students = students;
        connection.setAutoCommit(false);
        OffsetDateTime now = OffsetDateTime.now(ZoneOffset.UTC);
        insert("course (title, term, time_zone, archived)", "Generated course", "", "UTC", false);
        for (int id = 1; id <= students + 1; id++) {
            String role = id == 1 ? "INSTRUCTOR" : "STUDENT";
            insert(
                    "account (login, name, site_role, verified_email, created_at)",
                    "s" + id,
                    "Generated " + id,
                    id == 1 ? "ADMINISTRATOR" : role,
                    "",
                    now);
            insert(
                    "browser_session (digest, account_id, expires_at)",
                    Secrets.digest(session(id)),
                    id,
                    now.plusDays(1));
            insert(
                    "member (course_id, account_id, course_role, name, email, username, student_number, canvas_id, keycloak_id, removed, viewing_as_student)",
                    1,
                    id,
                    role,
                    "Generated " + id,
                    "s" + id + "@uni.example",
                    "s" + id,
                    "",
                    "",
                    "",
                    false,
                    false);
        }
        for (String yaml : yamls) {
            int index = exercises.size();
            exercises.add(ExerciseFile.read(yaml, SourceJson.NO_FILES));
            if (index % ITEMS_AN_ASSIGNMENT == 0) {
                insert(
                        "assignment (course_id, title, opens_at, due_at, late_penalty, attempt_limit, counted, solutions_released)",
                        1,
                        "Homework " + (index / ITEMS_AN_ASSIGNMENT + 1),
                        now.minusDays(20),
                        now.plusDays(1),
                        0,
                        attemptLimit,
                        "BEST",
                        false);
            }
            insert(
                    "exercise_version (title, yaml, created_at)",
                    exercises.get(index).title(),
                    yaml,
                    now);
            insert(
                    "item (assignment_id, version_id, place, points)",
                    index / ITEMS_AN_ASSIGNMENT + 1,
                    index + 1,
                    index,
                    10);
        }
    }

    public static String session(int member) {
        return Secrets.digest("session " + member);
    }

    /** A browser that is signed in as that member. */
    public static Visitor visitor(RunningJar nerode, int member) {
        Visitor visitor = new Visitor();
        visitor.setCookie(nerode.address() + "/", "nerode-session", session(member));
        return visitor;
    }

    public static String path(int item) {
        return "/courses/1/assignments/" + ((item - 1) / ITEMS_AN_ASSIGNMENT + 1) + "/items/" + item;
    }

    /** Every student answers every item {@code each} times, with answers drawn from {@code answers}. */
    public void answer(int each, Function<Exercise, Source> answers) throws SQLException {
        Map<List<Object>, Grade> grades = new HashMap<>();
        Random random = new Random(1);
        OffsetDateTime start = OffsetDateTime.now(ZoneOffset.UTC).minusDays(15);
        for (int member = 2; member <= students + 1; member++) {
            for (int item = 1; item <= exercises.size(); item++) {
                Exercise exercise = exercises.get(item - 1);
                OffsetDateTime received = start.plusSeconds(random.nextInt(1_000_000));
                BigDecimal best = BigDecimal.ZERO;
                Integer solvedAt = null;
                List<Source> given = new ArrayList<>();
                for (int attempt = 1; attempt <= each; attempt++) {
                    Source answer = answers.apply(exercise);
                    Grade grade = grades.computeIfAbsent(List.of(item, answer), key -> exercise.grade(answer));
                    best = best.max(grade.credit().share());
                    solvedAt = solvedAt == null && grade.verdict().isRight() ? Integer.valueOf(attempt) : solvedAt;
                    given.add(answer);
                }
                insert(
                        "mark (member_id, item_id, attempts_used, awaiting_review, solved, late, earned, override_reason, solved_at_attempt)",
                        member,
                        item,
                        each,
                        0,
                        solvedAt != null,
                        false,
                        best.multiply(BigDecimal.TEN),
                        "",
                        solvedAt);
                for (int attempt = 1; attempt <= each; attempt++) {
                    Source answer = given.get(attempt - 1);
                    Grade grade = grades.get(List.of(item, answer));
                    insert(
                            "submission (member_id, item_id, version_id, once_key, trial, received_at, answer_kind, answer_text, file_name, verdict, result_json, credit, review_note, mistake)",
                            member,
                            item,
                            item,
                            "k" + attempt,
                            false,
                            received.plusMinutes(attempt),
                            answer.kind().name(),
                            answer.text(),
                            "",
                            grade.verdict().id(),
                            grade.toJson(),
                            grade.credit().share(),
                            "",
                            Submission.mistakeIn(grade));
                }
            }
        }
    }

    /** A DFA with up to three slips, as a table. */
    public static Source attemptAt(Exercise exercise, Random random) {
        Dfa dfa = exercise.minimalDfa().orElseThrow();
        for (int slips = random.nextInt(4); slips > 0; slips--) {
            dfa = Samples.slipped(random, dfa);
        }
        return Source.file(OutputFormat.TABLE.write(NamedAutomaton.of(dfa.toNfa(Budget.standard())), new Notes()));
    }

    public static String yaml(String condition) {
        return "title: Generated exercise\nprompt: P\nalphabet: ab\nanswer: [dfa, regex]\ntarget:\n  language: "
                + condition + "\n";
    }

    /** Tables are filled in the order of their first rows, so that keys exist before they are referred to. */
    public void insert(String into, Object... values) throws SQLException {
        if (!inserts.containsKey(into)) {
            inserts.put(
                    into,
                    connection.prepareStatement(
                            "insert into " + into + " values (?" + ", ?".repeat(values.length - 1) + ")"));
        }
        for (int i = 0; i < values.length; i++) {
            inserts.get(into).setObject(i + 1, values[i]);
        }
        inserts.get(into).addBatch();
        if (++rows % 5000 == 0) {
            flush();
        }
    }

    private void flush() throws SQLException {
        for (PreparedStatement insert : inserts.values()) {
            insert.executeBatch();
        }
        connection.commit();
    }

    @Override
    public void close() throws SQLException {
        flush();
        connection.setAutoCommit(true);
        try (connection;
                Statement statement = connection.createStatement()) {
            statement.execute("analyze");
        }
    }

    /** The first column of the first row. */
    public static long count(Path folder, String query) throws SQLException {
        try (Connection connection = RunningJar.connect(folder);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            rows.next();
            return rows.getLong(1);
        }
    }
}
