package dev.nerode.grading.shortanswer;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.model.State;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.task.Question;
import dev.nerode.grading.task.QuestionTask;
import dev.nerode.grading.task.Responses;
import dev.nerode.grading.task.TaskKeys;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Result;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Give some sets of a given automaton's states. They are worked out when the exercise is read. */
abstract class StateSetsTask implements QuestionTask {
    static final int MOST_SETS = 20;

    private static final int MOST_STATES = 100;
    private static final Pattern FIELD_NAME = Pattern.compile("(?i)\\s*+set\\d++\\s*+[:=]");
    private static final String HELP = "Put commas or spaces between the states. The empty set is `{}` or `∅`.";

    private final Machine automaton;
    private final StateSetReader reader;
    private final List<AskedSet> asked;

    StateSetsTask(Machine automaton, List<AskedSet> asked) {
        this.automaton = automaton;
        this.reader = new StateSetReader(automaton.names());
        this.asked = List.copyOf(asked);
    }

    /** The one that is given, which must have no states but those that students see and can name. */
    static Machine automaton(TaskKeys keys) {
        NamedAutomaton given = keys.givenAutomaton();
        if (keys.given().size() > 1 || given.states().size() > MOST_STATES) {
            throw keys.refusal("given", "This task needs one automaton, of at most " + MOST_STATES + " states.");
        }
        Nfa nfa = given.toNfa(keys.budget());
        if (nfa.stateCount() > given.states().size()) {
            throw keys.refusal("given", "For this task, an arrow may read at most one symbol.");
        }
        List<String> names = given.states().stream().map(State::name).toList();
        try {
            StateSetReader.requireTypable(names);
        } catch (UnreadableException e) {
            throw keys.refusal("given", e.reason());
        }
        return new Machine(nfa, names);
    }

    private static String name(int index) {
        return "set" + (index + 1);
    }

    @Override
    public List<Question> questions(Responses soFar) {
        return IntStream.range(0, asked.size())
                .mapToObj(i -> Question.line(name(i), asked.get(i).label(), "{…}", i == asked.size() - 1 ? HELP : ""))
                .toList();
    }

    /** A line such as {@code E(p) = {p,q}} needs no field's name, since its label says which set it gives. */
    @Override
    public Responses responses(String text) {
        Limit.TEXT_LENGTH.check(text.length());
        return QuestionTask.super.responses(text.lines().map(this::withName).collect(Collectors.joining("\n")));
    }

    private String withName(String line) {
        return reader
                .argument(line)
                .filter(argument -> !FIELD_NAME.matcher(line).lookingAt())
                .stream()
                .flatMap(argument -> IntStream.range(0, asked.size())
                        .filter(i -> asked.get(i).isNamedBy(argument))
                        .boxed())
                .findFirst()
                .map(index -> name(index) + ": " + line)
                .orElse(line);
    }

    /** A set that is left out is wrong, and no fault, so that unfinished work in an exam earns what it has. */
    @Override
    public Grade grade(Responses responses) {
        List<Optional<BitSet>> sets = IntStream.range(0, asked.size())
                .mapToObj(i -> read(asked.get(i), responses.get(name(i))))
                .toList();
        if (sets.stream().allMatch(Optional::isEmpty)) {
            throw new UnreadableException("Give a set of states first. The empty set is written `{}`.");
        }
        List<Integer> wrong = IntStream.range(0, asked.size())
                .filter(i ->
                        !sets.get(i).equals(Optional.of(asked.get(i).selection().right())))
                .boxed()
                .toList();
        if (wrong.isEmpty()) {
            return Grade.right(asked.size() == 1 ? "That set is right." : "Every set is right.");
        }
        AskedSet first = asked.get(wrong.get(0));
        Optional<BitSet> given = sets.get(wrong.get(0));
        String fault = given.map(set -> first.fault(set, automaton)).orElse(first.label() + " is not given.");
        String more = wrong.size() == 1
                ? ""
                : " " + Sentences.counted(wrong.size() - 1, "later set") + (wrong.size() == 2 ? " is" : " are")
                        + " wrong or missing too.";
        List<String> notes = sets.contains(Optional.<BitSet>empty())
                ? List.of("A field that is left blank counts as not answered. The empty set is written `{}`.")
                : List.of();
        return new Grade(
                new Result(new Verdict.Mistaken(fault + more), notes),
                credit(sets, wrong),
                given.map(set -> new Hint(Hint.Kind.DEFINITION, first.hint().apply(set))).stream()
                        .toList(),
                fault);
    }

    private Optional<BitSet> read(AskedSet set, String text) {
        if (reader.argument(text).filter(argument -> !set.isNamedBy(argument)).isPresent()) {
            throw new UnreadableException(
                    set.label() + " is asked for here, but " + Text.quote(text) + " is labelled as another set.");
        }
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(reader.read(text));
        } catch (UnreadableException e) {
            throw new UnreadableException(set.label() + ": " + e.reason());
        }
    }

    /** A set that can be had without work counts only if it is wrong. */
    private Credit credit(List<Optional<BitSet>> sets, List<Integer> wrong) {
        double share = IntStream.range(0, asked.size())
                .filter(i -> !asked.get(i).selection().isBlind() || wrong.contains(i))
                .mapToDouble(
                        i -> sets.get(i).map(asked.get(i).selection()::share).orElse(0.0))
                .average()
                .orElse(0);
        return Selection.credit(share, "state");
    }

    @Override
    public Optional<Source> rightAnswer() {
        Map<String, String> sets = new LinkedHashMap<>();
        asked.forEach(set -> {
            BitSet right = set.selection().right();
            sets.put(name(sets.size()), right.isEmpty() ? "{}" : automaton.named(right));
        });
        return Optional.of(new Responses(sets).toSource());
    }

    @Override
    public Optional<String> doubt() {
        return Optional.of("Every set is empty, has every state or is where it starts, so a guess may well be right.")
                .filter(doubt -> asked.stream().allMatch(set -> set.selection().isBlind()));
    }

    @Override
    public Optional<Target> target() {
        return Optional.empty();
    }

    @Override
    public int size() {
        return automaton.size();
    }

    @Override
    public Object essence() {
        return asked.stream()
                .map(set -> set.subject() + automaton.named(set.selection().right()))
                .toList();
    }

    @Override
    public String summary() {
        return asked.size() == 1 ? "a set of states" : "sets of states";
    }
}
