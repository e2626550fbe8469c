package dev.nerode.server.lti.grades;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Spreadsheet;
import dev.nerode.server.lti.Claims;
import java.math.BigDecimal;
import java.util.Optional;

/** The grade that an LMS shows for a student. */
record Result(double score, double maximum) {
    /** Empty if the LMS lists no result for the student, or one without a score. */
    static Optional<Result> of(String subject, JsonNode results) {
        return results.valueStream()
                .filter(result -> Claims.text(result.path("userId")).equals(subject)
                        && result.path("resultScore").isNumber()
                        && Double.isFinite(result.path("resultScore").asDouble())
                        && Double.isFinite(result.path("resultMaximum").asDouble(1)))
                // The specification makes a missing maximum 1.
                .map(result -> new Result(
                        result.path("resultScore").asDouble(),
                        result.path("resultMaximum").asDouble(1)))
                .findFirst();
    }

    String inWords() {
        return Spreadsheet.number(BigDecimal.valueOf(score)) + " of " + Spreadsheet.number(BigDecimal.valueOf(maximum));
    }
}
