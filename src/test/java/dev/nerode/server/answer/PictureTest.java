package dev.nerode.server.answer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.Answers;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureTest {
    private static Picture picture(String answer, String word) {
        return Picture.of(Answers.read(answer.replace("/", "\n"), "ab", new Notes()), Optional.of(word))
                .orElseThrow();
    }

    private static Element html(Picture picture) {
        return Jsoup.parseBodyFragment(picture.regex().orElseThrow().text().getValue())
                .body();
    }

    /** The regex with pieces as «1 text» and what comes next as [text]. */
    private static String marks(Picture picture) {
        Element regex = html(picture);
        regex.select(".unseen").remove();
        regex.select(".number").append(" ");
        regex.select(".piece").prepend("«").append("»");
        regex.select(".next").prepend("[").append("]");
        return regex.wholeText().replace("\n", "/");
    }

    private static String cells(Picture picture) {
        RegexPicture regex = picture.regex().orElseThrow();
        return regex.cells().stream()
                        .map(cell -> cell.symbols() + cell.number())
                        .collect(Collectors.joining(" "))
                + (regex.unread().isEmpty() ? "" : "!" + regex.unread());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(a+b)*abb; baabb; «1 (a+b)*»«2 abb»; ba1 abb2; One way in which the regex matches `baabb`.",
                "(a+ba)*b*; abaabb; («1 a»+«2 ba»)*«3 b*»; a1 ba2 a1 bb3; One way in which the regex matches `abaabb`.",
                "(ab)*b*; ''; (ab)«1 *»«2 b*»; ε1 ε2; One way in which the regex matches `ε`.",
                "(a^2)*; aaaa; «1 (a^2)»*; aa1 aa1; One way in which the regex matches `aaaa`.",
                "X = a+b/Y = ab/XYY; babab; X = a+b/Y = «1 ab»/«2 X»YY; b2 ab1 ab1; One way in which the regex matches `babab`.",
                "```/  a + bb/```; bb; a + «1 bb»; bb1; One way in which the regex matches `bb`.",
                "(a+b)*abb; bab; «1 (a+b)*»«2 ab»[b]; b1 ab2; The regex reads all of `bab` but cannot end there. The shortest way to finish is `b`, from the dashed box.",
                "a*ba; ''; a*[b]a; ''; The regex cannot do without symbols. Its shortest word is `ba`, from the dashed box.",
                "ab+b∅; ba; [a]b+b∅; !ba; The regex can begin only with `a` (dashed box), but the word begins with `b`.",
                "a*ba*; abba; «1 a*»«2 b»[a]*; a1 b2!ba; No match gets past `ab`. There the regex can end or go on with `a` (dashed box), but the word goes on with `b`.",
                "a(aa+ab); ab; «1 a»([a]a+[a]b); a1!b; No match gets past `a`. There the regex can go on only with `a` (dashed boxes), but the word goes on with `b`.",
                "ab; aba; «1 ab»; ab1!a; No match gets past `ab`. There the regex is at its end, but the word goes on with `a`.",
                "ε; a; ε; !a; The regex matches only `ε`, so it cannot read `a`."
            })
    void aWordIsTracedThroughARegex(String regex, String word, String marks, String cells, String caption) {
        Picture picture = picture(regex, word);
        assertThat(List.of(marks(picture), cells(picture), picture.caption())).containsExactly(marks, cells, caption);
    }

    @Test
    void aRegexWithNothingToTraceHasNoPicture() {
        Description regex = Answers.read("a*", "ab", new Notes());
        assertThat(Picture.of(regex, Optional.empty())).isEmpty();
        assertThat(Picture.of(regex, Optional.of("c"))).isEmpty();
        assertThat(Picture.of(Answers.read("(a^400)^400", "ab", new Notes()), Optional.of("a")))
                .isEmpty();
        assertThat(picture("a∅", "a"))
                .returns(Optional.empty(), Picture::regex)
                .returns("The regex matches no word at all.", Picture::caption);
    }

    @Test
    void longWordsAndLongRegexesAreShortened() {
        assertThat(cells(picture("a*b", "a".repeat(500) + "b"))).isEqualTo("aaaaaaaa…aaaaaaaa1 b2");
        assertThat(picture("(ab)*", "ab".repeat(100)).regex().orElseThrow().cells())
                .hasSize(17)
                .contains(new RegexPicture.Cell("…", 0, "168 symbols"));
        assertThat(marks(picture("aab+".repeat(200) + "bb" + "+aba".repeat(200), "bb")))
                .contains("…", "aab+«1 bb»+aba")
                .hasSizeLessThan(200);
    }

    @Test
    void theStudentsTextStaysText() {
        Alphabet alphabet = Alphabet.ofSymbols(List.of("<b>", "&amp;"));
        Description regex =
                Sources.read(Source.regex("<b>* &amp;"), Dialect.TEXTBOOK).over(alphabet, new Notes());
        Picture picture = Picture.of(regex, Optional.of("<b><b>&amp;")).orElseThrow();
        assertThat(html(picture).select("b")).isEmpty();
        assertThat(marks(picture)).isEqualTo("«1 <b>*» «2 &amp;»");
        assertThat(cells(picture)).isEqualTo("<b><b>1 &amp;2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a b/->p q -/*q - -; ab; On `ab`, the marked path gets stuck in `q`, which has no way on for `b`.",
                "a b/->p q -/*q - -; ''; With nothing to read, the automaton stays in the initial state `p`, which is not accepting.",
                "a b/->p q,r -/*q - -/r r -; aab; On `aab`, the marked path gets stuck in `r`, which has no way on for `b`. No other path gets further.",
                "a b/->p p,q p/q - r/*r - -; ba; On `ba`, the marked path ends in `q`, which is not accepting. No other path accepts it either, or gets nearer to an accepting state.",
                "a b/->p p,q p/q - r/*r - -; ab; On `ab`, the marked path ends in `r`, which is accepting. One such path is enough."
            })
    void anAutomatonsCaptionFitsItsPath(String table, String word, String caption) {
        assertThat(picture(table, word).caption()).isEqualTo(caption);
    }

    @Test
    void anArrowThatBeginsWithTheNextSymbolIsNotDenied() {
        Description automaton = Answers.read(Answers.jflap("p~ab~q"), "ab", new Notes());
        assertThat(Picture.of(automaton, Optional.of("aa")).orElseThrow().caption())
                .contains("gets stuck in `p`, which has no way on for `aa`.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "S -> aS | bA/A -> ε; ab; S aS abA ab; One way in which the grammar generates `ab`.",
                "S -> Sa | Aab/A -> b; baba; S Sa Aaba baba; One way in which the grammar generates `baba`.",
                "S -> aS | ε; ''; S ε; One way in which the grammar generates `ε`.",
                "S -> aS | b; ''; S; The start variable `S` does not generate `ε`.",
                "S -> aS | b; aa; S aS aaS; This derivation has all of `aa`, but `S` is left, and does not generate `ε`. No other derivation ends there either.",
                "S -> aS | b; abab; S aS ab; No derivation gets further into `abab`. This one has no variable left for `ab`.",
                "S -> aS | bbA/A -> ε; aba; S aS; No derivation gets further into `aba`. No rule of `S` leads on to `ba`.",
                "S -> Sa | ε; abaa; S Sa Saa; No derivation gets further into `abaa`, from its end. No rule of `S` leads on to `ab`."
            })
    void aGrammarShowsItsFurthestDerivation(String grammar, String word, String forms, String caption) {
        Picture picture = picture(grammar, word);
        assertThat(List.of(String.join(" ", picture.derivation()), picture.caption()))
                .containsExactly(forms, caption);
    }

    @Test
    void aLongDerivationKeepsItsEnds() {
        assertThat(picture("S -> aS | b", "a".repeat(300) + "b").derivation())
                .hasSize(13)
                .startsWith("S", "aS")
                .contains("…")
                .endsWith("aaaaaaaa…aaaaaaab");
    }
}
