package dev.nerode.grading.shortanswer;

import dev.nerode.grading.task.Key;
import dev.nerode.grading.task.Responses;
import dev.nerode.grading.task.TaskKeys;
import dev.nerode.grading.task.TaskType;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.Text;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** For each of some words, give the states that the automaton can be in once it has read the word. */
public final class ReachedTask extends StateSetsTask {
    public static final TaskType TYPE = new TaskType(
            "reached",
            "give the states reached on a word",
            List.of(Key.words("words", "The words to read")),
            ReachedTask::read);

    private ReachedTask(Machine automaton, List<AskedSet> asked) {
        super(automaton, asked);
    }

    private static ReachedTask read(TaskKeys keys) {
        List<Word> words = keys.wordsUpTo("words", MOST_SETS);
        Machine automaton = automaton(keys);
        List<Trace> traces = words.stream()
                .map(word -> Trace.of(automaton, word, keys.budget()))
                .toList();
        List<BitSet> answers = traces.stream().map(Trace::last).toList();
        return new ReachedTask(
                automaton,
                IntStream.range(0, words.size())
                        .mapToObj(i -> new AskedSet(
                                "the set of states reached on "
                                        + Sentences.quoteWord(words.get(i).text()),
                                argument -> endsWith(argument, words.get(i), automaton),
                                Selection.of(
                                                answers.get(i),
                                                automaton.size(),
                                                automaton.nfa().initialStates())
                                        .withSlip(given -> lacksOnlyTheLastClosure(automaton, given, answers.get(i))),
                                given -> hint(automaton, words.get(i), given, answers)))
                        .toList());
    }

    /** The word is the last argument, as in {@code δ({p,q}, ab)}. A comma inside a column does not end one. */
    private static boolean endsWith(String arguments, Word word, Machine automaton) {
        String last = arguments.replaceFirst("^.*,(?![^\\[\\]]*+])", "");
        return Responses.parse(last.strip(), automaton.alphabet()).equals(word);
    }

    /** The initial states do not count, since they can be copied without reading the word. */
    private static boolean lacksOnlyTheLastClosure(Machine automaton, BitSet given, BitSet right) {
        return !given.equals(automaton.nfa().initialStates())
                && automaton.closure(given, Budget.standard()).equals(right);
    }

    private static String hint(Machine automaton, Word word, BitSet given, List<BitSet> answers) {
        Budget budget = Budget.standard();
        Trace trace = Trace.of(automaton, word, budget);
        BitSet accepting = (BitSet) trace.last().clone();
        accepting.and(automaton.nfa().acceptingStates());
        if (automaton.closure(given, budget).equals(trace.last())) {
            return "An ε move leads out of your set. The automaton may still take ε moves when no symbol is left.";
        }
        if (!given.isEmpty()
                && given.equals(
                        Trace.withoutEpsilonMoves(automaton, word, budget).last())) {
            return "That is the set without the ε moves. Follow them before the first symbol, and after each one.";
        }
        if (!given.isEmpty() && given.equals(accepting)) {
            return "Your set has only accepting states. Every state in which a run ends belongs, accepting or not.";
        }
        if (given.cardinality() < automaton.size() && given.equals(trace.visited())) {
            return "Those are all the states on the way. Only the states in which a run ends belong, and a run that"
                    + " finds no arrow drops out.";
        }
        String method = "Keep the whole set as you go: for each symbol, follow every arrow from every state in it"
                + (automaton.hasEpsilonMoves() ? ", and then the ε moves." : ".");
        // A set on the way is no help to give if some question asks for it.
        int half = word.length() / 2;
        BitSet midway = trace.sets().get(half);
        return half == 0 || answers.contains(midway)
                ? method
                : method + " After " + Sentences.quoteWord(word.part(0, half).text()) + " you should have "
                        + Text.quote(automaton.named(midway)) + ".";
    }

    @Override
    public Optional<String> workbench() {
        return Optional.of("runs the subset construction");
    }
}
