package dev.nerode.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.solution.ModelAnswer;
import dev.nerode.grading.solution.Solver;
import dev.nerode.grading.solution.StateMeaning;
import dev.nerode.grading.solution.StateMeanings;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.synthesis.RegexStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Generates an answer to every bundled variant, and holds the regexes against those of the exercises' own solutions. */
class SolutionBenchmark {
    @Test
    void generatedAnswers() {
        List<Long> millis = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        List<StateMeaning> meanings = new ArrayList<>();
        for (Library.Entry entry : Library.bundled().entries()) {
            for (Exercise exercise : entry.family().variants()) {
                long start = System.nanoTime();
                ModelAnswer generated = Solver.generate(exercise).orElseThrow();
                generated.automaton().ifPresent(dfa -> meanings.addAll(StateMeanings.of(dfa, exercise)));
                millis.add((System.nanoTime() - start) / 1_000_000);
                Optional<Integer> ours = length(exercise, Source.file(generated.text()));
                exercise.solution()
                        .flatMap(solution -> length(exercise, solution))
                        .flatMap(theirs -> ours.map(length -> (double) length / theirs))
                        .filter(ratio ->
                                exercise.variant().equals(entry.exercise().variant()))
                        .ifPresent(ratios::add);
            }
        }
        Collections.sort(millis);
        Collections.sort(ratios);
        System.out.printf(
                "FIGURE %d variants solved: median %d ms, worst %d ms%n",
                millis.size(), millis.get(millis.size() / 2), millis.get(millis.size() - 1));
        System.out.printf(
                "FIGURE %d regexes against the solutions': %d shorter, %d as long, %d longer, at worst %.2f times%n",
                ratios.size(),
                ratios.stream().filter(ratio -> ratio < 1).count(),
                ratios.stream().filter(ratio -> ratio == 1).count(),
                ratios.stream().filter(ratio -> ratio > 1).count(),
                ratios.get(ratios.size() - 1));
        System.out.printf(
                "FIGURE %d of %d states described exactly%n",
                meanings.stream().filter(StateMeaning::isExact).count(), meanings.size());
        assertThat(ratios.get(ratios.size() / 2)).isLessThanOrEqualTo(1);
    }

    /** In characters, with every regex printed in one way, so that spaces and the use of Σ make no difference. */
    private static Optional<Integer> length(Exercise exercise, Source answer) {
        if (!exercise.task().isDescription(answer)
                || !(exercise.read(answer, new Notes()) instanceof Description.OfRegex typed)) {
            return Optional.empty();
        }
        Regex regex = typed.regex();
        return Optional.of(RegexStyle.spelledOut(regex, exercise.dialect(), exercise.alphabet())
                .length());
    }
}
