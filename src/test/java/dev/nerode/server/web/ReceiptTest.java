package dev.nerode.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReceiptTest {
    private static final Instant FIRST = Instant.parse("2030-01-14T22:59:59Z");

    @ParameterizedTest
    @CsvSource({"a*, PT23H59M, true", "a*, PT24H, false", "b*, PT1S, false", "a*, PT-1S, false"})
    void aReceiptHoldsForItsOwnAnswerAndForADay(String answer, Duration later, boolean holds) {
        Receipt first = Receipt.of(FIRST, "a*");
        Receipt again = Receipt.of(FIRST.plus(later), answer);
        assertThat(again.orEarlier(first)).isEqualTo(holds ? first : again);
    }
}
