package dev.nerode.grading.hint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.model.State;
import dev.nerode.format.read.Sources;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.theory.Naive;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexParser;
import dev.nerode.theory.regex.RegexPrinter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The property tests read a hint as a student would, from its text and span, and try its claims on every short word. */
class FaultyPartsTest {
    private static final List<String> WORDS = Samples.wordsUpTo(Samples.AB, 6);
    private static final List<String> LONGER_WORDS = Samples.wordsUpTo(Samples.AB, 14);
    private static final Alphabet ABM = Alphabet.of("abm");
    private static final Pattern EXAMPLE = Pattern.compile("(?:such as|^It \\w+) `([abε]+)`");
    private static final String ONLY_WRONG = "only words that are not in the language";
    private static final List<String> CLAIMS =
            List.of(ONLY_WRONG, "only by", "wrong word gets in without", "No word of the language", "Some words of");

    private static Description read(String text, Alphabet alphabet, Dialect dialect) {
        return Sources.read(Source.file(text), dialect).over(alphabet, new Notes());
    }

    private static Optional<Hint> find(FiniteAutomaton language, Description answer) {
        return Verdict.of(language, answer.compile(Budget.standard()), Budget.standard())
                .difference()
                .flatMap(difference ->
                        FaultyParts.find(new Target(language, Optional.empty(), Dialect.TEXTBOOK), answer, difference));
    }

    private static Optional<Hint> find(String target, String answer) {
        return find(Samples.regex(target), read(answer.replace("/", "\n"), Samples.AB, Dialect.TEXTBOOK));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Σ*a; Σ*a+bb*; By taking the branch `bb*`, it matches only words that are not in the language, such as `b`. No wrong word gets in without that.",
                "aa*b; a*b; By taking `a*` zero times, it matches only words that are not in the language, such as `b`. No wrong word gets in without that.",
                "a*b; a*ba*; By taking the second `a*` at least once, it matches only words that are not in the language, such as `ba`. No wrong word gets in without that.",
                "(a|ba)*(ε|b); (a+ba)*b*; By taking `b*` more than once, it matches only words that are not in the language, such as `bb`. No wrong word gets in without that.",
                "Σ*a; (a+b)*(a+b); By taking the branch `b` of the second `(a+b)`, it matches only words that are not in the language, such as `b`. No wrong word gets in without that.",
                "Σ*a; Σ*Σ; By taking the second `Σ` as `b`, it matches only words that are not in the language, such as `b`. No wrong word gets in without that.",
                "Σ*a; Σ*a+bΣ*; By taking the second `Σ*` zero times, it matches only words that are not in the language, such as `b`.",
                "Σ*a|bb; Σ*a+bb+(a+b)b; By taking the branch `a` of `(a+b)`, it matches only words that are not in the language, such as `ab`. No wrong word gets in without that.",
                "Σ*a; (a+b)*a+(a+b)*b; By taking the branch `(a+b)*b`, it matches only words that are not in the language, such as `b`. No wrong word gets in without that.",
                "Σ*a; ba; ",
                "Σ*a; Σ*b; ",
                "Σ*ab; a b/->p p,q p/q r r/*r - -; By taking the `a` arrow from `q` to `r`, it accepts only words that are not in the language, such as `aa`. No wrong word gets in without that.",
                "Σ*ab; a b/->p q p/*q q r/*r q p; By ending in `q`, it accepts only words that are not in the language, such as `a`. No wrong word gets in without that.",
                "a*b; S -> aS | b | ε; By using the rule `S → ε`, it generates only words that are not in the language, such as `ε`. No wrong word gets in without that.",
                "ba*; S -> Sa | Sab | b; By using the rule `S → Sab`, it generates only words that are not in the language, such as `bab`. No wrong word gets in without that.",
                "ba*; S -> Sa | b | ab; By using the rule `S → ab`, it generates only words that are not in the language, such as `ab`. No wrong word gets in without that.",
                "ba*; S -> Sa | b | ε; By using the rule `S → ε`, it generates only words that are not in the language, such as `ε`. No wrong word gets in without that."
            })
    void thePartIsNamedInASentence(String target, String answer, String says) {
        assertThat(find(target, answer).map(Hint::text)).isEqualTo(Optional.ofNullable(says));
    }

    /** The faulty part stands between « and ». */
    static Stream<Arguments> writings() {
        return Stream.of(
                Arguments.of(Dialect.TEXTBOOK, "My answer:\n```\n(a+b)*a + «b b»\n```\n"),
                Arguments.of(Dialect.TEXTBOOK, "$$L = (a \\cup b)^{*} a \\cup «\\mathtt{b}^{2}»$$"),
                Arguments.of(Dialect.TEXTBOOK, "\\[ \\Sigma^\\ast \\left( a + «\\left(bb\\right)» \\right) \\]"),
                Arguments.of(Dialect.TEXTBOOK, "X = a+b\nY = a + «bb»\nX*Y + XY"),
                Arguments.of(Dialect.TEXTBOOK, "X = bb\nΣ*a + «X»"),
                Arguments.of(Dialect.TEXTBOOK, "(𝑎+𝑏)*𝑎+«𝑏𝑏»"),
                Arguments.of(Dialect.TEXTBOOK, "Σ*(a+«b²»)^3"),
                Arguments.of(Dialect.TEXTBOOK, "`{a,b}*{a,«b»}`"),
                Arguments.of(Dialect.TEXTBOOK, "Σ*a«b<sup>*</sup>»"),
                Arguments.of(Dialect.SIPSER, "Σ*a ∪ «b+»"),
                Arguments.of(Dialect.PROGRAMMER, "^[ab]*a«b{0,3}»$"),
                Arguments.of(Dialect.PROGRAMMER, ".*«[ab]»"),
                Arguments.of(Dialect.PROGRAMMER, ".*(?:a«|»)"));
    }

    @ParameterizedTest
    @MethodSource("writings")
    void theSpanPointsIntoTheTextAsSubmitted(Dialect dialect, String marked) {
        Description answer = read(marked.replaceAll("[«»]", ""), Samples.AB, dialect);
        assertThat(find(Samples.regex("Σ*a"), answer).orElseThrow().spans())
                .containsExactly(new Span(marked.indexOf('«'), marked.indexOf('»') - 1));
    }

    @Test
    void longSymbolsAreQuotedWhole() {
        Alphabet alphabet = Alphabet.ofSymbols(List.of("if", "id"));
        FiniteAutomaton target = read("if id*", alphabet, Dialect.TEXTBOOK).compile(Budget.standard());
        assertThat(find(target, read("if Σ*", alphabet, Dialect.TEXTBOOK)).map(Hint::text))
                .get()
                .asString()
                .startsWith("By taking `Σ` as `if`, ");
        assertThat(find(target, read("S -> S id | S id if | if", alphabet, Dialect.TEXTBOOK))
                        .map(Hint::text))
                .get()
                .asString()
                .startsWith("By using the rule `S → S idif`, ");
    }

    @Test
    void anAnswerThatIsTooLargeGetsNoHint() {
        assertThat(find("Σ*a", "(Σ^400)^400 + Σ*a + b")).isEmpty();
    }

    @Test
    void theDeepestRegexFitsOnTheStack() {
        assertThat(find("Σ*a", "(".repeat(240) + "a+b" + ")^1ε+∅".repeat(240))).isPresent();
    }

    @Test
    void everyClaimAboutARegexHolds() {
        Set<String> seen = new HashSet<>();
        Property.holds(1500, random -> {
            Regex regex = Samples.regex(random, Samples.AB, 3, true);
            String text = print(regex);
            Dfa target = target(random, Samples.compile(regex, Samples.AB));
            find(target, new Description.OfRegex(regex, Samples.AB, text, Dialect.PROGRAMMER))
                    .ifPresent(hint -> {
                        Span span = hint.spans().get(0);
                        String part = text.substring(span.start(), span.end());
                        assertThat(hint.text()).contains("`" + Text.truncated(part, 60));
                        List<Regex> edited = markedAndRemoved(hint.text(), part).stream()
                                .map(edit ->
                                        text.substring(0, span.start()) + "(" + edit + ")" + text.substring(span.end()))
                                .map(FaultyPartsTest::parse)
                                .toList();
                        check(
                                hint.text(),
                                target,
                                word -> Naive.matches(regex, word),
                                marked -> Naive.matches(edited.get(0), marked),
                                word -> Naive.matches(edited.get(1), word),
                                seen);
                    });
        });
        assertThat(seen).containsAll(CLAIMS);
    }

    /** The part, able to read the mark {@code m} where it is used as the hint says, and the part without that use. */
    private static List<String> markedAndRemoved(String hint, String part) {
        Matcher readAs = Pattern.compile("` as `(.)`").matcher(hint);
        if (hint.contains("branch `")) {
            return List.of("m?(" + part + ")", "[]");
        } else if (readAs.find()) {
            return List.of(".|m" + readAs.group(1), readAs.group(1).equals("a") ? "b" : "a");
        }
        Regex.Repeat repeat = (Regex.Repeat) parse(part);
        String body = "(" + print(repeat.body()) + ")";
        String upTo = "," + (repeat.max() == Regex.Repeat.UNBOUNDED ? "" : repeat.max()) + "}";
        if (hint.contains("zero times")) {
            return List.of(part + "|m", repeat.max() == 0 ? "[]" : body + "{1" + upTo);
        }
        int copies = hint.contains("more than 2 times") ? 2 : hint.contains("more than once") ? 1 : 0;
        return List.of(part + "|m" + body + "{" + (copies + 1) + upTo, body + "{" + repeat.min() + "," + copies + "}");
    }

    private static Regex parse(String text) {
        return RegexParser.parse(text.replace(".", "[ab]"), Dialect.PROGRAMMER, ABM, new Notes());
    }

    private static String print(Regex regex) {
        return RegexPrinter.print(regex, Dialect.PROGRAMMER, Samples.AB);
    }

    @Test
    void everyClaimAboutAnAutomatonHolds() {
        Set<String> seen = new HashSet<>();
        Pattern choice = Pattern.compile(
                "starting in `q(?<start>\\d)`|ending in `q(?<end>\\d)`|the `(?<label>.)` (?:loop at|arrow from)"
                        + " `q(?<from>\\d)`(?: to `q(?<to>\\d)`)?");
        Property.holds(800, random -> {
            int size = 2 + random.nextInt(4);
            Nfa nfa = random.nextBoolean()
                    ? Samples.nfa(random, Samples.AB, size)
                    : Samples.dfa(random, Samples.AB, size).toNfa(Budget.standard());
            NamedAutomaton drawn = NamedAutomaton.of(nfa);
            Dfa target = target(random, nfa);
            find(target, new Description.OfAutomaton(drawn)).ifPresent(hint -> {
                Matcher named = choice.matcher(hint.text());
                assertThat(named.find()).as(hint.text()).isTrue();
                ToIntFunction<String> state = group -> Integer.parseInt(named.group(group));
                // Starting and ending are arrows from and to two further states.
                Arrow part = named.group("start") != null
                        ? new Arrow(size, "", state.applyAsInt("start"))
                        : named.group("end") != null
                                ? new Arrow(state.applyAsInt("end"), "", size + 1)
                                : new Arrow(
                                        state.applyAsInt("from"),
                                        named.group("label").replace("ε", ""),
                                        state.applyAsInt(named.group("to") == null ? "from" : "to"));
                List<Arrow> arrows = new ArrayList<>(drawn.arrows());
                nfa.initialStates().stream().forEach(start -> arrows.add(new Arrow(size, "", start)));
                nfa.acceptingStates().stream().forEach(end -> arrows.add(new Arrow(end, "", size + 1)));
                assertThat(arrows).contains(part);
                Nfa marked = between(
                        size,
                        Stream.concat(
                                arrows.stream(), Stream.of(new Arrow(part.from(), "m" + part.label(), part.to()))));
                Nfa removed = between(size, arrows.stream().filter(arrow -> !arrow.equals(part)));
                check(
                        hint.text(),
                        target,
                        word -> Naive.accepts(nfa, word),
                        word -> Naive.accepts(marked, word),
                        word -> Naive.accepts(removed, word),
                        seen);
            });
        });
        assertThat(seen).containsAll(CLAIMS);
    }

    private static Nfa between(int size, Stream<Arrow> arrows) {
        List<State> states = IntStream.range(0, size + 2)
                .mapToObj(i -> new State("q" + i, i == size, i == size + 1))
                .toList();
        return new NamedAutomaton(ABM, states, arrows.toList()).toNfa(Budget.standard());
    }

    @Test
    void everyClaimAboutAGrammarHolds() {
        Set<String> seen = new HashSet<>();
        Property.holds(600, random -> {
            boolean leftLinear = random.nextBoolean();
            List<String> rules = Stream.of("S", "S", "S", "A", "A", "B", "B")
                    .map(head -> {
                        String word = Property.pick(random, List.of("", "a", "a", "b", "b", "ab", "baa"));
                        String variable = Property.pick(random, List.of("", "", "S", "A", "B"));
                        return head + " → " + Sentences.shown(leftLinear ? variable + word : word + variable);
                    })
                    .toList();
            FiniteAutomaton language = grammar(rules.stream());
            Description answer = read(String.join("\n", rules), Samples.AB, Dialect.TEXTBOOK);
            Dfa target = target(random, answer.compile(Budget.standard()));
            find(target, answer).ifPresent(hint -> {
                Matcher named = Pattern.compile("the rule `(.*?)`").matcher(hint.text());
                assertThat(named.find()).as(hint.text()).isTrue();
                String rule = named.group(1);
                assertThat(rules).contains(rule);
                String withMark = leftLinear ? rule + "m" : rule.replace("→ ", "→ m");
                FiniteAutomaton marked = grammar(Stream.concat(rules.stream(), Stream.of(withMark)));
                FiniteAutomaton removed = grammar(rules.stream().filter(other -> !other.equals(rule)));
                check(
                        hint.text(),
                        target,
                        word -> Samples.accepts(language, word),
                        word -> Samples.accepts(marked, word),
                        word -> Samples.accepts(removed, word),
                        seen);
            });
        });
        assertThat(seen).containsAll(CLAIMS);
    }

    /** The first rule changes no language, and keeps S the start whichever rules are left. */
    private static FiniteAutomaton grammar(Stream<String> rules) {
        return read("S → S\n" + String.join("\n", rules.toList()), ABM, Dialect.TEXTBOOK)
                .compile(Budget.standard());
    }

    /** A language that is unrelated to the answer, or one slip from it. */
    private static Dfa target(Random random, FiniteAutomaton answer) {
        return random.nextBoolean()
                ? Samples.dfa(random, Samples.AB, 2 + random.nextInt(3))
                : Samples.slipped(random, answer.toDfa(Budget.standard()));
    }

    private static void check(
            String hint,
            Dfa target,
            Predicate<String> accepts,
            Predicate<String> acceptsMarked,
            Predicate<String> acceptsWithout,
            Set<String> seen) {
        CLAIMS.stream().filter(hint::contains).forEach(seen::add);
        Predicate<String> isRight = word -> Samples.accepts(target, word);
        Predicate<String> passes = word -> IntStream.rangeClosed(0, word.length())
                .anyMatch(at -> acceptsMarked.test(word.substring(0, at) + "m" + word.substring(at)));
        Predicate<String> needs = accepts.and(acceptsWithout.negate());
        Matcher example = EXAMPLE.matcher(hint);
        if (example.find()) {
            assertThat(example.group(1).replace("ε", ""))
                    .as(hint)
                    .matches(isRight.negate().and(hint.contains(ONLY_WRONG) ? passes : needs));
        } else {
            assertThat(LONGER_WORDS.stream().anyMatch(passes)).as(hint).isTrue();
        }
        assertThat(LONGER_WORDS.stream().anyMatch(acceptsWithout))
                .as("Not every word needs the part. " + hint)
                .isTrue();
        if (hint.contains(ONLY_WRONG)) {
            assertThat(WORDS).as(hint).noneMatch(isRight.and(passes));
        }
        if (hint.contains("wrong word gets in without")) {
            assertThat(WORDS).as(hint).noneMatch(isRight.negate().and(acceptsWithout));
        }
        if (hint.contains("No word of the language")) {
            assertThat(WORDS).as(hint).noneMatch(isRight.and(needs));
        }
        if (hint.contains("Some words of")) {
            assertThat(LONGER_WORDS.stream().anyMatch(isRight.and(needs)))
                    .as(hint)
                    .isTrue();
        }
    }
}
