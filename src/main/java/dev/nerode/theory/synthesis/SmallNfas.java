package dev.nerode.theory.synthesis;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Reachability;
import dev.nerode.theory.automata.RegularOperations;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds small NFAs for a language. Every smallest NFA is a part of the language's universal automaton (Conway, 1971),
 * so the search takes states and arrows out of that one, in several orders, for as long as the language stays.
 */
public final class SmallNfas {
    private static final int ORDERS = 24;

    private SmallNfas() {}

    /**
     * At least one, with the fewest states first, and then the fewest initial states and arrows. They have no ε moves if
     * {@code language} is a DFA. It spends at most half of the budget.
     */
    public static List<Nfa> of(FiniteAutomaton language, Budget budget) {
        Nfa given = language.toNfa(budget);
        List<Nfa> found = new ArrayList<>(List.of(trimmed(given, budget)));
        budget.attempt(budget.remaining() / 8, share -> {
            Dfa backwards = Minimisation.minimise(RegularOperations.reverse(given, share), share);
            return found.add(trimmed(RegularOperations.reverse(backwards.toNfa(share), share), share));
        });
        if (language instanceof Dfa dfa) {
            budget.attempt(budget.remaining() / 3, share -> addPartsOfUniversal(dfa, found, share));
        }
        found.sort(Comparator.comparingInt(Nfa::stateCount)
                .thenComparingInt(nfa -> nfa.initialStates().cardinality())
                .thenComparingInt(Nfa::moveCount));
        return found;
    }

    /** Without the states that no accepted word passes through. For the empty language, one initial state stays. */
    public static Nfa trimmed(Nfa nfa, Budget budget) {
        BitSet useful = Reachability.reachable(nfa, budget);
        useful.and(Reachability.productive(nfa, budget));
        Nfa.Builder kept = new Nfa.Builder(nfa.alphabet(), budget);
        int[] numbers = new int[nfa.stateCount()];
        useful.stream().forEach(state -> numbers[state] = kept.addState());
        nfa.initialStates().stream().filter(useful::get).forEach(state -> kept.initial(numbers[state]));
        nfa.acceptingStates().stream().filter(useful::get).forEach(state -> kept.accepting(numbers[state]));
        useful.stream()
                .forEach(state -> IntStream.range(nfa.firstMove(state), nfa.endOfMoves(state))
                        .filter(move -> useful.get(nfa.target(move)))
                        .forEach(move -> kept.move(numbers[state], nfa.label(move), numbers[nfa.target(move)])));
        if (useful.isEmpty()) {
            kept.initial(kept.addState());
        }
        return kept.build();
    }

    private static boolean addPartsOfUniversal(Dfa dfa, List<Nfa> found, Budget budget) {
        BitNfa universal = universal(dfa, budget);
        if (universal.moves.length == 0 || !universal.hasLanguageOf(dfa, budget)) {
            return false;
        }
        Random random = new Random(0);
        for (int order = 0; order < ORDERS; order++) {
            BitNfa part = universal.copy();
            for (int state : shuffled(part.moves.length, random)) {
                part.present ^= 1L << state;
                part.present ^= part.hasLanguageOf(dfa, budget) ? 0 : 1L << state;
            }
            dropNeedlessArrows(part, dfa, random, budget);
            found.add(part.toNfa(dfa.alphabet(), budget));
        }
        return true;
    }

    /** Loops go last, since a state that waits is easier to understand than arrows that lead back. */
    private static void dropNeedlessArrows(BitNfa nfa, Dfa dfa, Random random, Budget budget) {
        List<Integer> states = shuffled(nfa.moves.length, random).stream()
                .filter(state -> (nfa.present >>> state & 1) != 0)
                .toList();
        for (int state : states) {
            long before = nfa.initial;
            nfa.initial &= ~(1L << state);
            nfa.initial = nfa.hasLanguageOf(dfa, budget) ? nfa.initial : before;
        }
        for (boolean loops : List.of(false, true)) {
            for (int from : states) {
                for (int to : states) {
                    for (int symbol = 0; symbol < dfa.alphabet().size() && loops == (from == to); symbol++) {
                        if ((nfa.moves[from][symbol] >>> to & 1) != 0) {
                            nfa.moves[from][symbol] ^= 1L << to;
                            nfa.moves[from][symbol] ^= nfa.hasLanguageOf(dfa, budget) ? 0 : 1L << to;
                        }
                    }
                }
            }
        }
    }

    private static List<Integer> shuffled(int count, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }

    /** A state is a set of the DFA's states, and accepts the words that all of them accept. */
    private static BitNfa universal(Dfa dfa, Budget budget) {
        List<BitSet> sets = stateSets(dfa, budget);
        BitNfa nfa = new BitNfa(sets.size(), dfa.alphabet().size());
        for (int from = 0; from < sets.size(); from++) {
            BitSet set = sets.get(from);
            nfa.initial |= set.get(dfa.initial()) ? 1L << from : 0;
            nfa.accepting |= set.stream().allMatch(dfa::isAccepting) ? 1L << from : 0;
            for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
                budget.spend((long) sets.size() * (4 + set.cardinality()));
                int read = symbol;
                for (int to = 0; to < sets.size(); to++) {
                    BitSet next = sets.get(to);
                    boolean leads = set.stream().allMatch(state -> next.get(dfa.next(state, read)));
                    nfa.moves[from][symbol] |= leads ? 1L << to : 0;
                }
            }
        }
        return nfa;
    }

    /** For each word, the states that accept it, and then as many intersections of those sets as there is room for. */
    private static List<BitSet> stateSets(Dfa dfa, Budget budget) {
        List<BitSet> sets = new ArrayList<>();
        Set<BitSet> known = new LinkedHashSet<>(List.of(new BitSet()));
        add(states(dfa, dfa::isAccepting, budget), sets, known);
        for (int i = 0; i < sets.size(); i++) {
            BitSet later = sets.get(i);
            for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
                int read = symbol;
                add(states(dfa, state -> later.get(dfa.next(state, read)), budget), sets, known);
            }
        }
        for (int i = 1; i < sets.size(); i++) {
            for (int j = 0; j < i && sets.size() < BitNfa.MOST_STATES; j++) {
                BitSet one = sets.get(i);
                BitSet other = sets.get(j);
                add(states(dfa, state -> one.get(state) && other.get(state), budget), sets, known);
            }
        }
        return sets;
    }

    private static void add(BitSet set, List<BitSet> sets, Set<BitSet> known) {
        if (sets.size() < BitNfa.MOST_STATES && known.add(set)) {
            sets.add(set);
        }
    }

    private static BitSet states(Dfa dfa, IntPredicate test, Budget budget) {
        budget.spend(20L + 2L * dfa.stateCount());
        BitSet states = new BitSet();
        IntStream.range(0, dfa.stateCount()).filter(test).forEach(states::set);
        return states;
    }
}
