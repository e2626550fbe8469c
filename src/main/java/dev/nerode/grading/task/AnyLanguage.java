package dev.nerode.grading.task;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.grading.hint.Target;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.fooling.SymbolicLanguage;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.Condition;
import dev.nerode.theory.language.ConditionCompiler;
import dev.nerode.theory.language.ConditionParser;
import dev.nerode.theory.language.WordPattern;
import dev.nerode.theory.pumping.PatternLanguage;
import dev.nerode.theory.regex.Dialect;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * The language of a task that does not take it to be regular: a {@code target}, or a {@code pattern} and its {@code
 * where}.
 *
 * @param condition present unless it was given as a regex, an automaton or a grammar
 * @param regular present if its DFA was built. If it is absent, that proves nothing
 */
record AnyLanguage(
        Alphabet alphabet,
        Dialect dialect,
        Optional<Condition> condition,
        SymbolicLanguage symbolic,
        Optional<Target> regular) {
    static final List<Key> KEYS = List.of(Key.ANY_TARGET, Key.text("pattern", "Pattern"), Key.text("where", "Where"));

    private static final int WORDS_TRIED = 1100;

    static AnyLanguage read(TaskKeys keys) {
        keys.refuseExamples();
        if (keys.file().has("pattern")) {
            PatternLanguage pattern = NonRegularTask.pattern(keys);
            return keys.required("pattern", text -> of(pattern.condition(), "", keys));
        }
        if (keys.file().has("where")) {
            throw keys.refusal("where", "It goes with a `pattern`.");
        }
        if (!keys.file().has("target")) {
            throw new UnreadableException("It needs `target` or `pattern`.");
        }
        Source source = keys.target().orElseThrow(keys::stop);
        Alphabet alphabet = keys.alphabet();
        return keys.file()
                .read("target", json -> of(Sources.read(source, keys.dialect()).over(alphabet, new Notes()), keys))
                .orElseThrow(keys::stop);
    }

    private static AnyLanguage of(Description description, TaskKeys keys) {
        return description instanceof Description.OfCondition typed
                ? of(ConditionParser.parse(typed.text()), typed.text(), keys)
                : regular(Target.of(description, keys.dialect(), keys.budget()), Optional.empty(), keys);
    }

    private static AnyLanguage of(Condition condition, String text, TaskKeys keys) {
        Budget budget = keys.budget();
        Optional<FiniteAutomaton> automaton = budget.attempt(
                        budget.remaining() / 2,
                        share -> ConditionCompiler.compile(condition, text, keys.alphabet(), keys.dialect(), share))
                .flatMap(compiled -> compiled);
        if (automaton.isPresent()) {
            Optional<Condition> known = Optional.of(condition);
            return regular(new Target(automaton.get(), known, keys.dialect()), known, keys);
        }
        return new AnyLanguage(
                keys.alphabet(),
                keys.dialect(),
                Optional.of(condition),
                SymbolicLanguage.of(condition, text, keys.alphabet(), keys.dialect(), budget),
                Optional.empty());
    }

    private static AnyLanguage regular(Target target, Optional<Condition> condition, TaskKeys keys) {
        Dfa minimal = target.minimal()
                .orElseThrow(
                        () -> new UnreadableException("It is regular, but its minimal DFA is too large to build."));
        return new AnyLanguage(
                keys.alphabet(), keys.dialect(), condition, SymbolicLanguage.of(minimal), Optional.of(target));
    }

    List<String> firstWords(boolean inside, int count) {
        return regular.map(known -> known.firstWords(inside, count))
                .orElseGet(() -> firstWords(
                        alphabet, (word, budget) -> symbolic.contains(WordPattern.of(word), budget) == inside, count));
    }

    /** Tries the first words one by one, so it may find fewer than there are. */
    static List<String> firstWords(Alphabet alphabet, BiPredicate<Word, Budget> wanted, int count) {
        Budget budget = Budget.standard();
        Budget search = Budget.of(budget.remaining() / 10);
        return Shortlex.first(Dfa.allWords(alphabet, budget), WORDS_TRIED, budget).stream()
                .filter(word -> search.attempt(search.remaining(), share -> wanted.test(word, share))
                        .orElse(false))
                .limit(count)
                .map(Word::text)
                .toList();
    }

    /** Equal for two variants that have the same DFA, or else the same condition. */
    Object essence() {
        return regular.isPresent() ? regular.get().minimal() : List.of(alphabet, condition);
    }
}
