package dev.nerode.format.read;

import static dev.nerode.format.Answers.assertDenotes;
import static dev.nerode.format.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MermaidFlowchartReaderTest {
    /** A pilcrow is a line break, and the statements begin on line 4. */
    private static String chart(String statements) {
        return "graph LR\ni[ ] --> p((p))\nq(((q)))\n" + statements.replace('¶', '\n');
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " is ", textBlock = """
            p--a-->q is a
            p -- "a, b" ---> q is a|b
            p --> |a| q is a
            p -->¶|"a¶b"| q is a|b
            p-.a.->q -.->|b| q is ab*
            p == a ==> q ==>|b| q is ab*
            p <-->|a| q is a(aa)*
            p <-- a --> q is a(aa)*
            p -->|a| r & q; r & q -->|b| q; is ab*
            p -->|"a<br>#98;"| q is a|b
            p -->|&epsilon;| q is ()
            p -->|"`**a**`"| q is a
            p -->|a| r@{ shape: dbl-circ, label: "r" } -->|b| q is ab?
            p -->|a| r(("(1,2)")):::big -->|b| q¶linkStyle 0,1 stroke:red is ab
            subgraph one [First part]¶direction TB¶p -->|a| q¶end is a
            p -->|a| q¶p ~~~ q is a
            p -->|a| q¶p --> f[ ] is a?
            """)
    void readsWithoutANote(String statements, String regex) {
        assertThat(assertDenotes(chart(statements), regex)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "start(((Start))) --> p",
                "S([start]) --> p",
                "S((Start)) --> p",
                "x(( )) --> p",
                "x[\" \"] -->|start| p",
                "x@{ shape: sm-circ } --> p",
                "x:::gone --> p; classDef gone display: none"
            })
    void aMarkerIsNoState(String start) {
        String chart = "flowchart TD;" + start + "\np((p)) -->|a| q(((q)))";
        assertThat(assertDenotes(chart, "a")).isEmpty();
    }

    @Test
    void aStateMayBeCalledStart() {
        assertThat(assertDenotes("graph LR\ni[ ] --> start(((Start))) -->|a| start", "a*"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " says ", textBlock = """
            p ---|a| q says line 5, no arrow tip
            p -- a --x q says no arrow tip
            p ~~~|b| q says invisible
            look[Look here] --> p says `Look here` was not read as a state
            legend[A legend] says A legend
            p:::accepting says in spite of
            r(((r))) -->|a| r((r)) says loses its double circle
            """)
    void notesWhatIsNotRead(String statements, String says) {
        assertThat(assertDenotes(chart("p -->|a| q¶" + statements), "a")).anyMatch(note -> note.contains(says));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " says ", textBlock = """
            p -> q says Write a move as
            p --> q : a says `: a`
            p <--- q says only to the left
            p -->|a q says a state should stand
            r(((r)) --> q says `)))`
            subgraph s¶r¶end¶p -->|a| s says used as a state
            """)
    void refusesWithTheLine(String statements, String says) {
        assertRefused(chart(statements), "line 4", says);
    }
}
