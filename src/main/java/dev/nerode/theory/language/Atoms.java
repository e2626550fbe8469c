package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.RegularOperations;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.RegexCompiler;
import dev.nerode.theory.regex.RegexParser;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The automata of the conditions that hold no other condition, and no number. */
record Atoms(Scope scope, Dialect dialect, Notes notes, Budget budget) {

    /** Empty if {@code condition} is not one of them. */
    Optional<FiniteAutomaton> compile(Condition condition) {
        if (condition instanceof Condition.Occurs occurs) {
            return Optional.of(occurs(occurs.placement(), scope.word(occurs.word())));
        } else if (condition instanceof Condition.At at) {
            return Optional.of(at(at));
        } else if (condition instanceof Condition.Words words) {
            return Optional.of(words(words.words().stream().map(scope::word)));
        } else if (condition instanceof Condition.OneOf oneOf) {
            Word symbols = scope.word(oneOf.symbols());
            return Optional.of(words(IntStream.range(0, symbols.length()).mapToObj(i -> symbols.part(i, i + 1))));
        } else if (condition instanceof Condition.Matches matches) {
            return Optional.of(regex(matches.regex()));
        }
        return condition instanceof Condition.All
                ? Optional.of(Dfa.allWords(scope.alphabet(), budget))
                : Optional.empty();
    }

    private Nfa words(Stream<Word> words) {
        return RegularOperations.words(scope.alphabet(), words.toList(), budget);
    }

    /** A state is how much of the word has been matched, or -1 once a prefix has failed. */
    private Dfa occurs(Condition.Placement placement, Word word) {
        Alphabet alphabet = scope.alphabet();
        int whole = word.length();
        int[] matcher = Counter.matcher(word, alphabet.size(), budget);
        Dfa.Step slide = (matched, symbol) -> matcher[(int) matched * alphabet.size() + symbol];
        Dfa.Step step = (matched, symbol) -> {
            if (placement != Condition.Placement.ENDS && (matched == whole || matched < 0)) {
                return matched;
            }
            return switch (placement) {
                case CONTAINS, ENDS -> slide.next(matched, symbol);
                case STARTS -> word.symbolAt((int) matched) == symbol ? matched + 1 : -1;
                case SUBWORD -> word.symbolAt((int) matched) == symbol ? matched + 1 : matched;
            };
        };
        return Dfa.explore(alphabet, 0, step, matched -> matched == whole, budget);
    }

    private FiniteAutomaton at(Condition.At at) {
        Alphabet alphabet = scope.alphabet();
        int wanted = scope.symbol(at.symbol());
        int distance = Math.abs(at.position());
        Nfa.Builder builder = new Nfa.Builder(alphabet, budget);
        builder.addStates(distance + 1);
        builder.initial(0);
        builder.accepting(distance);
        builder.moveOnAnySymbol(distance, distance);
        for (int state = 0; state + 1 < distance; state++) {
            builder.moveOnAnySymbol(state, state + 1);
        }
        for (int symbol = 0; symbol < alphabet.size(); symbol++) {
            if ((symbol == wanted) == at.equal()) {
                builder.move(distance - 1, symbol, distance);
            }
        }
        Nfa fromStart = builder.build();
        Nfa nfa = at.position() > 0 ? fromStart : RegularOperations.reverse(fromStart, budget);
        // From the start, and for the last symbol, the DFA is as small, and keeps what it is joined with minimal.
        return at.position() >= -1 ? nfa.toDfa(budget) : nfa;
    }

    private Nfa regex(Literal literal) {
        Alphabet alphabet = scope.alphabet();
        try {
            return RegexCompiler.compile(RegexParser.parse(literal.text(), dialect, alphabet, notes), alphabet, budget);
        } catch (UnreadableException e) {
            throw scope.fault(literal.span(), "this regex cannot be read. " + e.reason());
        }
    }
}
