package dev.nerode.grading.similarity;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A class's answers to one exercise. Each is by a new student, numbered from 0. */
final class Answers {
    private final List<Traits> answers = new ArrayList<>();

    static Description read(String text) {
        return Sources.describe(Source.file(text), Optional.empty(), Dialect.TEXTBOOK, new Notes());
    }

    Answers add(String... texts) {
        for (String text : texts) {
            answers.add(Traits.of(read(text), Similarity.budget()));
        }
        return this;
    }

    Answers add(NamedAutomaton... automata) {
        for (NamedAutomaton automaton : automata) {
            answers.add(Traits.of(new Description.OfAutomaton(automaton), Similarity.budget()));
        }
        return this;
    }

    Answers add(int count, Supplier<NamedAutomaton> answer) {
        IntStream.range(0, count).forEach(i -> add(answer.get()));
        return this;
    }

    Similarity compared(Baseline baseline) {
        return Similarity.of(
                IntStream.range(0, answers.size())
                        .mapToObj(i -> new Work(i, i, answers.get(i), baseline))
                        .toList(),
                Similarity.budget());
    }

    /** Each group as its students and its evidence, such as "[0, 1] They have…". */
    List<String> groups(Baseline baseline) {
        return SimilarGroup.ranked(List.of(compared(baseline))).stream()
                .map(group -> group.authors() + " "
                        + String.join(" ", group.exercises().get(0).sentences()))
                .toList();
    }

    List<String> groups() {
        return groups(Baseline.UNKNOWN);
    }
}
