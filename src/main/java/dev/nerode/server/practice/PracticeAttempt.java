package dev.nerode.server.practice;

import dev.nerode.server.answer.StoredAnswer;
import jakarta.persistence.Entity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** An answer sent without signing in. It belongs to a browser. */
@Entity
public class PracticeAttempt extends StoredAnswer {
    public String browser = "";
    public String exercise = "";
    /** The size of its answer and result, in thousands of characters and rounded up. */
    public int weight;

    void weigh() {
        weight = (answerText.length() + resultJson.length()) / 1000 + 1;
    }

    static List<PracticeAttempt> latest(String browser, String exercise, String variant, int most) {
        return find("browser = ?1 and exercise = ?2 and variant = ?3 order by id desc", browser, exercise, variant)
                .range(0, most - 1)
                .list();
    }

    static Optional<PracticeAttempt> owned(String browser, String exercise, long id) {
        return find("browser = ?1 and exercise = ?2 and id = ?3", browser, exercise, id)
                .firstResultOptional();
    }

    static long countOf(String browser, String exercise, String variant) {
        return count("browser = ?1 and exercise = ?2 and variant = ?3", browser, exercise, variant);
    }

    static List<String> variants(String browser, String exercise) {
        return getEntityManager()
                .createQuery(
                        "select distinct variant from PracticeAttempt where browser = ?1 and exercise = ?2",
                        String.class)
                .setParameter(1, browser)
                .setParameter(2, exercise)
                .getResultList();
    }

    /** For each exercise that this browser has tried, whether it has solved it. */
    static Map<String, Boolean> progress(String browser) {
        return getEntityManager()
                .createQuery(
                        "select distinct exercise, verdict from PracticeAttempt where browser = ?1", Object[].class)
                .setParameter(1, browser)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(row -> (String) row[0], row -> "equal".equals(row[1]), Boolean::logicalOr));
    }
}
