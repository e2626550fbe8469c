package dev.nerode.grading.similarity;

import static dev.nerode.grading.similarity.Students.dfa;
import static dev.nerode.grading.similarity.Students.renamed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.format.read.SourceJson;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.grading.hint.Target;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The evidence other than layouts, and how it adds up. */
class SimilarityTest {
    private static final String TARGET = "(a+b)*abb";
    private static final NamedAutomaton RIGHT = dfa(TARGET);
    private static final Dfa MINIMAL = Minimisation.minimise(RIGHT.toNfa(Budget.standard()), Budget.standard());
    private static final Baseline KNOWN =
            new Baseline(Optional.of(new Target(MINIMAL, Optional.empty(), Dialect.TEXTBOOK)), List.of(), false, "");
    private static final String ODD_MISTAKE = "(ab+bba)*abb+baa";
    private static final String LONG = "(b*a(a+ba)*bb)(a(a+ba)*bb+bb*aa*b(aa*b)*b)*";

    private final Students students = new Students(3);

    private Answers withClass(Answers first) {
        return first.add(38, () -> students.independent(RIGHT));
    }

    private static NamedAutomaton named(String names) {
        return renamed(RIGHT, i -> names.split(" ", -1)[i]);
    }

    @Test
    void unusualNamesCountThoughOneIsChanged() {
        assertThat(withClass(new Answers().add(named("frodo sam pippin merry"), named("Merry Frodo q7 Pippin")))
                        .groups())
                .containsExactly("[0, 1] They share the unusual state names `frodo`, `merry`, `pippin`.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "q0 q1 q2 q3",
                "even odd dead trap",
                "{q0} {q0,q1} q0q2 ACD",
                "nothing sawa seen_ab endsWithABB",
                "initial waiting almost accepted",
                "start halfway nearly complete",
                "knoten0 knoten1 knoten2 knoten3",
                "ε a ab abb"
            })
    void namesThatDescribeOrNumberStatesDoNotCount(String names) {
        assertThat(new Answers().add(named(names), named(names)).groups()).isEmpty();
    }

    @Test
    void namesOfAGivenOrOfManyDoNotCount() {
        NamedAutomaton fruit = named("kiwi mango papaya guava");
        Baseline given = Baseline.UNKNOWN.with(List.of(Answers.read(Students.jflap(fruit))), Budget.standard());
        assertThat(new Answers().add(fruit, fruit).groups()).hasSize(1);
        assertThat(new Answers().add(fruit, fruit).groups(given)).isEmpty();
        Answers many = withClass(new Answers().add(12, () -> fruit));
        assertThat(many.groups()).isEmpty();
        assertThat(many.compared(KNOWN).notes())
                .singleElement()
                .asString()
                .startsWith("12 of 50 students share the unusual state names");
    }

    @Test
    void wordsOfThePromptDoNotCount() {
        NamedAutomaton turnstile = named("Coin push unlocked q3");
        Exercise exercise = ExerciseFile.read(
                "title: Coins\nprompt: Push when it is unlocked.\nalphabet: ab\nanswer: dfa\ntarget:\n  regex: "
                        + TARGET,
                SourceJson.NO_FILES);
        assertThat(new Answers().add(turnstile, turnstile).groups()).hasSize(1);
        assertThat(new Answers().add(turnstile, turnstile).groups(Baseline.of(exercise, Budget.standard())))
                .isEmpty();
    }

    @Test
    void fiveInASmallClassAreAGroupIfWhatTheyShareIsElaborate() {
        String regex = LONG + "+bbab(aab)*babb";
        Answers answers = new Answers()
                .add(5, () -> named("frodo sam pippin merry"))
                .add(regex, regex, regex, regex, regex)
                .add(4, () -> named("q0 q1 kiwi mango"))
                .add(10, () -> students.independent(RIGHT));
        assertThat(answers.groups(KNOWN))
                .satisfiesExactlyInAnyOrder(
                        group -> assertThat(group).startsWith("[0, 1, 2, 3, 4] They share the unusual state names"),
                        group -> assertThat(group).startsWith("[5, 6, 7, 8, 9] They have the same long regex"));
        assertThat(answers.add(regex).compared(KNOWN).notes())
                .singleElement()
                .asString()
                .startsWith("6 of 25 students have the same long regex");
    }

    @ParameterizedTest
    @CsvSource({
        "(aa+bb+(ab+ba)(aa+bb)*(ab+ba))*, (aa)*(bb)*",
        "(aa+bb+(ab+ba)(aa+bb)*(ab+ba))*, (aa+bb)*",
        "(a+b)*aba(a+b)*, a*b*abaa*b*",
        "(a+b)*aba(a+b)*, (ab)*aba(ab)*",
        "(a+b)*abb, a*b*abb"
    })
    void aShortRegexThatCoversTooFewCasesDoesNotCountAlone(String target, String wrong) {
        assertThat(new Answers().add(wrong, wrong).add(14, () -> dfa(target)).groups())
                .isEmpty();
    }

    private static NamedAutomaton withStates(int count, Arrow... more) {
        List<State> states = new ArrayList<>(RIGHT.states());
        while (states.size() < count) {
            states.add(new State("q" + states.size(), false, false));
        }
        return new NamedAutomaton(
                Samples.AB,
                states,
                Stream.concat(RIGHT.arrows().stream(), Stream.of(more)).toList());
    }

    @Test
    void theSameUnreachableStatesCountButStrayOnesDoNot() {
        NamedAutomaton junk =
                withStates(6, new Arrow(4, "a", 5), new Arrow(4, "b", 2), new Arrow(5, "a", 1), new Arrow(5, "b", 4));
        NamedAutomaton other =
                withStates(6, new Arrow(4, "a", 5), new Arrow(4, "b", 3), new Arrow(5, "a", 1), new Arrow(5, "b", 4));
        NamedAutomaton stray = withStates(5, new Arrow(4, "a", 4), new Arrow(4, "b", 4));
        assertThat(withClass(new Answers().add(junk, students.disguised(students.scattered(junk)), other, stray, stray))
                        .groups())
                .containsExactly(
                        "[0, 1] They have the same 2 useless states that no word reaches, with the same arrows.");
    }

    @Test
    void aRareWrongLanguageCountsInAnyForm() {
        Answers answers = withClass(new Answers().add(ODD_MISTAKE).add(dfa(ODD_MISTAKE)));
        assertThat(answers.groups(KNOWN))
                .containsExactly("[0, 1] They describe the same wrong language, which only 2 of 40 students have"
                        + ": it adds `baa`.");
        assertThat(answers.groups()).singleElement().asString().contains("[0, 1]", "not the class's usual one");
        assertThat(answers.add(8, () -> dfa(ODD_MISTAKE)).groups(KNOWN)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "∅",
                "(a+b)*",
                "abb",
                "(a+b)*abb(a+b)*",
                "abb(a+b)*",
                "(a+b)*baa",
                "(a+b)*abb+ε",
                "(a+b)*ab",
                "(a+b)*abbb*",
                "(0+1)*011",
                "ε+b+bb+(a+b)*(a+ab+bbb)"
            })
    void aNaturalMistakeDoesNotCount(String wrong) {
        Answers answers = withClass(new Answers().add(wrong, wrong));
        assertThat(answers.groups(KNOWN)).isEmpty();
        assertThat(answers.groups()).isEmpty();
    }

    @Test
    void aMisreadingThatTheExerciseForeseesDoesNotCount() {
        Exercise exercise = ExerciseFile.read(
                "title: T\nprompt: P\nalphabet: ba\nanswer: regex\ntarget:\n  language: count('a') >= 3",
                SourceJson.NO_FILES);
        String moreThanThree = "b*ab*ab*ab*a(a+b)*";
        Answers answers = new Answers().add(moreThanThree, moreThanThree).add(20, () -> dfa("b*ab*ab*a(a+b)*"));
        assertThat(answers.groups()).hasSize(1);
        assertThat(answers.groups(Baseline.of(exercise, Budget.standard()))).isEmpty();
    }

    @Test
    void independentSlipsGiveNoGroup() {
        Random random = new Random(4);
        for (int size : List.of(10, 20, 40, 80, 160, 320)) {
            Answers answers = new Answers().add(size, () -> {
                Dfa answer = MINIMAL;
                for (int slips = random.nextInt(4) - 1; slips > 0; slips--) {
                    answer = Samples.slipped(random, answer);
                }
                return students.inRow(NamedAutomaton.of(answer.toNfa(Budget.standard())), 18);
            });
            assertThat(answers.groups(KNOWN)).isEmpty();
            assertThat(answers.groups()).isEmpty();
        }
    }

    @Test
    void withoutATargetAFewRightAnswersAmongWrongOnesAreNoGroup() {
        assertThat(new Answers().add(TARGET, TARGET, "a*", "a*", "a*").groups()).isEmpty();
        assertThat(new Answers()
                        .add(TARGET, TARGET, "a*", "a*", "a*", "b*", "ab", "ba", "a", "b")
                        .groups())
                .isEmpty();
    }

    @Test
    void withoutATargetTheCommonestMistakeOnAHardExerciseIsNotTakenForIt() {
        Answers answers = new Answers()
                .add(2, () -> dfa("(aa+bb+(ab+ba)(aa+bb)*(ab+ba))*"))
                .add(8, () -> dfa("(aa+bb)*"))
                .add(5, () -> dfa("(aa)*(bb)*"))
                .add(5, () -> dfa("(aa+bb+abab+baba)*"));
        assertThat(answers.groups()).isEmpty();
    }

    @Test
    void languagesAreEqualWhateverAlphabetTheyWereReadOver() {
        Random random = new Random(5);
        Budget budget = Budget.standard();
        for (int round = 0; round < 300; round++) {
            Regex one = Samples.regex(random, Samples.AB, 2, false);
            Regex other = Samples.regex(random, Samples.AB, 2, false);
            if (!RegexPrinter.print(one, Dialect.TEXTBOOK, Samples.AB).contains("Σ")) {
                assertThat(Language.of(Samples.compile(one, Alphabet.of("cba")), budget)
                                .equals(Language.of(Samples.compile(other, Samples.AB), budget)))
                        .isEqualTo(Samples.counterexample(
                                        Samples.compile(one, Samples.AB), Samples.compile(other, Samples.AB))
                                .isEmpty());
            }
        }
    }

    @Test
    void aLongRegexCountsWhateverItsSpacingAndBrackets() {
        Answers answers = withClass(new Answers().add(LONG, " ( " + LONG.replace("+", " ∪ ") + " )"));
        assertThat(answers.groups(KNOWN)).singleElement().asString().startsWith("[0, 1] They have the same long regex");
        assertThat(answers.groups(new Baseline(KNOWN.target(), List.of(), true, "")))
                .isEmpty();
        assertThat(answers.add(LONG, LONG, LONG, LONG, LONG, LONG).groups(KNOWN))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(aa+bb+(ab+ba)(aa+bb)*(ab+ba))*",
                "(a+b)*a(a+b)(a+b)(a+b)(a+b)(a+b)(a+b)",
                "(a+b)*aa(a+b)*bb(a+b)*+(a+b)*bb(a+b)*aa(a+b)*",
                "(a+b)*aab(a+b)*bab(a+b)*+(a+b)*bab(a+b)*aab(a+b)*",
                "b*ab*ab*ab*ab*ab*"
            })
    void theRegexThatAnybodyWouldWriteDoesNotCount(String regex) {
        assertThat(new Answers().add(regex, regex).add(20, () -> dfa(regex)).groups())
                .isEmpty();
    }

    @Test
    void theSamePairOnSeveralExercisesRanksFirst() {
        NamedAutomaton small = students.scattered(RIGHT);
        NamedAutomaton large = students.scattered(dfa("(a+b)*abbaabab"));
        NamedAutomaton second = students.scattered(RIGHT);
        List<SimilarGroup> groups = SimilarGroup.ranked(Stream.of(
                        new Answers().add(large, large, small, small, small),
                        new Answers().add(RIGHT, RIGHT, RIGHT, second, second))
                .map(answers -> withClass(answers).compared(KNOWN))
                .toList());
        assertThat(groups)
                .extracting(SimilarGroup::authors)
                .containsExactly(List.of(3L, 4L), List.of(0L, 1L), List.of(2L, 3L, 4L));
        assertThat(groups.get(0).exercises()).extracting(Evidence::exercise).containsExactly(0, 1);
    }

    @Test
    void aSharedSlipCountsOnlyIfItKeepsHappening() {
        String slip = "(a+b)*abbb*";
        Similarity exercise = withClass(new Answers().add(slip, slip)).compared(KNOWN);
        assertThat(SimilarGroup.ranked(List.of(exercise))).isEmpty();
        assertThat(SimilarGroup.ranked(List.of(exercise, exercise, exercise)))
                .extracting(SimilarGroup::authors)
                .containsExactly(List.of(0L, 1L));
    }

    @Test
    void studentsWhoStruggleOnEveryExerciseAreNoGroup() {
        Random random = new Random(6);
        for (int course = 0; course < 3; course++) {
            List<Similarity> exercises = new ArrayList<>();
            for (int exercise = 0; exercise < 12; exercise++) {
                List<Work> works = new ArrayList<>();
                for (int student = 0; student < 60; student++) {
                    for (int wrong = student < 20 ? random.nextInt(4) : 0; wrong >= 0; wrong--) {
                        Dfa answer = wrong == 0 ? MINIMAL : Samples.slipped(random, MINIMAL);
                        Description drawn =
                                new Description.OfAutomaton(NamedAutomaton.of(answer.toNfa(Budget.standard())));
                        works.add(new Work(works.size(), student, Traits.of(drawn, Budget.standard()), KNOWN));
                    }
                }
                exercises.add(Similarity.of(works, Similarity.budget()));
            }
            assertThat(SimilarGroup.ranked(exercises)).isEmpty();
        }
    }

    @Test
    void aHugeAnswerTakesABoundedShareOfTheWork() {
        Budget budget = Budget.standard();
        Traits traits = Traits.of(Answers.read("(a+b)*a(a+b)^{40}"), budget);
        assertThat(traits.language).isEmpty();
        assertThat(Budget.STANDARD_STEPS - budget.remaining()).isLessThan(1_000_000);
    }
}
