package dev.nerode.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormBinderTest {
    private record Example(
            String password,
            @FormField(tidy = true) String login,
            boolean neverLower,
            @FormField(label = "The limit") Optional<Integer> limit,
            Optional<String> group,
            @FormField(label = "The feature") Optional<Feature> feature,
            @FormField(name = "exercise") List<String> exercises,

            @FormField(name = "points-", label = "The points")
            Map<String, BigDecimal> points) {
        Example {
            limit.ifPresent(number -> Fields.within("The limit", number, 1, 9));
        }
    }

    private static Example bind(Map<String, List<String>> fields) {
        return new FormBinder(fields.keySet(), name -> fields.getOrDefault(name, List.of())).bind(Example.class);
    }

    @Test
    void eachComponentTakesItsField() {
        assertThat(bind(Map.of(
                        "password", List.of(" p "),
                        "login", List.of(" l "),
                        "never-lower", List.of(""),
                        "limit", List.of(" 3"),
                        "group", List.of(""),
                        "feature", List.of("practice"),
                        "exercise", List.of("a", "b"),
                        "points-12", List.of("2,5"))))
                .isEqualTo(new Example(
                        " p ",
                        "l",
                        true,
                        Optional.of(3),
                        Optional.of(""),
                        Optional.of(Feature.PRACTICE),
                        List.of("a", "b"),
                        Map.of("12", new BigDecimal("2.5"))));
    }

    @Test
    void absentAndBlankFieldsAreEmpty() {
        assertThat(bind(Map.of("limit", List.of(" "))))
                .isEqualTo(new Example(
                        "", "", false, Optional.empty(), Optional.empty(), Optional.empty(), List.of(), Map.of()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "limit|three|The limit must be a whole number.",
                "limit|10|The limit must be from 1 to 9.",
                "points-1||The points must be a number.",
                "feature|all|The feature must be one of `practice`, `workbench`, `comparison`."
            })
    void aRefusalNamesItsField(String field, String value, String detail) {
        assertThatThrownBy(() -> bind(Map.of(field, List.of(Objects.toString(value, "")))))
                .isInstanceOf(Refusal.class)
                .hasMessage(detail);
    }
}
