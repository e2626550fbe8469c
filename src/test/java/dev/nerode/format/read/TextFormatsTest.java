package dev.nerode.format.read;

import static dev.nerode.format.Answers.assertDenotes;
import static dev.nerode.format.Answers.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormatsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a b\n->s t s\n*t t s",
                "Question 4\n\nδ a b\n-------\n→ s t s\nt* t s\n",
                "\ta\tb\n>s\tt\ts\n*t\tt\ts",
                "\t\ta\t\tb\n-> s\t\tt\t\ts\n* t\tt\ts",
                "| State | a | b |\n|:--|:-:|--:|\n| `->s` | t | s |\n| \\*t | t | s |",
                "| | δ | a | b |\n|-|-|-|-|\n| → | s | t | s |\n| * | t | t | s |",
                "sep=;\nMy answer;;\n;;\nState;a;b\n'->s;t;s\n*t;t;s\n;;",
                ",,,\n,Q,a,b\n,\"->s\",t,s\n,*t,t,s",
                "state,initial,accepting,a,b\ns,yes,no,t,s\nt,,x,t,s",
                "  a b\n->0 1 0\n*1 1 0",
                "a b ε\n->s {s, t} s -\nt ∅ {} u\n*u - - -",
                "a b\n->s s,t s\n*t - -",
                ",a,b\n->s,{s,t},s\n*t,,",
                "a b\n->{s} {t,s} {s}\n*{s,t} {s, t} {s}",
                "a b\n->{s} t,s s\n*{s,t} s,t {s}",
                "| | a | b |\n| ->s | {t,s} | {s} |\n| *s,t | t, s | s |",
                "a b\n->s s,t s\n*t - -\n*{s,t} {s,t} {s,t}",
                "```text\n| | a | b |\n| → **s** | t | s |\n| * **t** | t | s |\n```\n",
                "  b a\n* t s t\n-> s s t",
            })
    void readsTables(String table) {
        assertDenotes(table, ".*a");
    }

    @Test
    void namesATablesFault() {
        assertRefused("a b\ns t s\n*t t s", "no initial state");
        assertRefused("a b\n->s t s\n*t t", "line 3", "one cell under each heading");
        assertRefused("a b\n->s t x\n*t t s", "row `s`", "column `b`", "`x` is not a state");
        assertRefused("a b\n->s s s\n*s s s", "Two rows are named `s`");
        assertRefused("a b\n->s t s\n(t) t s", "has a mark in its name");
        assertRefused("a b\n->s t s\n*T t s", "Did you mean `T`");
        assertRefused("a c\n->s s s", "`c` is not in the alphabet");
        assertRefused("a a\n->s s s", "two columns");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "S -> aS | bS | a",
                "# ends in a\nS → a S\n  | b S\n  | a End\nEnd → λ",
                "<start> ::= a<start> | b<start> | a",
                "S -> Xa\nX -> Xa | Xb | eps",
                "q0 -> aq1 | bq0\nq1 -> aq1 | bq0 | ε",
                "S -> T\nT -> aT | bT | aa | a | bD",
            })
    void readsGrammars(String grammar) {
        assertDenotes(grammar, ".*a");
    }

    @Test
    void refusesAGrammarThatIsNotRegularByItsRule() {
        assertRefused("S -> aSb | ε", "not regular", "`S → aSb`");
        assertRefused("S -> SS | a", "not regular", "`S → SS`");
        assertRefused("S -> aT | ε\nT -> Sb", "not regular", "`S → aT`", "`T → Sb`");
        assertRefused("S -> aS | ε\nSa -> b", "not regular", "`Sa → b`");
        assertRefused("S -> B\nB -> bB | ε\nbB -> b", "not regular", "`bB → b`");
        assertRefused("S -> aS, a", "Put `|` between");
        assertRefused("S -> aS | c", "`S → c`", "`c` is not in the alphabet");
        assertRefused("S -> aS\nwhat now", "line 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "digraph { i [shape=point]; t [shape=doublecircle]; i -> s; s -> s [label=\"a,b\"]; s -> t [xlabel=a] }",
                "/* mine */ strict digraph \"M\" {\n# comment\n__start0 [label=\"\" shape=none]\nt [peripheries=2]\n__start0 -> s\ns -> s [label=\"a\\nb\"]\ns:e -> t:w [label=<<b>a</b>>] }",
                "digraph { { node [shape=doublecircle] t } start -> s; edge [label=a]; s -> {s t}; s -> s [label=b] }",
                "digraph { node [style=invis]; in; out; node [style=solid]; in -> s -> u; u -> u [label=\"a, b\"]; u -> t [label=a]; t -> out }",
                "digraph { node [shape=doublecircle]; 1, 2; node [shape=circle]; \"\" [shape=plaintext]; \"\" -> 0; 0 -> 0 [label=\"a,b\"]; 0 -> 1 [label=a]; 0 -> 2 [style=invis] }",
            })
    void readsDot(String dot) {
        assertDenotes(dot, ".*a");
    }

    @Test
    void namesAFaultInDot() {
        assertRefused("digraph { s -> t [label=a] }", "no initial state");
        assertRefused("graph { s -- t }", "digraph");
        assertRefused("digraph {\n s -> [label=a] }", "line 2");
        assertRefused("digraph { s -> t [label=\"a", "never closed");
        assertRefused("digraph " + "{".repeat(100_000), "250 levels");
    }

    @Test
    void readsBothKindsOfJson() {
        assertDenotes("""
                {"states":["s","t","u"],"initial":["s","u"],"accepting":["t"],
                 "transitions":[["s","a","t"],["u","b","s"],["t","","s"]]}""", "b?a+");
        assertDenotes("""
                // from my notebook
                {"states":[0,1],"input_symbols":["a","b"],"initial_state":0,"final_states":[1],
                 "transitions":{"0":{"a":[0,1],"b":"0"},"1":{}}}""", ".*a");
    }

    @Test
    void namesAFaultInJson() {
        assertRefused(
                "{\"states\":[\"s\"],\"initial\":[\"s\"],\"acepting\":[],\"transitions\":[]}", "no `accepting` key");
        assertRefused(
                "{\"states\":[\"s\"],\"initial\":[\"x\"],\"accepting\":[],\"transitions\":[]}", "`x`", "not listed");
        assertRefused("{\"states\":\n[", "line 2");
        assertRefused("{\"language\":\"all\"}", "needs `states`");
    }

    @Test
    void takesWhatIsLeftForARegex() {
        assertDenotes("{a,b}*a\n", ".*a");
        assertDenotes("X = a + b\nX* a", ".*a");
        assertRefused(" \n", "empty");
    }
}
