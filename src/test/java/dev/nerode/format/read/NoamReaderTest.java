package dev.nerode.format.read;

import static dev.nerode.format.Answers.assertRefused;
import static dev.nerode.format.read.Readings.assertClean;
import static dev.nerode.format.read.Readings.assertNoted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.read.tool.NoamReader;
import org.junit.jupiter.api.Test;

class NoamReaderTest {
    private static final String HEAD = "#states\np\nq\n#initial\np\n#accepting\nq\n#alphabet\na;b\n#transitions\n";

    @Test
    void readsListsAndIgnoresSpaces() {
        assertClean(HEAD + " p : a > p, q\n\np,q:b>q", "(a+|a*b)b*");
        assertClean(HEAD.replace("#", "# ") + "p:a,$>q", "a?");
    }

    @Test
    void aDollarIsEpsilonWhateverTheAlphabet() {
        String file = HEAD.replace("#alphabet\na;b\n", "") + "p:$>q\nq:a>q";
        assertClean(file, "a*");
        assertThat(NoamReader.read(file).symbols()).containsExactly((int) 'a');
    }

    @Test
    void notesWhereItDepartsFromNoam() {
        assertNoted(HEAD + "p:a>q;b>q", ".", "only the last");
        assertNoted(HEAD.replace("#initial\n", "#initial\nq\n") + "p:a>q", "a?", "only one");
        assertNoted("My answer\n" + HEAD + "p:a>q", "a", "My answer");
    }

    @Test
    void namesAFault() {
        assertRefused(HEAD + "p:>q", "line 11", "`$`");
        assertRefused(HEAD + "p,a,q", "line 11", "`p:a>q`");
        assertRefused(HEAD + "p:a>r", "line 11", "`r`");
        assertRefused(HEAD + "#accepting\np", "second time");
        assertRefused(HEAD.replace("#accepting", "#final"), "`#final`");
        assertRefused(HEAD.replace("#accepting\nq\n", ""), "`#accepting` is missing");
    }
}
