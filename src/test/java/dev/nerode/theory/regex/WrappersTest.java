package dev.nerode.theory.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.UnreadableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrappersTest {

    /** The last column is part of the one note, or a dash for none. */
    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            TEXTBOOK ~ x ~ x+$ ~ x|ε ~ read as ε
            TEXTBOOK ~ x ~ $+x ~ ε|x ~ read as ε
            TEXTBOOK ~ x ~ $+x+$ ~ ε|x|ε ~ read as ε
            TEXTBOOK ~ x ~ $ ~ ε ~ read as ε
            TEXTBOOK ~ xy ~ (x+$)(y+$) ~ (x|ε)(y|ε) ~ read as ε
            TEXTBOOK ~ xy ~ (x$+y)(y+$) ~ (xε|y)(y|ε) ~ read as ε
            TEXTBOOK ~ xy ~ $(x+$)y$ ~ (x|ε)y ~ read as ε
            SIPSER ~ xy ~ (x|$)y ~ (x|ε)y ~ read as ε
            SIPSER ~ xy ~ $xy+$ ~ xy+ ~ -
            TEXTBOOK ~ xy ~ $xy^+$ ~ xy+ ~ -
            TEXTBOOK ~ xy ~ $xy+$ ~ xy+ ~ one or more
            TEXTBOOK ~ xy ~ $$ (x+y)^* $$ ~ (x|y)* ~ -
            TEXTBOOK ~ xy ~ (x $\\cup$ $\\epsilon$)$^*$y ~ (x|ε)*y ~ -
            TEXTBOOK ~ xy ~ $x$$y$* ~ xy* ~ -
            TEXTBOOK ~ x$ ~ $x\\$$ ~ x\\$ ~ -
            TEXTBOOK ~ x$ ~ $x$ ~ \\$x\\$ ~ -
            TEXTBOOK ~ xy ~ $L = x^*y$ ~ x*y ~ name for the whole
            TEXTBOOK ~ xy ~ \\[ \\mathcal{L}(M) = L(x^*y) \\] ~ x*y ~ name for the whole
            TEXTBOOK ~ xy ~ \\begin{align*} R_{1} &= x^*y \\\\ \\end{align*} ~ x*y ~ name for the whole
            TEXTBOOK ~ xy ~ L(x) ∪ L(y*) ~ x|y* ~ -
            TEXTBOOK ~ Lx ~ L(x) ~ Lx ~ -
            TEXTBOOK ~ xy ~ `x*y`. ~ x*y ~ -
            TEXTBOOK ~ xy ~ **x*y** ~ x*y ~ -
            TEXTBOOK ~ xy ~ (x\\|y)\\* ~ (x|y)* ~ -
            TEXTBOOK ~ x* ~ x\\* ~ x\\* ~ -
            TEXTBOOK ~ xy ~ x*y. ~ x*y ~ full stop
            TEXTBOOK ~ x. ~ x. ~ x\\. ~ -
            TEXTBOOK ~ xy ~ The regular expression is $x^*y$. ~ x*y ~ -
            TEXTBOOK ~ xy ~ **Answer:** `x*y` ~ x*y ~ -
            TEXTBOOK ~ xy ~ Respuesta: x<sup>+</sup>y ~ x+y ~ `Respuesta:`
            TEXTBOOK ~ xy ~ a) x*y ~ x*y ~ `a)`
            TEXTBOOK ~ 01 ~ 1. 0*1 ~ 10*1 ~ part of the regex
            TEXTBOOK ~ 01 ~ 1. $0^*1$ ~ 0*1 ~ not read
            PROGRAMMER ~ xy ~ x. ~ x. ~ -
            PROGRAMMER ~ xy ~ `x.`. ~ x. ~ -
            PROGRAMMER ~ xy ~ $x*y$ ~ x*y ~ -
            PROGRAMMER ~ xy ~ ^x$|^y$ ~ x|y ~ -
            TEXTBOOK ~ xy ~ (xy)+ y ~ xy|y ~ means “or”
            TEXTBOOK ~ xy ~ xy + y ~ xy|y ~ -
            SIPSER ~ xy ~ (x+y)* ~ (x+y)* ~ means “one or more”
            SIPSER ~ xy ~ x^+y+ ~ x+y+ ~ -
            """)
    void readsWhatIsInside(Dialect dialect, String symbols, String typed, String meant, String says) {
        Alphabet alphabet = Alphabet.of(symbols);
        Notes notes = new Notes();
        assertThat(RegexPrinter.print(RegexParser.parse(typed, dialect, alphabet, notes), Dialect.PROGRAMMER, alphabet))
                .isEqualTo(meant);
        assertThat(notes.list()).hasSize(says.equals("-") ? 0 : 1).allMatch(note -> note.contains(says));
    }

    @Test
    void aFaultKeepsItsPlaceInTheTextAsTyped() {
        assertThatThrownBy(() -> RegexParser.parse("`L(a\\*c)`", Dialect.TEXTBOOK, Alphabet.of("ab"), new Notes()))
                .isInstanceOfSatisfying(
                        UnreadableException.class,
                        fault -> assertThat(fault.span()).contains(new Span(6, 7)));
    }

    @Test
    void anAbbreviationNamedLIsNoWrapper() {
        Alphabet alphabet = Alphabet.of("ab");
        assertThat(RegexParser.parse("L = a\nL(b)", Dialect.TEXTBOOK, alphabet, new Notes()))
                .isEqualTo(RegexParser.parse("ab", Dialect.TEXTBOOK, alphabet, new Notes()));
    }
}
