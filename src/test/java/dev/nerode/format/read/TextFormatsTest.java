package dev.nerode.format.read;

import static dev.nerode.format.Answers.assertDenotes;
import static dev.nerode.format.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.Answers;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormatsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "S -> aS | bS | a",
                "# ends in a\nS → a S\n  | b S\n  | a End\nEnd → λ",
                "<start> ::= a<start> | b<start> | a",
                "S -> Xa\nX -> Xa | Xb | eps",
                "q0 -> aq1 | bq0\nq1 -> aq1 | bq0 | ε",
                "S -> T\nT -> aT | bT | aa | a | bD",
                "$S \\to aS \\mid bS$\n$S \\rightarrow a$.",
                "$$\n\\begin{aligned} S &\\to \\texttt{a}S \\\\ &\\mid b\\,S \\mid aA_{1} \\\\ A_1 &\\to \\varepsilon \\end{aligned}\n$$",
                "- `S -> aS | bS`\n- `S -> a`",
                "S → aS, S → bS; S → a.",
                "S -> aS | bS | aT\nT -> $",
                "VN = {S, T},\nVT = {a, b},\nP = {\n  S → aT | bS,\n  T → aT | bS | ε\n}",
                "G = ({S, T}, {a, b}, P, T) with P = { S -> ε, T -> aT | bT | aS }",
                "Start symbol: T\nProductions:\n1. S -> ε\n2. T -> aT \\| bT \\| aS",
                "```\nA -> ε\nS -> aS | bS | aA\n```\nStart symbol: S",
                "G = ({A, S}, {a, b}, {A → ε, S → aS | bS | aA}, S)",
                "The grammar has these rules:\nA → ε<br>\nS → aS | bS | aA // loops\nwhere S is the start symbol.",
                "\\[ P = \\{S \\to aS,\\ S \\to bS,\\quad S \\to a\\} \\]",
                "\\begin{align*}\nS &\\to aS \\mid bS \\\\\n &\\to a\n\\end{align*}",
                "**S** → a**S** | bS | a",
                "My grammar:\n\n```\nS -> aS | bS | a\n```",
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
        assertRefused("S -> aS\nabbS", "line 2");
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
    void readsWhatGraphvizDraws() {
        assertThat(assertDenotes(dot("s -> t [label=a, dir=both]"), "a(aa)*")).isEmpty();
        assertThat(assertDenotes(dot("edge [dir=back]; t -> s [headlabel=\"a|b\"]"), "a|b"))
                .isEmpty();
        assertThat(assertDenotes(dot("s -> t [label=\"$\\{a, b\\}$\"]; t -> t [label=Σ]"), ".+"))
                .isEmpty();
        assertThat(assertDenotes("digraph { s [style=\"state, initial above, accepting\"] }", "ε"))
                .isEmpty();
        assertThat(Answers.automaton(dot("s [pos=\"1,2!\"]; t [pos=\"30,40\"]; s -> t"))
                        .states())
                .map(State::position)
                .containsExactly(Point.of(30, -40), Point.of(72, -144));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", textBlock = """
            s -> t [label=a, taillabel=b] ~ `b` was not read
            s -> t [label=a+a] ~ outside quotes
            s -> t [label=a]; t -> u [label=a]; u [color=red] ~ marks nothing
            s -> t [label=a]; t -> u [label=a]; u [label="*u"] ~ not drawn as accepting
            s -> t [label=a, dir=none] ~ No arrowhead
            s -> t [label=a]; s -> t [label=b, style=invis] ~ invisible
            s -> t [label=a]; t -> s [label="∅"] ~ no move
            s -> u [label="$"]; u -> t [label=a] ~ ε move
            s -> t [label=a]; s [accepting=true] ~ no attribute `accepting`
            s -> t [label=a]; t_ [shape=doublecircle] ~ No arrow enters or leaves `t_`
            """)
    void notesWhatItDoesNotReadInDot(String statements, String says) {
        assertThat(assertDenotes(dot(statements), "a"))
                .singleElement()
                .asString()
                .contains(says);
    }

    private static String dot(String statements) {
        return "digraph { i [shape=point]; t [shape=doublecircle]; i -> s; " + statements + " }";
    }

    @Test
    void anAutomatonWithNoAcceptingStateAlwaysGetsANote() {
        assertThat(List.of(
                        "digraph { start -> s; s [color=red] }",
                        "a b\n->s s s",
                        Answers.jflap("p~a~q").replace("<final/>", ""),
                        "{'states':['s'],'initial':'s','accepting':[],'transitions':[]}"))
                .allSatisfy(text -> assertThat(assertDenotes(text, "[]").get(0)).startsWith("No state is accepting"));
    }

    @Test
    void readsTheOneCodeBlockAndNamesTheProseAroundIt() {
        assertThat(assertDenotes("# Task 2\n\n~~~\na*b\n~~~\n", "a*b")).isEmpty();
        assertThat(assertDenotes("Its complement:\n```regex\na*b\n```\nThanks!", "a*b"))
                .containsExactly("This text was not read: `Its complement:`, `Thanks!`.");
        assertThat(assertDenotes("```dot\ndigraph { start -> s; s -> t [label=a] }\n```\nAccepting state: t", "a"))
                .isEmpty();
        assertRefused("Mine:\n```\nac\n```", "line 3, character 2");
        assertRefused("```\na\n```\nor\n```\nb\n```", "more than one code block");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "I could not solve this one, sorry.",
                "My automaton has a start state\nand two more.\n* one is dead\n* one is not",
                "@startuml\n[*] --> p\np --> q : a\nq --> [*]\n@enduml",
                "states: [p, q]\ninitial: p\nmoves:\n  - [p, a, q]",
                "public class Main { int state = 0; }",
                "Name,Mark\nAda,10\nBo,7",
                "| Name | Mark |\n|---|---|\n| Ada | 10 |",
                "p0 -> p1 : a\np1 -> p0 : b",
                "q0 a q1\nq1 b q0",
                "{\"cells\": []}",
            })
    void textInNoFormatIsToldSo(String text) {
        assertRefused(text, "no format that Nerode recognises", "JFLAP", "a transition table");
    }

    @Test
    void aRegexWithAFaultIsStillARegex() {
        assertRefused("(a+b)*c", "`c` is not in the alphabet");
        assertRefused("(xyz)*", "`x` is not in the alphabet");
        assertRefused("a or b", "For “or”");
    }

    @Test
    void takesWhatIsLeftForARegex() {
        assertDenotes("{a,b}*a\n", ".*a");
        assertDenotes("X = a + b\nX* a", ".*a");
        assertDenotes("Name: Bo\n$a^*b$\nThis needs no proof.", "a*b");
        assertDenotes("\uFEFF" + dot("s -> t [label=a]"), "a");
        assertRefused(" \n", "empty");
    }
}
