package dev.nerode.grading.hint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What docs/credit.md promises of a regex's credit. Each character of the regexes here is a token. */
class RegexCreditTest {
    private static final List<String> TOKENS = List.of("a", "b", ".", "ε", "|", "*", "?", "+");
    private static final List<String> RIGHT = List.of(
            "a*b(a|ba*b)*",
            "(a|ba)*b?",
            ".*aba.*",
            "(..)*",
            "a.*b|b.*a",
            "b*ab*ab*",
            ".*a..",
            "(aa|bb)*ab",
            "(b|ab*a)*",
            "b?(ab)*a?");

    private static Exercise exercise(String target) {
        return CreditTest.exercise("ab", "regex", target, "dialect: programmer\n");
    }

    private static int percent(Exercise exercise, String answer) {
        return exercise.grade(Source.regex(answer)).credit().percent();
    }

    private static Optional<Dfa> language(String regex) {
        try {
            return Optional.of(Minimisation.minimise(Samples.regex(regex), Budget.standard()));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    /** With a token changed, added or removed, or a pair of brackets added. */
    private static List<String> neighbours(String regex) {
        List<String> texts = new ArrayList<>();
        for (int at = 0; at <= regex.length(); at++) {
            String before = regex.substring(0, at);
            for (String token : TOKENS) {
                texts.add(before + token + regex.substring(at));
                texts.add(before + token + regex.substring(Math.min(regex.length(), at + 1)));
            }
            for (int end = at + 1; end <= regex.length(); end++) {
                texts.add(end == at + 1 ? before + regex.substring(end) : bracketed(regex, at, end));
            }
        }
        return texts;
    }

    private static String bracketed(String regex, int from, int to) {
        String part = regex.substring(from, to);
        return language(part).isEmpty() || part.startsWith("|") || part.endsWith("|")
                ? regex
                : regex.substring(0, from) + "(" + part + ")" + regex.substring(to);
    }

    private static String slipped(Random random, String right, int slips) {
        String from = slips == 1 ? right : slipped(random, right, slips - 1);
        List<String> texts = neighbours(from);
        return Stream.generate(() -> Property.pick(random, texts))
                .filter(text -> !text.contains("(?")
                        && language(text).isPresent()
                        && !language(text).equals(language(right)))
                .findFirst()
                .orElseThrow();
    }

    /** The measures by edits and by words of release 0.1.0, worked out from their definitions. */
    private static long releasedPercent(String right, String answer) {
        Dfa target = language(right).orElseThrow();
        Dfa own = language(answer).orElseThrow();
        if (own.stateCount() == 1) {
            return 0;
        }
        boolean oneEdit =
                neighbours(answer).stream().anyMatch(text -> language(text).equals(Optional.of(target)));
        List<String> words = Samples.wordsUpTo(Samples.AB, Math.max(6, 2 * target.stateCount()));
        long inside =
                words.stream().filter(word -> Samples.accepts(target, word)).count();
        long wrong = words.stream()
                .filter(word -> Samples.accepts(target, word) != Samples.accepts(own, word))
                .count();
        return Math.max(
                oneEdit ? Math.min(90, 100 - Math.round(160.0 / target.stateCount())) : 0,
                Math.round(90 * (1 - 2.0 * wrong / Math.min(inside, words.size() - inside))));
    }

    @Test
    void noRegexEarnsLessThanItDidWhenReleased() {
        List<String> small = RIGHT.stream()
                .filter(right -> language(right).orElseThrow().stateCount() <= 5)
                .toList();
        Property.holds(120, random -> {
            String right = Property.pick(random, small);
            String answer = slipped(random, right, 1 + random.nextInt(3));
            assertThat((long) percent(exercise(right), answer))
                    .as("%s for %s", answer, right)
                    .isBetween(releasedPercent(right, answer), (long) Credit.MOST_IF_WRONG);
        });
    }

    @Test
    void paddingBuysNothing() {
        Property.holds(150, random -> {
            String right = Property.pick(random, RIGHT);
            String answer = slipped(random, right, 1 + random.nextInt(3));
            String padded = Property.pick(
                            random,
                            List.of(
                                    "R|R|R",
                                    "εε(R)εεε",
                                    "R|∅ababab",
                                    "((((R))))",
                                    "(R)(∅abab)*",
                                    "ε*(R)ε*",
                                    answer.replace("a", "(a|a)"),
                                    answer.replace("b", "(bε)")))
                    .replace("R", answer);
            Exercise exercise = exercise(right);
            Credit credit = exercise.grade(Source.regex(padded)).credit();
            // A part that adds nothing may still be what one edit mends, and such an edit has always earned credit.
            if (!credit.reason().contains("an exercise of this size")) {
                assertThat(credit.percent())
                        .as("%s for %s", padded, right)
                        .isLessThanOrEqualTo(percent(exercise, answer));
            }
        });
    }

    @Test
    void aWildcardIsNoPaddingThoughASlipMakesItSpare() {
        assertThat(percent(exercise("(a|b)*b(a|b)*b(a|b)*b(a|b)*"), "(a|b)*b(a|b)*a(a|b)*a(a|b)*"))
                .isGreaterThanOrEqualTo(45);
    }

    @Test
    void anUnrelatedRegexEarnsAFifthAtMost() {
        Property.holds(200, random -> {
            String right = Stream.generate(() -> unrelated(random, 8))
                    .filter(text -> language(text).orElseThrow().stateCount() >= 7)
                    .findFirst()
                    .orElseThrow();
            String answer = unrelated(random, 1 + random.nextInt(8));
            assertThat(percent(exercise(right), answer))
                    .as("%s for %s", answer, right)
                    .isLessThanOrEqualTo(20);
        });
    }

    private static String unrelated(Random random, int symbols) {
        if (symbols == 1) {
            return Property.pick(random, List.of("a", "b", "a", "b", "a*", "b*"));
        }
        int left = 1 + random.nextInt(symbols - 1);
        return Property.pick(random, List.of("XY", "XY", "XY", "(X|Y)", "(XY)*"))
                .replace("X", unrelated(random, left))
                .replace("Y", unrelated(random, symbols - left));
    }

    @Test
    void aRepairIsMarkedInTheTextAndNeverCalledFar() {
        Property.holds(150, random -> {
            String right = Property.pick(random, RIGHT);
            String answer = slipped(random, right, 1 + random.nextInt(2));
            Grade grade = exercise(right).grade(Source.regex(answer));
            assertThat(grade.credit().reason()).isNotEmpty().doesNotContain("not close", "blind");
            for (Hint hint : grade.hints()) {
                if (hint.kind() == Hint.Kind.REPAIR) {
                    assertThat(hint.spans().stream()
                                    .map(span -> answer.substring(span.start(), span.end()))
                                    .collect(Collectors.joining()))
                            .isNotEmpty();
                    assertThat(grade.credit().percent() > 0
                                    || grade.credit().reason().matches(".*(would make it right|never earns any).*"))
                            .isTrue();
                }
            }
        });
    }
}
