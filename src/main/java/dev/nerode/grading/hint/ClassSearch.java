package dev.nerode.grading.hint;

import dev.nerode.grading.hint.ClassCandidates.Candidate;
import dev.nerode.grading.hint.ClassCandidates.Part;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.Reachability;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.ConditionCompiler;
import dev.nerode.theory.regex.Dialect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds a short condition such that an answer misjudges every word on one side of the target that meets it. Sample
 * words propose candidates, and the condition compiler proves or refutes each from the very text that the hint will
 * carry. A word that refutes one candidate rules out all others that it meets.
 */
final class ClassSearch {
    private static final int LENGTHS = 8;
    private static final int WORDS_OF_EACH_LENGTH = 16;
    private static final int MOST_PROOFS = 24;
    private static final long STEPS_TO_COMPILE = 300_000;

    /** @param english what follows "every word that" */
    record WordClass(String condition, String english, Dfa words) {}

    private final Dfa side;
    private final Dfa mistakes;
    private final Dfa right;
    private final SymbolSets sets;
    private final Budget budget;
    private final Map<Part, Optional<Dfa>> compiled = new HashMap<>();
    private final List<Set<Trait>> refutations = new ArrayList<>();

    /** {@code side} is the target or its complement, and {@code mistakes} and {@code right} partition it. */
    ClassSearch(Dfa side, Dfa mistakes, Dfa right, SymbolSets sets, Budget budget) {
        this.side = side;
        this.mistakes = mistakes;
        this.right = right;
        this.sets = sets;
        this.budget = budget;
    }

    Optional<WordClass> best() {
        List<Word> wrong = WordSample.of(mistakes, sets, LENGTHS, WORDS_OF_EACH_LENGTH, budget);
        if (wrong.isEmpty()) {
            return Optional.empty();
        }
        List<Word> sound = WordSample.of(right, sets, LENGTHS, WORDS_OF_EACH_LENGTH, budget).stream()
                .distinct()
                .toList();
        int proofs = 0;
        for (Candidate candidate : ClassCandidates.of(wrong, sound, sets, budget)) {
            budget.spend(8L * (1 + refutations.size()));
            if (refutations.stream().anyMatch(candidate::isMetBy) || boundsLengthOfPair(candidate)) {
                continue;
            }
            Optional<Dfa> proved = language(candidate).filter(words -> isClass(candidate, words));
            if (proved.isPresent()) {
                return proved.map(words -> written(candidate, words));
            }
            if (++proofs == MOST_PROOFS) {
                break;
            }
        }
        return Optional.empty();
    }

    /** "Starts with ab and has at most three symbols" is a list of words in disguise. */
    private static boolean boundsLengthOfPair(Candidate candidate) {
        return candidate.parts().size() > 1
                && candidate.parts().stream()
                        .anyMatch(part -> part.trait().kind() == Trait.Kind.LENGTH
                                && part.trait().modulus() == (part.holds() ? Trait.EXACTLY : Trait.AT_LEAST));
    }

    private boolean isClass(Candidate candidate, Dfa words) {
        List<Word> refuting = Shortlex.first(both(words, right), 1, budget);
        if (!refuting.isEmpty()) {
            Set<Trait> traits = new HashSet<>();
            Trait.of(refuting.get(0), sets, traits::add);
            budget.store(traits.size() + (long) refuting.get(0).length());
            refutations.add(traits);
            return false;
        }
        Dfa covered = both(words, mistakes);
        // Two traits can single out a few words by chance, so a pair must cover infinitely many where it can.
        boolean isList = candidate.parts().size() > 1 && isFinite(isFinite(side) ? words : covered);
        return !isList && Shortlex.first(covered, 2, budget).size() == 2 && !restatesTarget(words);
    }

    /**
     * Whether the condition is the target or its complement but for finitely many words. It cannot be either exactly,
     * since it holds of the side's mistakes and not of its other words. A bound on the length restates nothing.
     */
    private boolean restatesTarget(Dfa words) {
        Dfa differing = Product.of(words, side, (p, q) -> p != q, budget);
        return (isFinite(differing) || isFinite(differing.complement()))
                && !isFinite(words)
                && !isFinite(words.complement());
    }

    private Optional<Dfa> language(Candidate candidate) {
        return candidate.parts().stream()
                .map(part -> compiled.computeIfAbsent(part, this::compile))
                .reduce((first, second) -> first.flatMap(left -> second.map(other -> both(left, other))))
                .orElseThrow();
    }

    private Optional<Dfa> compile(Part part) {
        try {
            return budget.attempt(
                    STEPS_TO_COMPILE,
                    share -> ConditionCompiler.compile(
                                    text(part).condition(), side.alphabet(), Dialect.TEXTBOOK, new Notes(), share)
                            .toDfa(share));
        } catch (UnreadableException e) {
            // Two symbols may fuse when they are written side by side, as a letter and an accent do.
            return Optional.empty();
        }
    }

    private WordClass written(Candidate candidate, Dfa words) {
        List<TraitText> texts = candidate.parts().stream().map(this::text).toList();
        String condition = texts.stream().map(TraitText::condition).collect(Collectors.joining(" and "));
        return new WordClass(
                texts.size() == 1 && condition.startsWith("(")
                        ? condition.substring(1, condition.length() - 1)
                        : condition,
                texts.size() == 1 ? texts.get(0).english() : texts.get(0).englishWith(texts.get(1)),
                words);
    }

    private TraitText text(Part part) {
        return new TraitText(part.trait(), part.holds(), sets);
    }

    private Dfa both(Dfa first, Dfa second) {
        return Product.of(first, second, (p, q) -> p && q, budget);
    }

    private boolean isFinite(Dfa language) {
        return Reachability.isFinite(language, budget);
    }
}
