package dev.nerode.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.Property;
import dev.nerode.format.construction.Demonstration;
import dev.nerode.format.construction.Method;
import dev.nerode.format.construction.Outcome;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.construction.ProductConstruction;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.RegexPrinter;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An alphabet of long symbols behaves as its renaming to single letters does. */
class LongSymbolsTest {
    private static final String TOKENS = "if then id";
    private static final String COLUMNS = "[00] [01] [10] [11]";
    private static final List<String> ALPHABETS = List.of(
            TOKENS,
            COLUMNS,
            "[0,10] [10,0] x",
            "00 01 1",
            "eps lambda else",
            "e p so o",
            "state to input start",
            "final initial",
            "Sa ID q0",
            "( ) id +",
            "id , ;",
            "|| && ** ++",
            "<= == -> :=",
            "(a,b) (b,a)",
            "*) (* ^2 ?!",
            "é😀 😀é $x",
            "only");

    private static Alphabet alphabet(String symbols) {
        return Alphabet.ofSymbols(List.of(symbols.split(" ", -1)));
    }

    private static Alphabet letters(Alphabet like) {
        return Alphabet.of("abcd".substring(0, like.size()));
    }

    /** The minimal DFA's table, which refers to symbols only by their places in the alphabet. */
    private static String table(FiniteAutomaton automaton) {
        Dfa minimal = Minimisation.minimise(automaton, Budget.standard());
        return minimal.toString().substring(minimal.alphabet().text().length());
    }

    private static Description read(Source source, Dialect dialect, Alphabet alphabet, Notes notes) {
        try {
            return Sources.read(source, dialect).over(alphabet, notes);
        } catch (UnreadableException e) {
            throw new AssertionError("Over " + alphabet + ": " + source.text() + "\n" + e.reason(), e);
        }
    }

    private static String table(Source source, Dialect dialect, Alphabet alphabet) {
        return table(read(source, dialect, alphabet, new Notes()).compile(Budget.standard()));
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void aPrintedRegexReadsAsItsRenaming(Dialect dialect) {
        Property.holds(500, random -> {
            Alphabet symbols = alphabet(Property.pick(random, ALPHABETS));
            long seed = random.nextLong();
            String text = RegexPrinter.print(Samples.regex(new Random(seed), symbols, 3, true), dialect, symbols);
            Alphabet letters = letters(symbols);
            assertThat(table(Source.regex(text), dialect, symbols))
                    .as("%s over %s", text, symbols)
                    .isEqualTo(table(Samples.compile(Samples.regex(new Random(seed), letters, 3, true), letters)));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"jflap", "dot", "table", "json", "mermaid", "tikz"})
    void aWrittenAutomatonReadsAsItsRenaming(String format) {
        Property.holds(200, random -> {
            Alphabet symbols = alphabet(Property.pick(random, ALPHABETS));
            long seed = random.nextLong();
            NamedAutomaton automaton = NamedAutomaton.of(Samples.nfa(new Random(seed), symbols, 3));
            String text = OutputFormat.named(format).write(automaton, new Notes());
            assertThat(table(Source.file(text), Dialect.TEXTBOOK, symbols))
                    .as(text)
                    .isEqualTo(table(Samples.nfa(new Random(seed), letters(symbols), 3)));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"thompson", "glushkov", "derivatives", "subset", "state-elimination", "arden", "grammar"})
    void theResultOfAConstructionReadsAsItsRenaming(String method) {
        Property.holds(100, random -> {
            Alphabet symbols = alphabet(Property.pick(random, ALPHABETS));
            long seed = random.nextLong();
            String regex =
                    RegexPrinter.print(Samples.regex(new Random(seed), symbols, 2, false), Dialect.TEXTBOOK, symbols);
            Outcome outcome = Demonstration.of(
                            new Demonstration.Request(
                                    Method.named(method),
                                    List.of(read(Source.regex(regex), Dialect.TEXTBOOK, symbols, new Notes())),
                                    ProductConstruction.Operation.INTERSECTION,
                                    List.of()),
                            Budget.standard())
                    .outcome();
            Alphabet letters = letters(symbols);
            assertThat(table(outcome.source(), Dialect.TEXTBOOK, symbols))
                    .as("%s over %s", outcome.text(), symbols)
                    .isEqualTo(table(Samples.compile(Samples.regex(new Random(seed), letters, 2, false), letters)));
        });
    }

    /** {@code renamed} is a programmer's regex over a, b, c and d. Returns the notes. */
    private static List<String> assertReads(String symbols, Dialect dialect, String text, String renamed) {
        Notes notes = new Notes();
        assertThat(table(read(Source.file(text), dialect, alphabet(symbols), notes)
                        .compile(Budget.standard())))
                .as(text)
                .isEqualTo(table(Source.regex(renamed), Dialect.PROGRAMMER, letters(alphabet(symbols))));
        return notes.list();
    }

    private static void assertClean(String symbols, String text, String renamed) {
        assertThat(assertReads(symbols, Dialect.TEXTBOOK, text, renamed))
                .as(text)
                .isEmpty();
    }

    private static void assertRefused(String symbols, String text, String... says) {
        assertThatThrownBy(
                        () -> Sources.read(Source.file(text), Dialect.TEXTBOOK).over(alphabet(symbols), new Notes()))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContainingAll(says);
    }

    @Test
    void aSymbolIsOneOperandOfARegex() {
        assertClean(TOKENS, "ifid* then^2 + eps", "ac*bb|");
        assertClean(TOKENS, "Answer: $(\\texttt{if} \\mid id)^*$", "(a|c)*");
        assertClean(TOKENS, "i = id + if\ni if i", "[ac]a[ac]");
        assertClean(COLUMNS, "[[00] + [11]]* \\[10\\]", "[ad]*c");
        assertClean("e p so o", "epso", "abc");
        assertClean("x ==", "x == x", "aba");
        assertReads("10 2", Dialect.TEXTBOOK, "2^210", "bba");
        assertReads(COLUMNS, Dialect.PROGRAMMER, "[[00][11]]*\\[10\\]{2}[^[01]]", "[ad]*cc[^b]");
        assertReads("0 1 if", Dialect.PROGRAMMER, "[0-z]", "[ab]");
    }

    @Test
    void aMistypedSymbolIsNamedInFull() {
        assertRefused(TOKENS, "(if thn)*", "`thn` is not in the alphabet");
        assertRefused(TOKENS, "(IF id)*", "Did you mean `if`?");
        assertRefused(COLUMNS, "[00]*[02]", "`[02]` is not in the alphabet");
        assertRefused(COLUMNS, "[0 1]*", "Did you mean `[01]`?");
        assertRefused(COLUMNS, Answers.jflap("p~01~q"), "Did you mean `[01]`?");
        assertRefused(TOKENS, "S -> if S | thn", "`thn` is not in the alphabet");
    }

    @Test
    void aLabelIsAChoiceOnlyWithASeparator() {
        assertClean(TOKENS, Answers.jflap("p~ifid~q"), "ac");
        assertThat(assertReads(TOKENS, Dialect.TEXTBOOK, Answers.jflap("p~if id~q"), "ac"))
                .singleElement()
                .asString()
                .contains("one symbol after another");
        assertClean("[0,1] [1,0]", "stateDiagram\n[*] --> p\np --> q: [0,1], [1,0]\nq --> [*]", "a|b");
        assertClean(COLUMNS, "flowchart LR\nstart[ ] --> p((p))\np -->|\"[00], [11]\"| q(((q)))", "a|d");
        assertClean(COLUMNS, "#states\np\nq\n#initial\np\n#accepting\nq\n#alphabet\n[01]\n#transitions\np:[01]>q", "b");
        assertClean(TOKENS, """
                {"projectType": "FSA", "initialState": 0,
                 "states": [{"id": 0, "isFinal": false}, {"id": 1, "isFinal": true}],
                 "transitions": [{"from": 0, "to": 1, "read": "if id"}]}""", "a|c");
    }

    @Test
    void textFormatsTakeLongSymbols() {
        assertClean(TOKENS, "      if  then  id\n-> p  p   -     q\n * q  -   -     -", "a*c");
        assertClean(TOKENS, "| State | on if | Input `id` |\n|---|---|---|\n| -> p | p | q |\n| *q | - | - |", "a*c");
        assertClean(COLUMNS, "state,\"[00],[11]\",[10]\n->p,p,q\n*q,,", "[ad]*c");
        assertClean(TOKENS, "State Input Next\n->p if p\np id *q", "a*c");
        assertClean(COLUMNS, "Σ = {[00], [01], [10], [11]}\nStart: p\nF = {q}\nδ(p, [00]) = p\nδ(p, [10]) = q", "a*c");
        assertClean(TOKENS, "Start: p\nF = {q}\np --if--> p\np --id--> q", "a*c");
        assertClean(TOKENS, "S -> if S | idA\nA -> then \\mid ε", "a*cb?");
        assertClean("ID x", "I -> ID I | x", "a*b");
    }

    @Test
    void aColumnMayBeALatexMatrix() {
        assertClean(COLUMNS, "$\\begin{bmatrix} 0 \\\\ 1 \\end{bmatrix}^* \\binom{1}{0}$", "b*c");
        assertClean(COLUMNS, """
                \\begin{tikzpicture}
                \\node[state, initial] (p) {p}; \\node[state, accepting, right of=p] (q) {q};
                \\path[->] (p) edge node {$\\begin{bmatrix}1\\\\0\\end{bmatrix},
                  \\left[\\begin{smallmatrix}1\\\\1\\end{smallmatrix}\\right]$} (q);
                \\end{tikzpicture}""", "c|d");
    }

    @Test
    void aDiagramStacksTheRowsOfAColumn() {
        NamedAutomaton automaton = read(
                        Source.file(Answers.jflap("p~[&lt;1]~q")), Dialect.TEXTBOOK, alphabet("[<1]"), new Notes())
                .asAutomaton(Budget.standard());
        assertThat(OutputFormat.SVG.write(automaton, new Notes()))
                .containsSubsequence(">&lt;</text>", ">1</text>", "class=\"brackets\"");
    }
}
