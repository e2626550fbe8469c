package dev.nerode.format.read;

import static dev.nerode.format.Answers.assertRefused;
import static dev.nerode.format.read.Readings.assertClean;
import static dev.nerode.format.read.Readings.assertNoted;

import org.junit.jupiter.api.Test;

class AutomataLibReaderTest {
    private static final String CALL = "DFA(states={'p','q'}, input_symbols={'a','b'}, transitions={'p':{'a':'q'}},"
            + " initial_state='p', final_states={'q'})";
    private static final String FILE = "from automata.fa.dfa import DFA\ndfa = " + CALL + "\n";
    private static final String BOUND = "ends = {'q'}\n%s\ndfa = " + CALL.replace("{'q'}", "ends");

    @Test
    void readsWhatStudentsWriteAroundTheCall() {
        assertClean("""
                #!/usr/bin/env python3
                '''It's not DFA(states=...) yet.'''
                from automata.fa.dfa import DFA
                from visual_automata.fa.dfa import VisualDFA

                def answer() -> DFA:
                    \"""One a.\"""
                    machine: DFA = %s
                    return machine

                if __name__ == "__main__":
                    dfa = answer()
                    for word in ["a", "ab"]:
                        print(f"{word}:\\t", dfa.accepts_input(word), word in dfa)
                    print(dfa, dfa.states)
                    picture = VisualDFA(dfa)
                    picture.show_diagram(view=True)
                """.formatted(CALL), "a");
        assertClean("Visual" + CALL, "a");
        assertClean("return automata.fa.dfa." + CALL.replace("})", "}, allow_partial=True,)"), "a");
    }

    @Test
    void readsEveryKindOfLiteral() {
        assertClean("""
                states = frozenset([0, 1, -1]); sigma = set("ab")
                last: set[int] = {1}
                moves = {0: {'\\x61': [0, 1], "": (-1,)}, 1: {}, -1: {r'b': last, 'a': set()},}
                print(moves)
                n = NFA(states=states, input_symbols=sigma, transitions=moves, initial_state=(0), final_states=last)
                """, "a*[ab]");
        assertClean("""
                DFA(states={(0, 0), frozenset({'x', 'y'})}, input_symbols=['a'], initial_state=(0, 0),
                    transitions={(0, 0): {'a': frozenset({'y', 'x'})}, frozenset({'x', 'y'}): {'a': (0, 0)}},
                    final_states={(0, 0)})""", "(aa)*");
        assertClean(FILE.replaceAll("\\w+=", ""), "a");
        assertNoted(FILE.replace("{'q'}", "{}"), "[^ab]", "`final_states`");
    }

    @Test
    void refusesWhatIsComputedWithItsLine() {
        assertRefused(FILE.replace("{'p','q'}", "{s for s in 'pq'}"), "line 2", "computed", "never runs");
        assertRefused(FILE.replace("{'q'}", "{'q'} | {'p'}"), "line 2", "`|`");
        assertRefused(FILE.replace("{'q'}", "{f'{x}'}"), "line 2");
        assertRefused(FILE.strip() + ".complement()", "line 2", "`complement`");
        assertRefused(FILE.replace("= DFA", "= ~DFA"), "line 2");
        assertRefused("from automata.fa.nfa import NFA\nn = NFA.from_regex('a')", "line 2", "computes");
    }

    @Test
    void refusesAVariableThatMayChange() {
        assertClean(BOUND.formatted("other = 3"), "a");
        assertNoted(BOUND.formatted("") + "\nends.clear()", "a", "Line 4");
        for (String change : new String[] {
            "ends.add('p')",
            "ends |= {'p'}",
            "ends = {'p'}",
            "ends = {'q'}",
            "x, ends = 1, {'p'}",
            "alias = ends",
            "for ends in []: pass",
            "def f(ends=3): pass",
            "print(ends.pop())",
            "print(grow(ends))"
        }) {
            assertRefused(BOUND.formatted(change), "line 2", "`ends`");
        }
    }

    @Test
    void followsTheResult() {
        for (String change : new String[] {
            "dfa = dfa.complement()", "answer = ~dfa", "dfa.final_states.add('p')", "dfa = other", "return dfa | x"
        }) {
            assertRefused(FILE + change, "line 3");
        }
        assertRefused(FILE + "same = dfa\nanswer = same.complement()", "line 4");
        assertRefused("def f():\n  return " + CALL + "\nanswer = f().complement()", "line 3");
        assertRefused("def f():\n  return " + CALL + "\nx = 1\nanswer = ~f()", "line 4");
        assertRefused("class A:\n  def f(self):\n    return " + CALL + "\nanswer = A().f().complement()", "line 4");
        assertRefused("def f():\n  d = " + CALL + "\n  def g():\n    pass\n  return d\nx = ~f()", "line 6");
        assertNoted(FILE + "small = dfa.minify()", "a", "Line 3");
        assertNoted(FILE + "submit(flip(dfa))", "a", "Line 3");
        assertNoted(FILE + "other = NFA.from_regex('b')", "a", "Line 3");
        assertNoted(FILE + "exec('dfa = ~dfa')", "a", "Line 3");
        assertNoted(FILE + "state p accepts too", "a", "not read");
    }

    @Test
    void settlesNoDoubtInSilence() {
        assertRefused(FILE + "second = " + CALL, "2 automata", "lines 2 and 3");
        assertRefused(FILE.replace("'a':'q'", "'a':'q', 'a':'p'"), "`a` appears twice");
        assertRefused(FILE.replace("{'p','q'}", "{'p' 'q'}"), "comma is missing");
        assertRefused(FILE.replace("{'p','q'}", "{'p','q',1,'1'}"), "both called `1`");
        assertRefused(FILE.replace("final_states", "final_state"), "Did you mean `final_states`?");
        assertRefused(FILE.replace(", final_states={'q'}", ""), "`final_states`");
        assertRefused(FILE.replace("'p'", "‘p’"), "straight quotes");
        assertRefused(FILE.replace("DFA", "NPDA"), "pushdown");
        assertNoted(FILE.replace("{'a','b'}", "{'b'}"), "a", "does not list");
        assertNoted(FILE.replace("'a':", "' ':"), "()", "spaces");
    }

    @Test
    void keepsTheLimits() {
        assertRefused(FILE + "[".repeat(100_000), "250 levels");
        assertRefused(BOUND.replace("{'q'}", "ends").formatted(""), "250 levels");
        StringBuilder doubling = new StringBuilder("v0 = 'q'\n");
        for (int i = 1; i < 60; i++) {
            doubling.append("v%d = (v%2$d, v%2$d)\n".formatted(i, i - 1));
        }
        assertRefused(doubling + CALL.replace("{'q'}", "v59"), "over the limit");
    }
}
