package dev.nerode.grading.construction;

import dev.nerode.grading.construction.EliminationReader.Label;
import dev.nerode.grading.construction.EliminationReader.Removal;
import dev.nerode.grading.construction.EliminationReader.Stage;
import dev.nerode.grading.task.Line;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Reachability;
import dev.nerode.theory.automata.RegularOperations;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.Text;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Checks a state elimination stage by stage. It is finished once each accepting state's words can be read off two
 * states, and the regex is written. That covers both one run with a new end state, and a run for each accepting state.
 */
final class EliminationCheck {
    private static final String RULE =
            "An arrow keeps its label, and gains the way into the removed state, then that state's"
                    + " loop starred, then the way out. A way in and out from one neighbour gives that neighbour a loop.";

    private record Ends(int from, int to) {}

    private final Machine machine;
    private final List<Stage> stages;
    private final WrittenWork work;
    private final Budget budget;
    private final Paths paths;
    private final BitSet useful;
    private final boolean hasEnd;

    /** For each set of removed states, how many of its removals changed an arrow. Only those earn credit. */
    private final Map<BitSet, Integer> removals = new HashMap<>(Map.of(new BitSet(), 0));

    /** For each accepting state that can be reached, the largest share of the work for it that has been done. */
    private final Map<Integer, Double> shares = new TreeMap<>();

    private final Set<Integer> finished = new HashSet<>();
    private boolean hasResult;

    EliminationCheck(Machine machine, WrittenWork work) {
        this.machine = machine;
        this.work = work;
        stages = EliminationReader.read(machine, work);
        budget = work.budget();
        paths = new Paths(machine, budget);
        useful = GivenMachines.useful(machine.nfa(), budget);
        hasEnd = stages.stream().flatMap(stage -> stage.arrows().stream()).anyMatch(arrow -> arrow.to() == paths.end);
        useful.stream().filter(machine.nfa()::isAccepting).forEach(state -> shares.put(state, 0.0));
    }

    Grade grade() {
        for (int i = 0; i < stages.size(); i++) {
            Stage stage = stages.get(i);
            List<Stage> later = stages.subList(i + 1, stages.size());
            Optional<Grade> fault =
                    lostEnd(stage, later).or(() -> wrongArrow(stage)).or(() -> wrongResult(stage, later));
            if (fault.isPresent()) {
                return fault.get();
            }
        }
        Optional<Integer> open = shares.keySet().stream()
                .filter(state -> !finished.contains(state))
                .findFirst();
        Optional<String> cutOff = withoutEndArrow()
                .filter(state ->
                        stages.stream().noneMatch(stage -> stage.removed().get(state) || hasEndArrow(stage, state)))
                .mapToObj(this::needsEndArrow)
                .findFirst();
        if (!hasResult && cutOff.isPresent()) {
            return Grade.wrong("An arrow is missing." + cutOff.get(), credit());
        }
        if (open.isPresent()) {
            return Grade.wrong(
                    (hasResult ? "The regex is right, but the work is not finished. " : "The lines are right so far. ")
                            + "Go on removing states until only the " + (useful.cardinality() > 2 ? "" : "new ")
                            + "start and "
                            + (hasEnd ? "the end" : name(open.get())) + " are left.",
                    credit());
        }
        return hasResult
                ? Grade.right("Every line is right, and so is the regex.")
                : Grade.wrong(
                        "The lines are right so far. End with `regex:` and the regex for the language.", credit());
    }

    /** The accepting states that the first lines do not join to the new end, although they join another. */
    private IntStream withoutEndArrow() {
        Stage first = stages.get(0);
        return shares.keySet().stream().anyMatch(state -> hasEndArrow(first, state))
                ? shares.keySet().stream().mapToInt(state -> state).filter(state -> !hasEndArrow(first, state))
                : IntStream.empty();
    }

    private boolean hasEndArrow(Stage stage, int state) {
        return stage.arrows().stream().anyMatch(arrow -> arrow.from() == state && arrow.to() == paths.end);
    }

    private String needsEndArrow(int state) {
        return " " + name(state) + " accepts too, so it needs an arrow `ε` to the new end from the outset.";
    }

    /** A sentence on the forgotten arrow to the end that explains why the word is lost; empty if there is none. */
    private String cause(Ends ends, Word lost) {
        return withoutEndArrow()
                .filter(state ->
                        ends.to() == paths.end && paths.all(ends.from(), state).accepts(lost, budget))
                .mapToObj(this::needsEndArrow)
                .findFirst()
                .orElse("");
    }

    private Optional<Grade> lostEnd(Stage stage, List<Stage> later) {
        return stage.removal()
                .filter(removal ->
                        !hasEnd && shares.containsKey(removal.state()) && !finished.contains(removal.state()))
                .filter(removal ->
                        later.stream().allMatch(next -> next.removed().get(removal.state())))
                .map(removal -> removal.line()
                        .wrong(
                                name(removal.state()) + " accepts, so its words are lost with it. Keep it, or add a"
                                        + " state `end` and write the arrows that lead there.",
                                credit()));
    }

    /** Also counts the stage's share of the work. Its arrows do not build on each other, so each right one counts. */
    private Optional<Grade> wrongArrow(Stage stage) {
        BitSet before = (BitSet) stage.removed().clone();
        stage.removal().ifPresent(removal -> before.clear(removal.state()));
        List<Ends> changed =
                stage.removal().map(removal -> changed(before, removal.state())).orElse(List.of());
        Set<Ends> missing = new LinkedHashSet<>(changed);
        Map<Ends, Map.Entry<Line, String>> faults = new LinkedHashMap<>();
        for (Label arrow : stage.arrows()) {
            Ends ends = new Ends(arrow.from(), arrow.to());
            if (faults.containsKey(ends)) {
                continue;
            }
            List<Label> parallel = stage.arrows().stream()
                    .filter(other -> other.from() == arrow.from() && other.to() == arrow.to())
                    .toList();
            boolean isLast = parallel.get(parallel.size() - 1).line().equals(arrow.line());
            Optional<String> fault = extraWord(arrow, stage.removed())
                    .or(() -> unequal(arrow))
                    .or(() -> isLast ? missingWord(parallel, stage.removed()) : Optional.empty());
            if (fault.isPresent()) {
                faults.put(ends, Map.entry(arrow.line(), fault.get()));
            } else if (isLast && missing.remove(ends)) {
                advance(before, 1 - (double) missing.size() / changed.size());
            }
            hasResult |= arrow.from() == paths.start
                    && arrow.to() == paths.end
                    && remaining(stage.removed()).isEmpty();
        }
        if (!faults.isEmpty()) {
            Map.Entry<Line, String> first = faults.values().iterator().next();
            Grade grade = first.getKey().wrong(first.getValue(), credit());
            return Optional.of(changed.isEmpty() ? grade : WrittenWork.withHint(grade, RULE));
        }
        // The result may stand for the one arrow of the last removal. With two states, the first is all the work.
        boolean isImplied = changed.size() == 1
                && (useful.cardinality() > 2 || remaining(stage.removed()).isEmpty())
                && !stage.results().isEmpty()
                && remaining(stage.removed()).cardinality() <= 2
                && shares.keySet().stream().allMatch(state -> toRemove(stage.removed(), state) == 0);
        if (!missing.isEmpty() && !isImplied) {
            return Optional.of(missingArrow(
                    stage.removal().orElseThrow(), missing.iterator().next(), before));
        }
        if (missing.isEmpty()
                || stage.results().stream().anyMatch(result -> wrongWord(result).isEmpty())) {
            removals.put(stage.removed(), removals.getOrDefault(before, 0) + (changed.isEmpty() ? 0 : 1));
            advance(stage.removed(), 0);
        }
        return Optional.empty();
    }

    /** The arrows that gain a word. Those at a state that no accepted word passes through need not be written. */
    private List<Ends> changed(BitSet before, int state) {
        BitSet others = remaining(before);
        others.clear(state);
        others.set(paths.start);
        others.set(paths.end, hasEnd);
        int[] targets = others.stream()
                .filter(to -> !Reachability.isEmpty(paths.between(state, to, before), budget))
                .toArray();
        return others.stream()
                .filter(from -> !Reachability.isEmpty(paths.between(from, state, before), budget))
                .boxed()
                .flatMap(from -> Arrays.stream(targets).mapToObj(to -> new Ends(from, to)))
                .filter(ends -> gainedWord(ends, before, state).isPresent())
                .toList();
    }

    private Optional<Word> gainedWord(Ends ends, BitSet before, int state) {
        BitSet after = (BitSet) before.clone();
        after.set(state);
        return lacking(ends, paths.between(ends.from(), ends.to(), before), after);
    }

    /** The first word of the arrow's paths that the label lacks. A loop can do without ε. */
    private Optional<Word> lacking(Ends ends, Nfa label, BitSet removed) {
        return Equivalence.firstOutside(
                paths.between(ends.from(), ends.to(), removed),
                ends.from() == ends.to() ? paths.orEmptyWord(label) : label,
                budget);
    }

    private Grade missingArrow(Removal removal, Ends ends, BitSet before) {
        Word word = gainedWord(ends, before, removal.state()).orElseThrow();
        String fault = "After " + name(removal.state()) + " is removed, the arrow" + route(ends) + " is missing: "
                + WrittenWork.quoted(word) + " leads that way through " + name(removal.state()) + "."
                + cause(ends, word);
        Grade grade = Grade.wrong("Line " + removal.line().number() + " is not finished. " + fault, credit());
        return WrittenWork.withHint(new Grade(grade.result(), grade.credit(), List.of(), fault), RULE);
    }

    /** A label may also go round the loops at its ends, as that changes no language. */
    private Optional<String> extraWord(Label arrow, BitSet removed) {
        Nfa first = RegularOperations.star(paths.between(arrow.from(), arrow.from(), removed), budget);
        Nfa last = RegularOperations.star(paths.between(arrow.to(), arrow.to(), removed), budget);
        Nfa exact = paths.between(arrow.from(), arrow.to(), removed);
        Nfa allowed = arrow.from() == arrow.to()
                ? first
                : RegularOperations.concat(RegularOperations.concat(first, exact, budget), last, budget);
        return Equivalence.firstOutside(arrow.regex(), allowed, budget)
                .map(word -> "its label has " + WrittenWork.quoted(word) + ", but that word does not lead"
                        + route(new Ends(arrow.from(), arrow.to())) + way(removed) + ".");
    }

    /** Several lines for one pair of states are parallel arrows. */
    private Optional<String> missingWord(List<Label> parallel, BitSet removed) {
        Ends ends = new Ends(parallel.get(0).from(), parallel.get(0).to());
        Nfa label = parallel.stream()
                .map(Label::regex)
                .reduce((left, right) -> RegularOperations.union(left, right, budget))
                .orElseThrow();
        return lacking(ends, label, removed)
                .map(word -> WrittenWork.quoted(word) + " leads" + route(ends) + way(removed)
                        + ", but its label lacks that word." + cause(ends, word));
    }

    private Optional<String> unequal(Label label) {
        return IntStream.range(1, label.regexes().size())
                .mapToObj(i ->
                        work.unequal(label.regexes().get(i - 1), label.regexes().get(i)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Any result but the last may be that for one accepting state. */
    private Optional<Grade> wrongResult(Stage stage, List<Stage> later) {
        for (int i = 0; i < stage.results().size(); i++) {
            Label result = stage.results().get(i);
            boolean isLast = i == stage.results().size() - 1
                    && later.stream().allMatch(next -> next.results().isEmpty());
            Optional<String> word = wrongWord(result);
            Optional<String> fault = unequal(result).or(() -> word.filter(why -> isLast || !isForOneState(result)));
            if (fault.isPresent()) {
                return Optional.of(result.line().wrong(fault.get(), credit()));
            }
            hasResult |= word.isEmpty();
        }
        return Optional.empty();
    }

    private Optional<String> wrongWord(Label result) {
        return Equivalence.counterexample(machine.nfa(), result.regex(), budget)
                .map(word -> machine.nfa().accepts(word, budget)
                        ? "the automaton accepts " + WrittenWork.quoted(word) + ", but this regex does not match it."
                                + cause(new Ends(paths.start, paths.end), word)
                        : "this regex matches " + WrittenWork.quoted(word) + ", but the automaton rejects it.");
    }

    private boolean isForOneState(Label result) {
        return shares.keySet().stream()
                .anyMatch(state -> Equivalence.counterexample(paths.all(paths.start, state), result.regex(), budget)
                        .isEmpty());
    }

    /** Notes that the states are removed, and that {@code part} of the next removal is done. */
    private void advance(BitSet removed, double part) {
        int done = removals.getOrDefault(removed, 0);
        shares.replaceAll((state, share) -> {
            int left = toRemove(removed, state);
            if (left == 0) {
                finished.add(state);
            }
            return left == Integer.MAX_VALUE
                    ? share
                    : Math.max(share, (done + Math.min(part, left)) / (done + left + 1));
        });
    }

    /** How many more states must go before the words that end in this accepting state can be read off. */
    private int toRemove(BitSet removed, int accepting) {
        BitSet initial = machine.nfa().initialStates();
        boolean isThere = !removed.get(accepting);
        if (!isThere && !hasEnd) {
            return Integer.MAX_VALUE;
        }
        // The formula for two states may end the work, but may not be all of it.
        int kept = isThere && initial.cardinality() == 1 && !initial.intersects(removed) && useful.cardinality() > 2
                ? 2
                : 1;
        return Math.max(0, remaining(removed).cardinality() - kept);
    }

    private BitSet remaining(BitSet removed) {
        BitSet remaining = (BitSet) useful.clone();
        remaining.andNot(removed);
        return remaining;
    }

    private Credit credit() {
        double share =
                shares.values().stream().mapToDouble(one -> one).average().orElse(0);
        // The addend keeps a share that is a whole percentage from being rounded down by a rounding error.
        return new Credit(
                Math.min(Credit.MOST_IF_WRONG, (int) (100 * share + 1e-6)),
                "each removal earns a share, as far as the lines are right.");
    }

    private String route(Ends ends) {
        return " from " + name(ends.from()) + (ends.from() == ends.to() ? " back to itself" : " to " + name(ends.to()));
    }

    private String way(BitSet removed) {
        return removed.isEmpty()
                ? " by one arrow"
                : ", directly or through "
                        + Sentences.listed(removed.stream().mapToObj(this::name).toList(), "and");
    }

    private String name(int state) {
        return state == paths.start
                ? "the new start"
                : state == paths.end ? "the new end" : Text.quote(machine.name(state));
    }
}
