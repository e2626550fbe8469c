package dev.nerode.grading.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.exercise.UnsoundFileException;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts here, {@code /} ends a line. */
class FoolingTasksTest {
    private static final String PROOF = "solution:/  text: |/    family: a^i/    suffix: b^i";
    private static final Exercise FOOLING = exercise("task: fooling/pattern: a^n b^n/where: n >= 1");
    private static final Exercise REGULAR = exercise("task: regular-or-not/pattern: a^m b^n/where: (m + n) % 2 == 0");
    private static final Exercise NOT_REGULAR = exercise("task: regular-or-not/pattern: a^n b^n/" + PROOF);

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", textBlock = """
            a^{n+1} ~ b^{n+1}
            F = {a^k | k >= 1} ~ z = b^k
            x_i = a^i ~ z_{ij} = b^j where i < j
            {a^i : i ∈ ℕ} ~ $b^i$
            a^i, i = 1, 2, 3, ... ~ b^i
            """)
    void theNotationOfSheetsIsRead(String family, String suffix) {
        Grade grade = grade(FOOLING, "family: " + family + "/suffix: " + suffix);
        assertThat(grade.verdict().isRight()).as(said(grade)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", textBlock = """
            a^n ~ b^m ~ so write the family with `i`
            a^n, i >= 1 ~ b^n ~ must have `i` in an exponent
            a^i, i = 0, 2, 4, ... ~ b^i ~ Give only the word
            a* ~ b^i ~ in place of a star
            """)
    void notationWithoutOneReadingIsRefused(String family, String suffix, String says) {
        Grade grade = grade(FOOLING, "family: " + family + "/suffix: " + suffix);
        assertThat(grade.verdict().id()).isEqualTo("unreadable");
        assertThat(said(grade)).contains(says);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a^i, i >= 1",
                "a^i for i > 0",
                "a^i where i ≥ 7",
                "a^i (i >= 1)",
                "{a^i | i ≥ 1}",
                "$\\{a^{i} \\mid i \\geq 1\\}$"
            })
    void theFamilyMayStartLater(String family) {
        Grade grade = grade(FOOLING, "family: " + family + "/suffix: b^i");
        assertThat(grade.verdict().isRight()).as(said(grade)).isTrue();
        assertThat(grade.credit().percent()).isEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a^i;         b^i;     80; It fails for i = 0 and j = 1. The two words are `ε` and `a`, and the suffix is `ε`."
                        + " But neither `ε` nor `a` is in the language",
                "a^i b^i;     ε;       0;  i = 1 and j = 2. The two words are `ab` and `aabb`, and the suffix is `ε`."
                        + " But both `ab` and `aabb` are in the language",
                "a^i;         b^{i-j}; 0;  In the suffix, the exponent `i-j` is then −1",
                "a^{3-i} a;   b^{4-i}; 0;  i = 0 and j = 4. In the family's word number 4, the exponent `3-i` is then −1",
                "a^i, i>=50;  b^{i-1}; 0;  neither `a^{50} b^{49}` nor `a^{51} b^{49}` is",
            })
    void aFailureShowsBothWordsAndTheirSide(String family, String suffix, int credit, String message) {
        Grade grade = grade(FOOLING, "family: " + family + "/suffix: " + suffix);
        assertThat(grade.verdict().id()).isEqualTo("different");
        assertThat(said(grade)).contains(message);
        assertThat(grade.credit().percent()).isEqualTo(credit);
        assertThat(grade.hints()).hasSize(credit == 0 ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "family: a^{i^2+1}/suffix: b^{i^2+1}; undecided;  that is no proof",
                "family: a^{n+i}/suffix: b^n;         unreadable; must have `i`",
                "family: a^j/suffix: b^i;             unreadable; must have `i`",
                "family: a^i/suffix: b^k;             unreadable; no variables but",
                "family: a^i, i < 5/suffix: b^i;      unreadable; may end with its start",
                "family: a^i;                         unreadable; The suffix is missing",
            })
    void whatCannotBeJudgedIsNotMarked(String answer, String verdict, String message) {
        Grade grade = grade(FOOLING, answer);
        assertThat(grade.verdict().id()).isEqualTo(verdict);
        assertThat(said(grade)).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "task: fooling/pattern: a^n c^n/where: n > 1;        5; not in the alphabet",
                "task: fooling/pattern: a^n b^n/where: k > 1;        6; `k`",
                "task: fooling/pattern: a^n b^n/where: n >;          6; should come here",
                "task: pumping/pattern: a^{n*n} b^n/where: n > 1;    5; must be a sum",
                "task: pumping/pattern: a^n b^n/where: n >> 1;       6; should come here",
                "task: pumping/pattern: a^n b^n/where: n < k;        6; `k`",
                "task: fooling/target: length > 1/where: n > 1;      6; goes with a `pattern`",
                "task: fooling/target: {language: 'count(\"c\") == count(\"a\")'}; 5; not in the alphabet",
                "task: fooling/target: {language: 'star(pattern(\"a^n b^n\"))'};   5; cannot be checked",
                "task: fooling/target: {language: 'count(\"ab\") == count(\"ba\")'}; 5; is regular",
                "task: fooling/pattern: a^n b^n/where: n < 3;        5; is regular",
                "task: fooling/pattern: a^n b^{2n}/" + PROOF + ";    7; It fails for",
                "task: regular-or-not/pattern: a^n b^n;              4; prove that with a fooling set",
                "task: regular-or-not/pattern: a^n b^n/solution: {regex: a*b*}; 6; prove that with a fooling set",
                "task: regular-or-not/pattern: a^n b^{2n}/" + PROOF + "; 7; It fails for",
                "task: regular-or-not/pattern: a^m b^n/" + PROOF + ";    7; is regular",
                "task: regular-or-not/pattern: a^m b^n/examples: 3;  6; give this task away",
            })
    void aFaultIsOnItsOwnLine(String keys, int line, String message) {
        assertThatThrownBy(() -> exercise(keys))
                .isInstanceOfSatisfying(
                        UnsoundFileException.class,
                        e -> assertThat(e.faults()).singleElement().satisfies(fault -> {
                            assertThat(fault.message()).contains(message);
                            assertThat(fault.line()).isEqualTo(line);
                        }));
    }

    @Test
    void eitherSideCanBeRight() {
        assertThat(grade(REGULAR, "(aa)*(ε+ab)(bb)*").credit().percent()).isEqualTo(100);
        assertThat(grade(NOT_REGULAR, "family: a^i/suffix: b^j").credit().percent())
                .isEqualTo(100);
        assertThat(grade(REGULAR, "(aa)*(ε+ab)(bb)*+a^9").credit().percent()).isBetween(1, 90);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Not regular.", "L is not a regular language:", "Answer: non-regular\r", "# It isn't regular"})
    void aFoolingSetMayBeginWithItsClaim(String claim) {
        for (Exercise exercise : List.of(FOOLING, NOT_REGULAR)) {
            assertThat(grade(exercise, claim + "/family: a^{i+1}/suffix: b^{i+1}")
                            .credit()
                            .percent())
                    .isEqualTo(100);
            assertThat(grade(exercise, "It is regular./family: a^{i+1}/suffix: b^{i+1}")
                            .verdict()
                            .id())
                    .isEqualTo("unreadable");
        }
        assertThat(grade(REGULAR, claim + "/(aa)*(ε+ab)(bb)*").verdict().id()).isEqualTo("unreadable");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Regular.", "regular", "Yes, it is a regular language:"})
    void aRegexMayBeginWithItsClaim(String claim) {
        assertThat(grade(REGULAR, claim + "/(aa)*(ε+ab)(bb)*").credit().percent())
                .isEqualTo(100);
    }

    @Test
    void theFieldsMayShareALine() {
        assertThat(grade(NOT_REGULAR, "family: a^i; suffix: b^i").credit().percent())
                .isEqualTo(100);
    }

    @Test
    void aFileInNoFormatIsToldOfBothSides() {
        assertThat(grade(NOT_REGULAR, "Take the words/with many letters").toJson())
                .contains("a regex", "`family:`");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "task: fooling/pattern: a^n b^n",
                "task: pumping/pattern: a^n b^n",
                "task: regular-or-not/pattern: a^n b^n/" + PROOF
            })
    void theFirstWordsShowALanguageThatHasNoDfa(String keys) {
        Task task = exercise(keys).task();
        assertThat(task.firstWords(true, 3)).containsExactly("", "ab", "aabb");
        assertThat(task.firstWords(false, 3)).containsExactly("a", "b", "aa");
    }

    @Test
    void theWrongSideEarnsNothingHoweverNear() {
        Grade described = grade(NOT_REGULAR, "ε+ab+aabb+a^3b^3+a^4b^4+a^5b^5+a^6b^6+a^7b^7+a^8b^8");
        assertThat(described.credit().percent()).isZero();
        assertThat(described.verdict().difference().orElseThrow().missing()).hasValue("a".repeat(9) + "b".repeat(9));
        Grade fooled = grade(REGULAR, "family: a^i/suffix: b^i");
        assertThat(fooled.credit().percent()).isZero();
        assertThat(said(fooled)).contains("i = 0 and j = 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "a(",
                "c*",
                "a{2,}?+[",
                "count(\"a\") == 1",
                "family: a^i",
                "family: c^i/suffix: b",
                "family: a^i/suffix: b^{2^99}",
                "((a^999)^999)^999",
                "∅",
                "(a+b)*",
                "S -> aS | a",
                "family: b^i a/suffix: bab"
            })
    void anAnswerWithoutMeritGetsTheSameReplyOnBothSides(String answer) {
        assertThat(grade(REGULAR, answer).toJson())
                .isEqualTo(grade(NOT_REGULAR, answer).toJson());
    }

    @Test
    void thePageIsTheSameOnBothSides() {
        assertThat(shown(REGULAR)).isEqualTo(shown(NOT_REGULAR));
    }

    @Test
    void theBundledSetHasBothKinds() {
        assertThat(Library.bundled().entries().stream()
                        .map(entry -> entry.exercise().task())
                        .filter(RegularityTask.class::isInstance)
                        .map(task -> task.target().isPresent()))
                .contains(true, false);
    }

    @Test
    void eachVariantIsProvedByItsOwnSolution() {
        String keys = "task: regular-or-not/parameters: {k: [1, 2, 3]}/pattern: a^{ {{k}}n } b^n"
                + "/solution:/  text: |/    family: a^{ {{k}}i }/    suffix: b^i";
        assertThat(ExerciseFile.family(yaml(keys), name -> "").variants()).hasSize(3);
    }

    private static List<Object> shown(Exercise exercise) {
        EitherTask task = (EitherTask) exercise.task();
        return List.of(
                task.label(),
                task.summary(),
                task.rules(),
                task.sides(),
                task.size(),
                task.questions(Responses.NONE),
                exercise.accepts(),
                exercise.rejects());
    }

    private static String yaml(String keys) {
        return "title: T\nprompt: P\nalphabet: ab\n" + keys.replace('/', '\n') + "\n";
    }

    private static Exercise exercise(String keys) {
        return ExerciseFile.read(yaml(keys), name -> "");
    }

    private static Grade grade(Exercise exercise, String answer) {
        return exercise.grade(Source.file(answer.replace('/', '\n')));
    }

    private static String said(Grade grade) {
        Verdict verdict = grade.verdict();
        return Sentences.verdict(verdict, Sentences.Subject.ANSWER);
    }
}
