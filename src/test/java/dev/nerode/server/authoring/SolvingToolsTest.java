package dev.nerode.server.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.grading.exercise.Library;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolvingToolsTest {
    private static final Library LIBRARY = Library.bundled();

    private static List<String> ways(String id, Library practice) {
        return SolvingTools.of(LIBRARY.find(id).orElseThrow().family(), practice);
    }

    @ParameterizedTest
    @CsvSource({
        "closure/complement, the workbench builds it from a condition",
        "subsets/first-subsets, the workbench runs the subset construction from what is given",
        "minimisation/merge-states, the workbench builds the minimal DFA from what is given",
        "kleene/regex-to-dfa, the workbench builds it from what is given",
        "regexes/star-of-a-sum, the workbench compares the two languages from what is given"
    })
    void namesTheTwinAndTheConstruction(String id, String workbench) {
        String title = LIBRARY.find(id).orElseThrow().family().title();
        assertThat(ways(id, LIBRARY)).containsExactly("practice has its twin, “" + title + "”", workbench);
    }

    @Test
    void noToolPlaysAPumpingGameThatPracticeLacks() {
        String id = "non-regularity/pump-a-regex";
        assertThat(ways(id, LIBRARY)).singleElement().asString().startsWith("practice");
        assertThat(ways(id, LIBRARY.without(Set.of(id)))).isEmpty();
    }
}
