package dev.nerode.grading.hint;

import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.Reachability;
import dev.nerode.theory.automata.Shortlex;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Names a class of words that an answer misses, and one that it wrongly accepts. A hint says where the answer fails,
 * and never which words are in the language: its condition holds of some words of that side, and not of others.
 */
final class MistakeClasses {
    private static final long STEPS_EACH = 3_000_000;
    private static final String EVEN_OUTSIDE = ", even those outside the language.";

    private final Dfa target;
    private final Dfa answer;
    private final Sentences.Subject subject;

    private MistakeClasses(Dfa target, Dfa answer, Sentences.Subject subject) {
        this.target = target;
        this.answer = answer;
        this.subject = subject;
    }

    /** {@code answer} is minimal, so the hints depend on its language alone. */
    static List<Hint> find(Target target, Dfa answer, Sentences.Subject subject) {
        return target.minimal().stream()
                .map(dfa -> new MistakeClasses(dfa, answer, subject))
                .flatMap(classes -> Stream.of(true, false)
                        .flatMap(missing -> Budget.of(STEPS_EACH)
                                .attempt(STEPS_EACH, budget -> classes.hint(missing, budget))
                                .flatMap(hint -> hint)
                                .stream()))
                .toList();
    }

    private Optional<Hint> hint(boolean missing, Budget budget) {
        Dfa side = missing ? target : target.complement();
        Dfa mistakes = Product.of(side, answer, (inSide, taken) -> inSide && taken != missing, budget);
        if (Shortlex.first(mistakes, 2, budget).size() < 2) {
            return Optional.empty();
        }
        Hint.Kind kind = missing ? Hint.Kind.MISSING_WORDS : Hint.Kind.EXTRA_WORDS;
        Dfa right = Product.of(side, answer, (inSide, taken) -> inSide && taken == missing, budget);
        if (Reachability.isEmpty(right, budget)) {
            return wholeSide(missing).map(text -> new Hint(kind, text).about("all"));
        }
        return new ClassSearch(side, mistakes, right, new SymbolSets(target, answer, budget), budget)
                .best()
                .map(found -> new Hint(kind, sentence(missing, found, budget)).about(found.condition()));
    }

    /** If the answer takes the whole class, right and wrong words alike, then saying so is plainer. */
    private String sentence(boolean missing, ClassSearch.WordClass found, Budget budget) {
        boolean takesAll = !missing
                && Reachability.isEmpty(Product.of(found.words(), answer, (p, q) -> p && !q, budget), budget)
                && !Reachability.isEmpty(Product.of(found.words(), target, (p, q) -> p && q, budget), budget);
        return takesAll
                ? "It " + subject.takes() + " every word that " + found.english() + EVEN_OUTSIDE
                : claim(missing) + " that " + found.english() + ".";
    }

    /**
     * Where a whole side is misjudged, every condition makes a true claim. A narrower one would mislead, and the one
     * that fits best is the target, so the class is all words. That too is kept back if it is the target or its
     * complement. An answer that is the complement has a hint of its own.
     */
    private Optional<String> wholeSide(boolean missing) {
        if (target.stateCount() == 1 || answer.equals(target.complement())) {
            return Optional.empty();
        } else if (answer.stateCount() > 1) {
            return Optional.of(claim(missing) + ".");
        }
        return Optional.of("It " + subject.takes()
                + (missing
                        ? " no word at all, so it misses every word of the language."
                        : " every word" + EVEN_OUTSIDE));
    }

    private String claim(boolean missing) {
        return missing
                ? "It misses every word of the language"
                : "It wrongly " + subject.takes() + " every word outside the language";
    }
}
