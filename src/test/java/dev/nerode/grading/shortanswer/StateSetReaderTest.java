package dev.nerode.grading.shortanswer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateSetReaderTest {
    private static String read(String states, String typed) {
        List<String> names = List.of(states.split(" ", -1));
        return new StateSetReader(names)
                .read(typed).stream().mapToObj(names::get).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                p q r     | {p,q}                | p q
                p q r     | q p                  | p q
                p q r     | [ r; p, p ]          | p r
                p q r     | (p, q and r)         | p q r
                p q r     | ECLOSE(p) = {p, r}.  | p r
                q0 q1     | δ̂(q0, ab) = Q1       | q1
                q1 Q1     | Q1                   | Q1
                p q r     | rp                   | p r
                p q r     | ｛p，q｝              | p q
                q0 q1 q10 | q10q0                | q0 q10
                q0 q1 q10 | $\\{q_{10}, q_1\\}$  | q1 q10
                q0 q1 q10 | {q₀, q₁₀}            | q0 q10
                q_0 q_1   | q1                   | q_1
                p p'      | p’                   | p'
                p q pq    | pq                   | pq
                p P       | P                    | P
                1 2 3     | 13                   | 1 3
                1 2 12    | 12                   | 12
                0 1       | 0                    | 0
                p q       | ∅                    | ""
                p q       | { }                  | ""
                p q       | \\emptyset           | ""
                p q       | Empty set            | ""
                p q       | -                    | ""
                p ∅       | {∅}                  | ∅
                p ∅       | {}                   | ""
                """)
    void aSetIsReadHoweverItIsWritten(String states, String typed, String meant) {
        assertThat(read(states, typed)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                p q       | {p,x}     | `x` is not a state. The states are `p`, `q`.
                p q       | Q         | is not a state
                p q       | 0         | is not a state
                p q       | ε         | is not a state
                p q       | {p,q      | is not a state
                p q       | {p},{q}   | is not a state
                p q r     | p-r       | is not a state
                p q       | not p     | is not a state
                p q       | {∅}       | with nothing inside
                p q       | {,}       | names no state
                p ∅       | ∅         | could be the empty set
                1 2 3     | 11        | is not a state
                1 2 11    | 12        | is not a state
                q1 q2     | q12       | is not a state
                a ab bc c | abc       | two ways
                a d n     | a and d   | two ways
                """)
    void whatCouldBeMisreadIsRefused(String states, String typed, String reason) {
        assertThatThrownBy(() -> read(states, typed))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(reason);
    }
}
