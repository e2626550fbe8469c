package dev.nerode.format.construction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.format.diagram.SceneSvg;
import dev.nerode.format.maths.Prose;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.construction.Figure.Place;
import dev.nerode.theory.construction.ProductConstruction;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.RegexPrinter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LectureTest {
    private static final String CLASSIC = "(a+b)*abb";

    private static Description read(String text) {
        return Sources.describe(Source.file(text), Optional.of(Samples.AB), Dialect.TEXTBOOK, new Notes());
    }

    private static Demonstration.Request request(Method method, List<Description> inputs, String... order) {
        return new Demonstration.Request(method, inputs, ProductConstruction.Operation.UNION, List.of(order));
    }

    private static Lecture lecture(Method method, String input, String... order) {
        return Lecture.of(request(method, List.of(read(input)), order), Budget.standard());
    }

    private static Document svg(Slide.Drawing drawing) {
        return Jsoup.parse(SceneSvg.write(drawing.scene()), Parser.xmlParser());
    }

    private static Document svg(Slide slide, Place place) {
        return svg(slide.drawings().stream()
                .filter(drawing -> drawing.place() == place)
                .findFirst()
                .orElseThrow());
    }

    private static Map<String, Point> centres(Document svg) {
        return svg.select(".state").stream().collect(Collectors.toMap(state -> state.attr("data-name"), state -> {
            Element circle = state.expectFirst("circle");
            return new Point(Double.parseDouble(circle.attr("cx")), Double.parseDouble(circle.attr("cy")));
        }));
    }

    private static String text(Prose prose) {
        return Jsoup.parse(prose.html()).text();
    }

    private static Description sample(Random random) {
        return random.nextBoolean()
                ? read(RegexPrinter.print(Samples.regex(random, Samples.AB, 2, false), Dialect.TEXTBOOK, Samples.AB))
                : new Description.OfAutomaton(
                        NamedAutomaton.of(Samples.nfa(random, Samples.AB, 1 + random.nextInt(3))));
    }

    @ParameterizedTest
    @EnumSource
    void noStateMovesOrHidesAnotherAndTheStepsAreThoseOfTheCommand(Method method) {
        Property.holds(12, random -> {
            Demonstration.Request request = request(
                    method,
                    Stream.generate(() -> sample(random))
                            .limit(method == Method.PRODUCT ? 2 : 1)
                            .toList());
            Lecture lecture = Lecture.of(request, Budget.standard());
            Demonstration plain = Demonstration.of(request, Budget.standard());
            assertThat(lecture.size()).isEqualTo(plain.steps().size());
            assertThat(Samples.counterexample(
                            lecture.result().compile(Budget.standard()),
                            plain.outcome().over(Samples.AB).compile(Budget.standard())))
                    .isEmpty();
            Map<List<Object>, Object> seen = new HashMap<>();
            for (int step = 0; step < lecture.size(); step++) {
                for (Slide.Drawing drawing : lecture.slide(step).drawings()) {
                    Document svg = svg(drawing);
                    Map<String, Point> centres = centres(svg);
                    Map<String, Object> fixed = new HashMap<>(centres);
                    fixed.put("the frame", drawing.scene().frame());
                    fixed.forEach((name, now) -> assertThat(seen.computeIfAbsent(
                                    List.of(
                                            drawing.place(),
                                            text(drawing.caption()).replace("The classes so far", "The minimal DFA"),
                                            name),
                                    first -> now))
                            .isEqualTo(now));
                    double radius = Double.parseDouble(svg.expectFirst("circle").attr("r"));
                    assertThat(centres.values())
                            .allSatisfy(centre -> assertThat(centres.values())
                                    .filteredOn(other -> other.distanceTo(centre) <= 2 * radius)
                                    .hasSize(1));
                }
            }
        });
    }

    @Test
    void thompsonsPiecesNestFromLeftToRightAndStaySoInTheNextConstruction() {
        Lecture thompson = lecture(Method.THOMPSON, CLASSIC);
        Map<String, Point> at = centres(svg(thompson.slide(7), Place.RESULT));
        List<Point> spine = Stream.of(0, 1, 6, 7, 8, 9, 10, 11, 12, 13)
                .map(state -> at.get("q" + state))
                .toList();
        assertThat(spine).map(Point::x).isSorted().doesNotHaveDuplicates();
        assertThat(spine).map(Point::y).containsOnly(0.0);
        assertThat(at.get("q2").y()).isNegative().isEqualTo(-at.get("q4").y());
        assertThat(svg(thompson.slide(3), Place.RESULT).select(".arrow.stressed"))
                .hasSize(4);
        Element lit = Jsoup.parse(thompson.slide(4).subject().html()).expectFirst(".lit");
        assertThat(List.of(lit.previousElementSiblings().text(), lit.text())).containsExactly("(a+b)*", "a");
        assertThat(centres(svg(thompson.then(Method.SUBSET).slide(0), Place.INPUT)))
                .isEqualTo(at);
    }

    @Test
    void longSubsetsGetLettersWhileTheCommandKeepsThemInFull() {
        Lecture thompson = lecture(Method.THOMPSON, CLASSIC);
        Slide first = thompson.then(Method.SUBSET).slide(2);
        assertThat(centres(svg(first, Place.RESULT))).containsOnlyKeys("A", "B", "C");
        assertThat(first.table().orElseThrow().rows())
                .map(row -> text(row.cells().get(0).text()))
                .containsExactly(
                        "A={q0,q1,q2,q4,q7,q8}", "B={q1,q2,q3,q4,q6,q7,q8,q9,q10}", "C={q1,q2,q4,q5,q6,q7,q8}");
        assertThat(svg(first, Place.INPUT).select(".lit").eachAttr("data-name"))
                .containsExactly("q0", "q1", "q2", "q4", "q7", "q8");
        assertThat(Demonstration.of(request(Method.SUBSET, List.of(thompson.result())), Budget.standard())
                        .toJson()
                        .at("/steps/2/title")
                        .asText())
                .isEqualTo("The row of {q0,q1,q2,q4,q7,q8}");
    }

    @Test
    void longNamesAndLabelsHaveALegendAndAnOrderMayUseTheFullName() {
        Lecture named = lecture(
                Method.STATE_ELIMINATION,
                "a b\n->waiting_for_a waiting_for_b waiting_for_a\n*waiting_for_b - waiting_for_a",
                "waiting_for_b");
        assertThat(named.slide(2).legend())
                .map(entry -> text(entry.name()) + " " + text(entry.meaning()))
                .containsExactly("A waiting_for_a", "B waiting_for_b");
        assertThat(text(named.slide(2).title())).isEqualTo("Without B");

        Lecture lengthy = lecture(Method.STATE_ELIMINATION, "abab(aab+bba)*abba(ab+ba)*babab");
        Slide last = lengthy.slide(lengthy.size() - 1);
        Slide.Definition entry = last.legend().get(0);
        assertThat(svg(last, Place.RESULT).select(".label").text()).isEqualTo(text(entry.name()));
        assertThat(text(entry.meaning())).isEqualTo(lengthy.outcome().text());
    }

    @Test
    void refinementNamesEachSplitAndAClassKeepsItsNameAndTint() {
        Slide round = lecture(Method.MINIMIZE, "a b\n->A B C\nB B D\nC B C\nD B E\n*E B C")
                .slide(3);
        assertThat(text(round.lines().get(1)))
                .isEqualTo("D splits off from {A,B,C}: on b, D goes to E but A goes to C, and those were in different"
                        + " classes.");
        Document svg = svg(round, Place.INPUT);
        assertThat(svg.select(".class-name").eachText()).containsExactly("K0", "K0", "K0", "K2", "K1");
        assertThat(svg.select(".tint-1").eachAttr("data-name")).containsExactly("E");
        assertThat(svg.select(".lit").eachAttr("data-name")).containsExactly("D");
        assertThat(svg.select(".label.stressed").eachText()).containsExactly("b", "b");
    }

    @Test
    void onlyNewArrowsAreHighlighted() {
        Slide eliminated = lecture(Method.STATE_ELIMINATION, "a b\n->*p p q\nq r p\nr q r", "r")
                .slide(2);
        assertThat(svg(eliminated, Place.RESULT).select(".label.stressed").eachText())
                .containsExactly("ab*a");
        Slide freed =
                lecture(Method.REMOVE_EPSILON, "a b ε\n->p p - q\n*q - q -").slide(1);
        assertThat(svg(freed, Place.RESULT).select(".label.stressed").eachText())
                .containsExactly("b");
    }

    @Test
    void anArrowInAHandoutEndsAtItsCurveSoThatTheHeadIsThere() {
        assertThat(Handout.of(lecture(Method.THOMPSON, "a*")).lines().filter(line -> line.contains("\\draw[->")))
                .as("one move and then five, each time with an entry")
                .hasSize(2 + 6)
                .allMatch(line -> line.matches(".* \\.\\. \\([\\d.,]+\\);"));
    }

    @Test
    void aDrawingKeepsItsAuthorsPlacesWhenItGainsADeadState() {
        Slide slide = lecture(Method.MINIMIZE, """
                        {"states":["p","q"],"input_symbols":["a","b"],"initial_state":"p","final_states":["q"],
                         "transitions":{"p":{"a":"q"}},"positions":{"p":[300,50],"q":[100,50]}}""").slide(1);
        assertThat(centres(svg(slide, Place.INPUT)))
                .containsEntry("p", new Point(300, 50))
                .containsEntry("q", new Point(100, 50))
                .containsKey("dead");
    }

    private static String narration(Slide slide) {
        return slide.lines().stream().map(LectureTest::text).collect(Collectors.joining(" "));
    }

    @Test
    void noClassOrLabelTakesTheNameOfAState() {
        Slide round = lecture(Method.MINIMIZE, "a b\n->C0 C1 K\nC1 C0 C2\nK C0 C2\n*C2 C2 C2")
                .slide(2);
        assertThat(svg(round, Place.INPUT).select(".class-name").eachText()).containsOnly("P0", "P1");
        assertThat(round.drawings()).map(drawing -> text(drawing.caption())).contains("The classes so far");

        Lecture elimination = lecture(Method.STATE_ELIMINATION, "a b\n->p R1 q\nR1 q p\n*q R1 r\nr p R1");
        assertThat(elimination.slide(elimination.size() - 1).legend())
                .map(entry -> entry.name().html())
                .isNotEmpty()
                .allMatch(name -> Jsoup.parse(name).text().matches("T\\d+"));
    }

    @Test
    void whatASlideSaysHoldsForTheEmptyLanguageAndForAllWords() {
        Lecture empty = lecture(Method.STATE_ELIMINATION, "a b\n->p p p");
        assertThat(narration(empty.slide(empty.size() - 1))).contains("No arrow leads from the start to the end");
        assertThat(narration(lecture(Method.MINIMIZE, "a b\n->*p q q\n*q p p").slide(2)))
                .startsWith("Every reachable state accepts");
    }
}
