package dev.nerode.theory.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.Property;
import dev.nerode.theory.Naive;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RegexTest {

    private static Regex parse(String text, Dialect dialect, String alphabet) {
        return RegexParser.parse(text, dialect, Alphabet.of(alphabet), new Notes());
    }

    @Test
    void compiledRegexesMatchWhatTheDefinitionSays() {
        Property.holds(500, random -> {
            Regex regex = Samples.regex(random, Samples.AB, 3, true);
            Nfa nfa = Samples.compile(regex, Samples.AB);
            for (String word : Samples.wordsUpTo(Samples.AB, 5)) {
                assertThat(Samples.accepts(nfa, word))
                        .as("%s on %s", regex, word)
                        .isEqualTo(Naive.matches(regex, word));
            }
        });
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void printingAndReadingGivesTheSameTree(Dialect dialect) {
        List<String> alphabets =
                List.of("ab", "01", "epsU", "+-.1", "()a", "()[]", "*|^2", "εΣ∅", "{},$", "lambd", "🙂é");
        Property.holds(3000, random -> {
            Alphabet alphabet = Alphabet.of(Property.pick(random, alphabets));
            Regex regex = Samples.regex(random, alphabet, 4, dialect == Dialect.PROGRAMMER);
            String text = RegexPrinter.print(regex, dialect, alphabet);
            assertThat(RegexParser.parse(text, dialect, alphabet, new Notes()))
                    .as(text)
                    .isEqualTo(regex);
        });
    }

    @Test
    void aRangeOfCountsKeepsItsLanguageInADialectWithoutRanges() {
        Property.holds(300, random -> {
            Regex regex = Samples.regex(random, Samples.AB, 3, true);
            Regex reread = parse(RegexPrinter.print(regex, Dialect.TEXTBOOK, Samples.AB), Dialect.TEXTBOOK, "ab");
            assertThat(Samples.counterexample(Samples.compile(regex, Samples.AB), Samples.compile(reread, Samples.AB)))
                    .isEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", textBlock = """
            TEXTBOOK ~ xy ~ x+y|x∪y U x\\cup y\\mid x ~ x|y|x|y|x|y|x
            SIPSER ~ xy ~ x+y ~ x+y
            TEXTBOOK ~ xy ~ (x+)y+ ~ x+y+
            TEXTBOOK ~ xy ~ x++y ~ x+|y
            TEXTBOOK ~ xy ~ x^+y⁺x^{+} ~ x+y+x+
            TEXTBOOK ~ xy ~ x.y·x∘y\\cdot x\\circ y ~ xyxyxy
            TEXTBOOK ~ xy ~ x∗y^*x\\ast y^{*}x^\\ast ~ x*y*x*y*x*
            TEXTBOOK ~ xy ~ x^3y^{12}x¹⁰y^(2) ~ x{3}y{12}x{10}y{2}
            TEXTBOOK ~ 01 ~ 1^20 ~ 1{2}0
            TEXTBOOK ~ 01 ~ 1^23 1 ~ 1{23}1
            TEXTBOOK ~ 01 ~ 1^{10} ~ 1{10}
            TEXTBOOK ~ x ~ ε ϵ λ Λ e ! () eps epsilon lambda \\epsilon \\varepsilon \\lambda ~ εεεεεεεεεεεεε
            TEXTBOOK ~ x ~ ∅ φ ϕ Ø {} \\emptyset \\varnothing ~ ∅∅∅∅∅∅∅
            TEXTBOOK ~ xy ~ Σ\\Sigma ~ ..
            TEXTBOOK ~ xy ~ [x{x,yy}]* ~ (x(x|yy))*
            TEXTBOOK ~ xy ~ $\\left\\{x,\\,y\\right\\}^*$ ~ (x|y)*
            TEXTBOOK ~ xy ~ \\(\\mathtt{xy}\\) ~ xy
            TEXTBOOK ~ xy ~ （𝑥＋𝐲）＊ ~ (x|y)*
            TEXTBOOK ~ eU+. ~ eU+. ~ eU\\+\\.
            TEXTBOOK ~ é ~ e\u0301* ~ é*
            TEXTBOOK ~ xy ~ R = x+y ~ x|y
            PROGRAMMER ~ xyz ~ ^[x-y][^x]$ ~ (x|y)(y|z)
            PROGRAMMER ~ xy ~ (?:x|)y{,2} ~ (x|ε)y{0,2}
            PROGRAMMER ~ 01 ~ \\d[0-9] ~ (0|1)(0|1)
            """)
    void readsEachSpelling(Dialect dialect, String alphabet, String typed, String meant) {
        assertThat(RegexPrinter.print(parse(typed, dialect, alphabet), Dialect.PROGRAMMER, Alphabet.of(alphabet)))
                .isEqualTo(meant);
    }

    @Test
    void expandsAbbreviations() {
        assertThat(parse("D = 0+1\r\nDD1 = DD\n\nDD1* D", Dialect.TEXTBOOK, "01"))
                .isEqualTo(parse("((0+1)(0+1))*(0+1)", Dialect.TEXTBOOK, "01"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", textBlock = """
            TEXTBOOK ~ a(b+a ~ 1 ~ ( ~ never closed
            TEXTBOOK ~ ab) ~ 2 ~ ) ~ closes nothing
            TEXTBOOK ~ (ab] ~ 3 ~ ] ~ Use `)`
            TEXTBOOK ~ a+*b|* ~ 5 ~ * ~ nothing to repeat
            TEXTBOOK ~ a| ~ 1 ~ | ~ after it
            TEXTBOOK ~ (+a) ~ 1 ~ + ~ before it
            TEXTBOOK ~ a,b ~ 1 ~ , ~ comma
            TEXTBOOK ~ 𝑎𝑐 ~ 2 ~ 𝑐 ~ `c` is not in the alphabet `{a, b}`
            TEXTBOOK ~ aA ~ 1 ~ A ~ Did you mean `a`
            TEXTBOOK ~ a^nb ~ 1 ~ ^n ~ fixed number
            TEXTBOOK ~ aⁿ ~ 1 ~ ⁿ ~ fixed number
            TEXTBOOK ~ a\\sigma ~ 1 ~ \\sigma ~ Did you mean `\\Sigma`
            TEXTBOOK ~ .*a ~ 0 ~ . ~ write `Σ`
            TEXTBOOK ~ ^a$ ~ 0 ~ ^ ~ whole words
            TEXTBOOK ~ a{3} ~ 2 ~ 3 ~ write `^3`
            TEXTBOOK ~ a∨b ~ 1 ~ ∨ ~ For “or”
            PROGRAMMER ~ a∪b ~ 1 ~ ∪ ~ is written `|`
            PROGRAMMER ~ (a)\\1 ~ 3 ~ \\1 ~ back-reference
            PROGRAMMER ~ a{3,2} ~ 1 ~ {3,2} ~ smaller number first
            PROGRAMMER ~ a^2 ~ 1 ~ ^ ~ very start
            PROGRAMMER ~ (?=a) ~ 0 ~ (?= ~ look-arounds
            """)
    void aFaultHasItsSpanAndARemedy(Dialect dialect, String typed, int start, String marked, String says) {
        assertThatThrownBy(() -> parse(typed, dialect, "ab"))
                .isInstanceOfSatisfying(UnreadableException.class, fault -> {
                    assertThat(fault.span()).contains(new Span(start, start + marked.length()));
                    assertThat(fault.reason()).contains(says);
                });
    }

    @Test
    void explainsPrecedenceAndNotesLiberties() {
        Notes notes = new Notes();
        assertThat(RegexPrinter.explain(
                        RegexParser.parse("ab*+e+b^2a+", Dialect.TEXTBOOK, Samples.AB, notes), Samples.AB))
                .isEqualTo("(ab*) ∪ ε ∪ (b²a⁺)");
        assertThat(notes.list()).hasSize(2).anyMatch(note -> note.contains("one or more"));
    }

    @ParameterizedTest
    @CsvSource({"[01]*,only group", "(0|1)+1,one or more", "0{1},not as a count", "!0,no “not”"})
    void notesWhatAProgrammerWouldMeanOtherwise(String typed, String says) {
        Notes notes = new Notes();
        RegexParser.parse(typed, Dialect.TEXTBOOK, Alphabet.of("01"), notes);
        assertThat(notes.list()).singleElement().asString().contains(says);
    }

    @Test
    void anAbbreviationHasOneDefinition() {
        assertThatThrownBy(() -> parse("X = a\nX = b\nX", Dialect.TEXTBOOK, "ab"))
                .hasMessageContainingAll("line 2", "defined twice");
    }

    @Test
    void namesEachLimit() {
        assertThatThrownBy(() -> parse("a".repeat(100_001), Dialect.TEXTBOOK, "a"))
                .hasMessageContaining("100,000 characters");
        assertThatThrownBy(() -> parse("(".repeat(50_000), Dialect.TEXTBOOK, "a"))
                .hasMessageContaining("250 levels");
        assertThatThrownBy(() -> parse("a" + "?".repeat(50_000), Dialect.TEXTBOOK, "a"))
                .hasMessageContaining("250 levels");
        assertThatThrownBy(() -> parse("(a^{999})^{99999999999}", Dialect.TEXTBOOK, "a"))
                .hasMessageContaining("250,000 symbols");
        String doubling = IntStream.range(0, 40)
                .mapToObj(i -> "X" + (i + 1) + " = X" + i + " X" + i + "\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> parse("X0 = a\n" + doubling + "X40", Dialect.TEXTBOOK, "a"))
                .hasMessageContaining("250,000 symbols");
        assertThat(Samples.counterexample(Samples.regex("a{100000}"), Samples.regex("(a{1000}){100}")))
                .isEmpty();
    }
}
