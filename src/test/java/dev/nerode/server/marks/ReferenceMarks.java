package dev.nerode.server.marks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.text.Json;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Works out an assignment's marks from the stored facts in plain SQL and arithmetic, with none of the ledger's code.
 */
final class ReferenceMarks {
    private record Answer(String verdict, BigDecimal credit, boolean late) {
        boolean right() {
            return verdict.equals("equal") || (verdict.equals("undecided") && credit.intValue() == 1);
        }
    }

    private ReferenceMarks() {}

    /** Returns how many marks it compared. */
    static int check(Connection connection, long assignmentId) throws SQLException {
        int compared = 0;
        try (Statement query = connection.createStatement();
                ResultSet mark = query.executeQuery("""
                        select k.*, i.points, a.late_penalty, a.counted,
                            greatest(
                                coalesce(d.due_at, a.due_at) + coalesce(x.extra_days, 0) * interval '24' hour,
                                coalesce(e.due_at, d.due_at, a.due_at)) as own_due
                        from mark k join item i on i.id = k.item_id join assignment a on a.id = i.assignment_id
                        left join section_student p on p.member_id = k.member_id
                        left join section_dates d on d.assignment_id = a.id and d.section_id = p.section_id
                        left join accommodation x on x.member_id = k.member_id
                        left join extension e on e.assignment_id = a.id and e.member_id = k.member_id
                        where a.id = """ + assignmentId)) {
            for (; mark.next(); compared++) {
                assertThat(stored(mark))
                        .as("member %s, item %s", mark.getLong("member_id"), mark.getLong("item_id"))
                        .isEqualTo(expected(mark, answers(connection, mark)));
            }
        }
        return compared;
    }

    private static List<Object> stored(ResultSet mark) throws SQLException {
        return Arrays.asList(
                mark.getBigDecimal("earned"),
                mark.getBigDecimal("override_points"),
                mark.getBoolean("late"),
                mark.getBoolean("solved"),
                mark.getLong("attempts_used"),
                mark.getLong("awaiting_review"));
    }

    private static List<Object> expected(ResultSet mark, List<Answer> all) throws SQLException {
        BigDecimal points = mark.getBigDecimal("points");
        int penalty = mark.getInt("late_penalty");
        Function<Answer, BigDecimal> score = answer -> points.multiply(answer.credit())
                .multiply(BigDecimal.valueOf(answer.late() ? 100 - penalty : 100))
                .divide(BigDecimal.valueOf(100), 2, RoundingMode.HALF_UP);
        List<Answer> credited =
                all.stream().filter(answer -> answer.credit() != null).toList();
        List<Answer> eligible = mark.getString("counted").equals("LAST") && !credited.isEmpty()
                ? List.of(credited.get(credited.size() - 1))
                : credited;
        BigDecimal earned =
                eligible.stream().map(score).max(Comparator.naturalOrder()).orElse(null);
        BigDecimal given = mark.getBigDecimal("override_given");
        BigDecimal override = given == null || given.signum() == 0
                ? given
                : given.multiply(points).divide(mark.getBigDecimal("override_out_of"), 2, RoundingMode.HALF_UP);
        return Arrays.asList(
                earned,
                override,
                eligible.stream()
                        .filter(answer -> score.apply(answer).equals(earned))
                        .limit(1)
                        .anyMatch(Answer::late),
                eligible.stream().anyMatch(Answer::right),
                credited.stream()
                        .filter(answer -> !answer.verdict().equals("undecided"))
                        .count(),
                all.stream()
                        .filter(answer ->
                                answer.credit() == null && answer.verdict().equals("undecided"))
                        .count());
    }

    private static List<Answer> answers(Connection connection, ResultSet mark) throws SQLException {
        List<Answer> answers = new ArrayList<>();
        try (Statement query = connection.createStatement();
                ResultSet row = query.executeQuery("select s.*, n.credit as noted from submission s"
                        + " left join mistake_note n on n.item_id = s.item_id and n.mistake = s.mistake"
                        + " where s.member_id = " + mark.getLong("member_id") + " and s.item_id = "
                        + mark.getLong("item_id")
                        + " order by s.received_at, s.id")) {
            while (row.next()) {
                boolean late = row.getObject("received_at", OffsetDateTime.class)
                        .isAfter(mark.getObject("own_due", OffsetDateTime.class));
                answers.add(new Answer(row.getString("verdict"), credit(row), late));
            }
        }
        return answers;
    }

    /** The stored credit is a fact only where a review gave it. */
    private static BigDecimal credit(ResultSet row) throws SQLException {
        BigDecimal kept = row.getBigDecimal("kept_credit");
        String verdict = row.getString("verdict");
        if (verdict.equals("undecided") || verdict.equals("unreadable")) {
            return row.getString("review_note").isEmpty() ? kept : row.getBigDecimal("credit");
        }
        BigDecimal own = Objects.requireNonNullElse(
                row.getBigDecimal("noted"),
                new BigDecimal(
                        Json.parse(row.getString("result_json")).path("credit").asText()));
        return kept == null ? own : own.max(kept);
    }
}
