package dev.nerode.server.answer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReadingRouteTest {
    private final Visitor student = new Visitor();

    private JsonNode ask(String kind, String answer, String alphabet, String words, List<String> examples) {
        Stream<String> fields = Stream.concat(
                Stream.of(kind, answer, "alphabet", alphabet, "dialect", "textbook", "words", words),
                examples.stream().flatMap(example -> Stream.of("example", example)));
        Reply reply = student.postTo("/reading/words", fields.toArray());
        assertThat(reply.status()).isEqualTo(200);
        return reply.json();
    }

    private String tried(String regex, String alphabet, String words) {
        return text(ask("regex", regex, alphabet, words, List.of()), "words");
    }

    private static String text(JsonNode reply, String part) {
        return Jsoup.parse(reply.get(part).asText()).text();
    }

    @Test
    void theReleasedFieldsStillGiveAReading() {
        Reply reply = student.postTo("/reading", "regex", "a+bb", "alphabet", "ab", "dialect", "textbook");
        assertThat(reply.page().text()).isEqualTo("Read as a ∪ (bb) Matches a bb and nothing else");
    }

    @Test
    void aRegexIsTriedOnWordsAndExamples() {
        JsonNode reply = ask("regex", "(ab)*", "ab", "ab, ba  ε;abab ab", List.of("", "a", "ab", "ax"));
        assertThat(text(reply, "reading")).startsWith("Read as (ab)* Matches ε ab abab");
        assertThat(text(reply, "words")).isEqualTo("Matches ab ε abab Does not match ba");
        assertThat(reply.get("examples")).hasToString("[true,false,true,null]");
    }

    @Test
    void aGrammarGenerates() {
        JsonNode reply = ask("grammar", "S -> Sb | a | X", "ab", "abb eps", List.of("a", "ba"));
        assertThat(text(reply, "reading")).startsWith("Generates a ab abb").contains("X has no rules");
        assertThat(text(reply, "words")).isEqualTo("Generates abb Does not generate ε");
        assertThat(reply.get("examples")).hasToString("[true,false]");
    }

    @Test
    void longFirstWordsKeepToALine() {
        assertThat(text(ask("grammar", "S -> id | id plus S", "{ id plus }", "", List.of()), "reading"))
                .isEqualTo("Generates id idplusid idplusidplusid …");
    }

    @Test
    void anUnreadableAnswerTakesNoSide() {
        JsonNode reply = ask("grammar", "S -> aSb", "ab", "ab", List.of("ab"));
        assertThat(text(reply, "reading")).contains("symbols on both sides");
        assertThat(text(reply, "words")).isEqualTo("Waiting for a grammar that can be read.");
        assertThat(reply.get("examples")).hasToString("[null]");
        assertThat(tried("", "ab", "a")).isEqualTo("Waiting for a regex that can be read.");
    }

    @Test
    void aSentGrammarIsReadWithoutScripts() {
        Reply page = student.get("/practice/restricted-forms/right-linear");
        assertThat(page.text("#grammar-reading")).isEmpty();
        assertThat(student.submit(page, "form.answer", "grammar", "S -> 0 | 11").text("#grammar-reading"))
                .isEqualTo("Generates 0 11 and nothing else");
    }

    @Test
    void aForeignSymbolIsNamedAndTheOtherWordsAreTried() {
        assertThat(tried("a*", "ab", "aA aa")).isEqualTo("Matches aa A is not in the alphabet {a, b}. Did you mean a?");
        assertThat(tried("(", "ab", "c")).startsWith("c is not in the alphabet");
    }

    @Test
    void symbolsWinOverSeparatorsAndSigns() {
        assertThat(tried("1Σ*", "1,", "1,1 ,1")).isEqualTo("Matches 1,1 Does not match ,1");
        assertThat(tried("ΣΣΣ", "1+^", "1+1 1^1 1")).isEqualTo("Matches 1+1 1^1 Does not match 1");
        assertThat(tried("ΣΣΣ", "eps", "eps ε")).isEqualTo("Matches eps Does not match ε");
        assertThat(tried("ok*", "{ ok fail }", "ok ok, okfail")).isEqualTo("Matches okok Does not match okfail");
        assertThat(tried("Σ", "{ [0,1] [1,0] }", "[0,1],[0,1] [1,0]"))
                .isEqualTo("Matches [0,1] Does not match [0,1][1,0]");
    }

    @Test
    void aWordMayHaveExponents() {
        assertThat(tried("(aa)*b", "ab", "a^4b a^101b (ab)²")).isEqualTo("Matches aaaab Does not match a^101b abab");
        assertThat(tried("a*", "ab", "(a+b)^2")).isEqualTo("(a+b)^2 is not one word.");
        assertThat(tried("a*", "ab", "a^")).startsWith("a^ cannot be read.");
    }

    @Test
    void typedMarkupStaysText() {
        JsonNode reply = ask("regex", "Σ*", "<b>", "<b> <i>", List.of());
        assertThat(Jsoup.parse(reply.get("words").asText()).select("code").eachText())
                .containsExactly("<b>", "i", "{<, b, >}");
    }

    @Test
    void theNumberAndLengthOfWordsAreBounded() {
        String many = IntStream.rangeClosed(1, WordTrial.MOST_WORDS + 1)
                .mapToObj("a"::repeat)
                .collect(Collectors.joining(" "));
        assertThat(tried("a*", "ab", many)).endsWith(" " + "a".repeat(20) + " Only the first 20 words are tried.");
        String tooLong = "a".repeat(WordTrial.LONGEST_TEXT + 1);
        assertThat(tried("a*", "ab", tooLong)).isEqualTo("This is over the limit of 2,000 characters.");
        assertThat(tried("a*", "ab", tooLong.substring(1))).isEqualTo("Matches " + "a".repeat(40) + "…");
        assertThat(tried("a*", "ab", "a^1001")).contains("limit of 1,000 symbols");
        assertThat(ask("regex", "a*", "ab", "", List.of(tooLong, "a")).get("examples"))
                .hasToString("[null,true]");
        assertThat(ask("regex", "a*", "ab", "", Collections.nCopies(150, "a")).get("examples"))
                .hasSize(WordTrial.MOST_EXAMPLES);
    }

    @Test
    void theWorkIsBounded() {
        assertThat(tried("((a+b)^300)^300", "ab", "ab")).isEqualTo("Too costly to try ab");
        assertThat(tried("(a+b)*a(a+b)^900", "ab", "a^1000 b")).isEqualTo("Does not match b Too costly to try a^1000");
        JsonNode reply = ask("grammar", "S -> aS | b\n".repeat(1000), "ab", "", List.of("b"));
        assertThat(text(reply, "reading")).contains("too long to read as you type");
        assertThat(reply.get("examples")).hasToString("[null]");
    }
}
