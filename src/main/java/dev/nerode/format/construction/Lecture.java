package dev.nerode.format.construction;

import dev.nerode.format.diagram.Box;
import dev.nerode.format.diagram.Placement;
import dev.nerode.format.diagram.Scene;
import dev.nerode.format.diagram.Storyboard;
import dev.nerode.format.maths.Prose;
import dev.nerode.format.maths.Typesetter;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.construction.Figure;
import dev.nerode.theory.construction.Figure.Place;
import dev.nerode.theory.construction.Illustration;
import dev.nerode.theory.construction.ProductConstruction;
import dev.nerode.theory.construction.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A construction as slides. A diagram is laid out, and paid for, when a slide first needs it. For one thread. */
public final class Lecture {
    private static final int MOST_CELLS = 5000;

    /** Only so many steps, and tables of so many cells, are measured for the {@link Room}. */
    private static final int MOST_MEASURED = 80;

    private static final int MOST_MEASURED_CELLS = 400;

    /** In ems: about what a line of a slide's text holds. */
    private static final double LINE = 55;

    private final String title;
    private final Prose subject;
    private final Optional<Method> method;
    private final List<Description> inputs;
    private final Demonstration demonstration;
    private final Optional<Lecture> previous;
    private final Budget budget;
    private final Typesetter typesetter;
    private final Storyboards storyboards;

    private Lecture(
            String title,
            Prose subject,
            Optional<Method> method,
            List<Description> inputs,
            Demonstration demonstration,
            Optional<Lecture> previous,
            Budget budget) {
        this.budget = budget;
        this.title = title;
        this.subject = subject;
        this.method = method;
        this.inputs = inputs;
        this.demonstration = demonstration;
        this.previous = previous;
        this.typesetter = new Typesetter(inputs.get(0).alphabet());
        this.storyboards = new Storyboards(
                demonstration.steps(),
                this::givenPlaces,
                method.equals(Optional.of(Method.REMOVE_EPSILON)),
                typesetter,
                budget);
    }

    public static Lecture of(Demonstration.Request request, Budget budget) {
        return of(request, Subjects.of(request), Optional.empty(), budget);
    }

    /** For the answer to a question about the inputs, which is no construction. */
    public static Lecture showing(String title, List<Description> inputs, Demonstration answer, Budget budget) {
        return new Lecture(title, Subjects.of(inputs), Optional.empty(), inputs, answer, Optional.empty(), budget);
    }

    private static Lecture of(Demonstration.Request request, Prose subject, Optional<Lecture> previous, Budget budget) {
        return new Lecture(
                request.method().title(),
                subject,
                Optional.of(request.method()),
                request.inputs(),
                Demonstration.illustrated(request, budget),
                previous,
                budget);
    }

    /** The next construction, on this one's {@link #result}. An automaton keeps its names and its layout. */
    public Lecture then(Method next) {
        Demonstration.Request request = new Demonstration.Request(
                next, List.of(result()), ProductConstruction.Operation.INTERSECTION, List.of());
        return of(
                request,
                outcome()
                        .automaton()
                        .map(automaton -> Subjects.madeFrom(course().get(0).subject, automaton))
                        .orElseGet(() -> Subjects.of(request)),
                Optional.of(this),
                budget);
    }

    /** The lectures that lead to this one, and then this one. */
    public List<Lecture> course() {
        return Stream.concat(previous.stream().flatMap(earlier -> earlier.course().stream()), Stream.of(this))
                .toList();
    }

    public String title() {
        return title;
    }

    public Prose subject() {
        return subject;
    }

    public Optional<Method> method() {
        return method;
    }

    public Outcome outcome() {
        return demonstration.outcome();
    }

    /** The outcome, as an input for another construction. */
    public Description result() {
        return outcome().over(typesetter.alphabet());
    }

    public int size() {
        return demonstration.steps().size();
    }

    Typesetter typesetter() {
        return typesetter;
    }

    /** From 0. */
    public Slide slide(int index) {
        Step step = demonstration.steps().get(index);
        List<Prose> lines = new ArrayList<>(lines(step));
        step.table()
                .filter(table -> cells(table) > MOST_CELLS)
                .ifPresent(table -> lines.add(Prose.of(
                        new Prose.Words("Its table has " + table.rows().size() + " rows, too many for a page. "),
                        new Prose.Code("nerode construct"),
                        new Prose.Words(" prints it."))));
        return new Slide(
                step.illustration().focus().map(this::focused).orElse(subject),
                typesetter.prose(step.title()),
                lines,
                drawn(step)
                        .map(figure -> new Slide.Drawing(
                                figure.place(),
                                typesetter.prose(figure.shownCaption()),
                                storyboards.of(figure).scene(figure)))
                        .toList(),
                table(index, MOST_CELLS),
                legend(step, drawn(step)));
    }

    public Room room() {
        List<Step> steps = demonstration.steps();
        Map<Place, Room.Size> drawings = new EnumMap<>(Place.class);
        List<Figure> last = Stream.of(Place.values())
                .flatMap(place -> storyboards.last(place).stream())
                .toList();
        for (Figure figure : last) {
            Box frame = storyboards.of(figure).frame();
            drawings.put(figure.place(), new Room.Size(frame.width() / Scene.EM, frame.height() / Scene.EM));
        }
        int measured = Math.min(steps.size(), MOST_MEASURED);
        return new Room(
                drawings,
                IntStream.range(0, measured)
                        .boxed()
                        .flatMap(index -> table(index, MOST_MEASURED_CELLS).stream())
                        .map(SlideTable::size)
                        .reduce(Room.Size::orLarger),
                steps.stream().allMatch(Lecture::drawsItsTable),
                steps.stream()
                        .limit(measured)
                        .map(step -> legend(
                                step, drawn(step).filter(figure -> last.stream().anyMatch(figure::continues))))
                        .filter(legend -> !legend.isEmpty())
                        .map(Lecture::sizeOf)
                        .reduce(Room.Size::orLarger),
                steps.stream()
                        .limit(measured)
                        .map(step -> lines(step).stream().map(Prose::width).toList())
                        .max(Comparator.comparingDouble(widths -> widths.stream()
                                .mapToDouble(width -> Math.ceil(width / LINE) + width / LINE)
                                .sum()))
                        .orElseThrow());
    }

    private static boolean drawsItsTable(Step step) {
        return step.table().stream()
                .allMatch(table -> (table.kind() == Step.Table.Kind.ARROWS || table.kind() == Step.Table.Kind.PIECES)
                        && drawn(step).anyMatch(figure -> figure.place() == Place.RESULT));
    }

    private static Room.Size sizeOf(List<Slide.Definition> legend) {
        return legend.stream()
                .map(entry -> entry.meaning().width())
                .map(width -> new Room.Size(
                        4 + Math.min(width, SlideTable.WIDEST_CELL), 1.65 * Math.ceil(width / SlideTable.WIDEST_CELL)))
                .reduce((above, below) ->
                        new Room.Size(Math.max(above.width(), below.width()), above.height() + below.height()))
                .orElseThrow();
    }

    private List<Prose> lines(Step step) {
        return step.text().lines().map(typesetter::prose).toList();
    }

    private static int cells(Step.Table table) {
        return table.rows().size() * table.head().size();
    }

    private Optional<SlideTable> table(int index, int mostCells) {
        List<Step> steps = demonstration.steps();
        return steps.get(index)
                .table()
                .filter(table -> cells(table) <= mostCells && !table.rows().isEmpty())
                .map(table -> SlideTable.of(
                        table,
                        index == 0 ? Optional.empty() : steps.get(index - 1).table(),
                        (int) steps.stream()
                                .limit(index)
                                .filter(step -> step.table().isPresent())
                                .count(),
                        typesetter));
    }

    private List<Slide.Definition> legend(Step step, Stream<Figure> drawn) {
        return Stream.concat(
                        step.illustration().legend().stream(),
                        drawn.flatMap(figure -> storyboards.of(figure).legend(figure).stream()))
                .distinct()
                .map(entry -> new Slide.Definition(typesetter.maths(entry.name()), typesetter.maths(entry.meaning())))
                .toList();
    }

    private Prose focused(Illustration.Excerpt excerpt) {
        String whole = excerpt.whole();
        return typesetter
                .maths(whole.substring(0, excerpt.from()))
                .then(Prose.of(
                        new Prose.Maths(typesetter.formula(whole.substring(excerpt.from(), excerpt.to())), true)))
                .then(typesetter.maths(whole.substring(excerpt.to())));
    }

    private static Stream<Figure> drawn(Step step) {
        return step.illustration().figures().stream().filter(Storyboard::fits);
    }

    /** An input stands as the lecture before left it, or as its author drew it. */
    private Optional<Placement> givenPlaces(Figure first) {
        Optional<NamedAutomaton> drawn = method.isEmpty()
                ? outcome().automaton()
                : inputs.get(first.place() == Place.INPUT ? 0 : 1) instanceof Description.OfAutomaton given
                        ? Optional.of(given.automaton())
                        : Optional.empty();
        return previous.flatMap(earlier ->
                        earlier.storyboards.placesAt(earlier.method.isPresent() ? Place.RESULT : Place.INPUT))
                .or(() -> drawn.flatMap(automaton -> Placement.ofAuthor(automaton, first.graph())));
    }
}
