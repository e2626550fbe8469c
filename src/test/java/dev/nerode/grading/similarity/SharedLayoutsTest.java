package dev.nerode.grading.similarity;

import static dev.nerode.grading.similarity.Students.dfa;
import static dev.nerode.grading.similarity.Students.jflap;
import static dev.nerode.grading.similarity.Students.place;
import static dev.nerode.grading.similarity.Students.placed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.diagram.Layout;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedLayoutsTest {
    private static final NamedAutomaton FIVE = dfa("(a+b)*abba");
    private static final NamedAutomaton SEVEN = dfa("(a+b)*abbaab");

    private final Students students = new Students(1);

    private Answers withClass(Answers first, int others) {
        return first.add(others, () -> students.independent(FIVE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a+b)*a", "(a+b)*ab", "(a+b)*abb", "ab(a+b)*", "(a+b)*abba", "(a+b)*a(a+b)(a+b)"})
    void aClassOfIndependentRightAnswersHasNoGroup(String language) {
        NamedAutomaton right = dfa(language);
        List<String> groups = new ArrayList<>();
        for (int size : List.of(2, 5, 12, 30, 60, 300, 1000)) {
            for (int seed = 0; seed < 4; seed++) {
                Students some = new Students(100L * size + seed);
                groups.addAll(
                        new Answers().add(size, () -> some.independent(right)).groups());
            }
        }
        assertThat(groups).isEmpty();
    }

    @Test
    void aCopyIsFoundInAnotherFormat() {
        NamedAutomaton original = students.inRow(FIVE, 18);
        assertThat(withClass(new Answers().add(jflap(original), OutputFormat.JSON.write(original, new Notes())), 58)
                        .groups())
                .containsExactly("[0, 1] They have all 5 states at exactly the same coordinates.");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 10})
    void aRingIsFoundThoughShiftedRenamedAndReordered(int size) {
        NamedAutomaton original = students.inRow(FIVE, 18);
        List<SimilarGroup> groups = SimilarGroup.ranked(List.of(withClass(
                        new Answers().add(size, () -> students.disguised(original)), 60 - size)
                .compared(Baseline.UNKNOWN)));
        assertThat(groups).hasSize(1);
        assertThat(groups.get(0).authors()).hasSize(size).allMatch(author -> author < size);
        assertThat(groups.get(0).exercises().get(0).sentences())
                .containsExactly("They have all 5 states in the same layout, shifted.");
    }

    @Test
    void nearlyEveryCopyOfThreeStatesIsFound() {
        NamedAutomaton right = dfa("(a+b)*ab");
        int found = 0;
        for (int round = 0; round < 100; round++) {
            NamedAutomaton original = students.scattered(right);
            found += new Answers()
                                    .add(original, students.disguised(original))
                                    .add(58, () -> students.independent(right))
                                    .groups()
                                    .stream()
                                    .anyMatch(group -> group.startsWith("[0, 1]"))
                    ? 1
                    : 0;
        }
        assertThat(found).isGreaterThanOrEqualTo(90);
    }

    @Test
    void draggingAStateOrTwoHidesNoCopy() {
        NamedAutomaton original = students.inRow(SEVEN, 18);
        NamedAutomaton once = students.dragged(original);
        assertThat(new Answers()
                        .add(original, students.disguised(once))
                        .add(58, () -> students.independent(SEVEN))
                        .groups())
                .containsExactly("[0, 1] They have 6 of their 7 states in the same layout.");
        assertThat(new Answers()
                        .add(original, students.dragged(once))
                        .add(58, () -> students.independent(SEVEN))
                        .groups())
                .singleElement()
                .asString()
                .matches("\\[0, 1] They have [56] of their 7 states at exactly the same coordinates\\.");
    }

    @Test
    void aCopyIsFoundAfterTheEditorHasSpreadItOut() {
        NamedAutomaton wide = students.inRow(FIVE, 18);
        NamedAutomaton close = Students.snapped(placed(wide, i -> place(wide, i).times(0.4)), 1);
        List<Point> spread = Layout.centres(close, Layout.radius(close));
        assertThat(spread.get(1)).isNotEqualTo(place(close, 1));
        assertThat(withClass(new Answers().add(close, Students.snapped(placed(close, spread::get), 1)), 20)
                        .groups())
                .singleElement()
                .asString()
                .startsWith("[0, 1]");
    }

    @Test
    void twoStatesAreNoLayout() {
        NamedAutomaton small = students.scattered(dfa("(a+b)*a"));
        assertThat(new Answers().add(small, small).groups()).isEmpty();
    }

    /** Two students alone are the hardest case, since the class gives no sign that the layout is usual. */
    @Test
    void noLayoutOfOursCounts() {
        Random random = new Random(2);
        List<String> counted = new ArrayList<>();
        for (int round = 0; round < 30; round++) {
            int size = 3 + random.nextInt(round % 10 == 0 ? 10 : 4);
            String prefix = "state".substring(0, 1 + random.nextInt(5)) + "_".repeat(random.nextInt(5));
            NamedAutomaton bare = Students.renamed(
                    NamedAutomaton.of(
                            round % 2 == 0
                                    ? Samples.nfa(random, Samples.AB, size)
                                    : Samples.dfa(random, Samples.AB, size).toNfa(Budget.standard())),
                    i -> prefix + i);
            NamedAutomaton tidy = Students.tidied(bare);
            List<Point> opened = Layout.centres(bare, Layout.radius(bare));
            NamedAutomaton written = ((Description.OfAutomaton) Answers.read(jflap(bare))).automaton();
            for (NamedAutomaton ours :
                    List.of(tidy, Students.snapped(placed(bare, opened::get), 1), written, students.inEditor(bare))) {
                if (!new Answers()
                        .add(ours, ours, students.dragged(ours), students.dragged(ours)).groups().stream()
                                .allMatch(group -> !group.contains("layout") && !group.contains("coordinates"))) {
                    counted.add(prefix + Drawing.of(ours).get(0).shape());
                }
            }
        }
        assertThat(counted).isEmpty();
    }

    @Test
    void rowsGridsAndRingsOfAnySpacingDoNotCount() {
        List<IntFunction<Point>> patterns = List.of(
                i -> new Point(73 + 131.0 * i, 97),
                i -> new Point(73 + 131.0 * i, 97 + i % 2 * 83.0),
                i -> new Point(61 + i % 3 * 157.0, 59 + Math.floorDiv(i, 3) * 113.0),
                i -> new Point(311, 277).atAngle(0.3 + 2 * Math.PI * i / 7, 173));
        for (IntFunction<Point> pattern : patterns) {
            NamedAutomaton regular = Students.snapped(placed(SEVEN, pattern), 1);
            assertThat(new Answers()
                            .add(regular, regular, students.dragged(regular))
                            .groups())
                    .isEmpty();
        }
    }

    @Test
    void aGivenLayoutDoesNotCountButWhatIsAddedToItDoes() {
        NamedAutomaton given = students.scattered(dfa("(a+b)*abb"));
        Baseline baseline = Baseline.UNKNOWN.with(List.of(Answers.read(jflap(given))), Budget.standard());
        Answers answers = new Answers().add(given, students.disguised(given)).add(3, () -> extended(given));
        assertThat(answers.groups()).hasSize(1);
        assertThat(answers.groups(baseline)).isEmpty();
        NamedAutomaton copied = extended(given);
        assertThat(answers.add(copied, copied).groups(baseline))
                .containsExactly("[5, 6] They have all 7 states at exactly the same coordinates.");
    }

    private NamedAutomaton extended(NamedAutomaton given) {
        NamedAutomaton own = students.scattered(SEVEN);
        return placed(own, i -> place(i < given.states().size() ? given : own, i));
    }

    @Test
    void aLayoutThatMuchOfTheClassHasIsTakenForHandedOut() {
        NamedAutomaton starter = students.scattered(FIVE);
        Answers answers = withClass(
                new Answers()
                        .add(20, () -> starter)
                        .add(10, () -> students.dragged(starter))
                        .add(10, () -> extended(starter)),
                20);
        assertThat(answers.groups()).isEmpty();
        assertThat(answers.compared(Baseline.UNKNOWN).notes())
                .singleElement()
                .asString()
                .startsWith("20 of 60 students");
    }
}
