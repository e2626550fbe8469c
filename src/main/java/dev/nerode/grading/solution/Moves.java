package dev.nerode.grading.solution;

import dev.nerode.format.model.Source;
import dev.nerode.grading.task.Fields;
import dev.nerode.grading.task.NonRegularTask;
import dev.nerode.grading.task.PumpingTask;
import dev.nerode.grading.task.RowsTask;
import dev.nerode.grading.task.SubsetTask;
import dev.nerode.grading.task.Task;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.construction.Board;
import dev.nerode.theory.construction.SubsetConstruction;
import dev.nerode.theory.pumping.RegularOpponent;
import dev.nerode.theory.pumping.Split;
import dev.nerode.theory.pumping.Splitter;
import java.util.Optional;
import java.util.stream.IntStream;

/** The winning moves of the two pumping games, and the moves of the subset construction's DFA. */
final class Moves {
    private Moves() {}

    /** Empty for any other task, and for a game that no short word wins. */
    static Optional<Source> of(Task task, Budget budget) {
        if (task instanceof SubsetTask subsets) {
            return Optional.of(RowsTask.table(SubsetConstruction.of(subsets.nfa(), new Board(budget))));
        } else if (task instanceof PumpingTask game) {
            return game.language().minimal().flatMap(dfa -> lengthAndSplit(dfa, budget));
        }
        return task instanceof NonRegularTask game ? wordAndExponent(game.splitter(), budget) : Optional.empty();
    }

    /** The minimum pumping length, which wins whether or not it is asked for. */
    private static Optional<Source> lengthAndSplit(Dfa minimal, Budget budget) {
        RegularOpponent opponent = new RegularOpponent(minimal, budget);
        int length = IntStream.rangeClosed(1, minimal.stateCount())
                .filter(candidate -> opponent.unpumpable(candidate).isEmpty())
                .findFirst()
                .orElseThrow();
        Optional<Word> challenge = opponent.challenge(length);
        if (challenge.isEmpty()) {
            return Optional.of(Fields.of("length", String.valueOf(length)));
        }
        return Split.all(challenge.get(), length).stream()
                .filter(split -> opponent.breakingExponent(split).isEmpty())
                .findFirst()
                .map(split -> Fields.of(
                        "length",
                        String.valueOf(length),
                        "x",
                        split.x().toString(),
                        "y",
                        split.y().toString()));
    }

    private static Optional<Source> wordAndExponent(Splitter splitter, Budget budget) {
        return splitter.winningWord(budget)
                .flatMap(word -> splitter.breakingExponents(splitter.hardest(word, budget), budget)
                        .mapToObj(exponent -> Fields.of("word", word.toString(), "exponent", String.valueOf(exponent)))
                        .findFirst());
    }
}
