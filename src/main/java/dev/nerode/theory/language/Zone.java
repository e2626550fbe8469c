package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Homomorphism;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Numbering;
import dev.nerode.theory.automata.Word;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A part of a marked text. A quantifier's body reads the whole text with two more letters in it, which open and close
 * the piece. A mark out of its turn is ignored, and one that is missing stands at the end, so every word over the
 * larger alphabet is a marked text.
 */
enum Zone {
    BEFORE(0),
    PIECE(1),
    AFTER(2);

    static final List<Zone> ALL = List.of(values());

    final int index;

    Zone(int index) {
        this.index = index;
    }

    static Alphabet marked(Alphabet alphabet) {
        return Alphabet.unnamed(alphabet.size() + 2);
    }

    /** The letter that ends this zone. The last zone's is in no alphabet. */
    int endMark(int symbolCount) {
        return symbolCount + index;
    }

    Zone after(int letter, int symbolCount) {
        return letter == endMark(symbolCount) ? ALL.get(index + 1) : this;
    }

    /** Takes the marks out of a marked text. */
    static Homomorphism unmarking(Alphabet alphabet) {
        return new Homomorphism(
                marked(alphabet),
                alphabet,
                IntStream.range(0, alphabet.size() + 2)
                        .mapToObj(letter -> letter < alphabet.size() ? Word.of(alphabet, letter) : Word.of(alphabet))
                        .toList());
    }

    /** What stands in this zone of the marked texts that {@code texts} accepts. */
    Nfa contents(Dfa texts, Alphabet alphabet, Budget budget) {
        Nfa.Builder nfa = new Nfa.Builder(alphabet, budget);
        nfa.addStates(ALL.size() * texts.stateCount());
        nfa.initial(ALL.size() * texts.initial());
        for (int state = 0; state < texts.stateCount(); state++) {
            for (Zone zone : ALL) {
                int from = ALL.size() * state + zone.index;
                if (texts.isAccepting(state)) {
                    nfa.accepting(from);
                }
                for (int letter = 0; letter < texts.alphabet().size(); letter++) {
                    int to = ALL.size() * texts.next(state, letter) + zone.after(letter, alphabet.size()).index;
                    nfa.move(from, zone == this && letter < alphabet.size() ? letter : Nfa.EPSILON, to);
                }
            }
        }
        return nfa.build();
    }

    /** Accepts the marked texts of which {@code inner} accepts this zone. */
    Machine restrict(Machine inner) {
        Machine machine = new Restricted(this, inner);
        return inner.finite().isPresent() ? new FiniteMachine(machine.minimal(), inner.budget) : machine;
    }

    /** A key pairs the zone that is being read with the inner state. */
    private static final class Restricted extends Machine {
        private final Zone zone;
        private final Machine inner;

        Restricted(Zone zone, Machine inner) {
            super(marked(inner.alphabet), inner.budget);
            this.zone = zone;
            this.inner = inner;
        }

        @Override
        long start() {
            return keyOf(BEFORE, inner.initial());
        }

        @Override
        long step(long key, int letter) {
            Zone current = ALL.get(Numbering.first(key));
            int state = Numbering.second(key);
            int symbolCount = inner.alphabet.size();
            return keyOf(
                    current.after(letter, symbolCount),
                    current == zone && letter < symbolCount ? inner.next(state, letter) : state);
        }

        private long keyOf(Zone current, int state) {
            return current.index > zone.index || isDecided(state)
                    ? decided(inner.accepts(state))
                    : Numbering.pair(current.index, state);
        }

        @Override
        boolean holds(long key) {
            return inner.accepts(Numbering.second(key));
        }

        @Override
        boolean keyImplies(long first, long second) {
            return Numbering.first(first) == Numbering.first(second)
                    && inner.implies(Numbering.second(first), Numbering.second(second));
        }
    }
}
