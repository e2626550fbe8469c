package dev.nerode.grading.hint;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The sets of symbols that a target or an answer treats alike, such as the digits. A hint speaks of such a set as a
 * whole, so the search for it does not grow with the alphabet. Sets are numbered, and the first ones are the groups:
 * those that both automata treat alike, which partition the alphabet.
 */
final class SymbolSets {
    private static final int SHORTEST_RANGE = 4;

    private final Alphabet alphabet;
    private final List<List<Integer>> sets = new ArrayList<>();
    private final int groupCount;
    /** For each symbol, its group and then the larger sets that hold it. */
    private final List<List<Integer>> holding = new ArrayList<>();

    SymbolSets(Dfa target, Dfa answer, Budget budget) {
        alphabet = target.alphabet();
        alphabet.symbols().forEach(symbol -> holding.add(new ArrayList<>()));
        alike(List.of(target, answer), budget).forEach(this::add);
        groupCount = sets.size();
        for (Dfa dfa : List.of(target, answer)) {
            alike(List.of(dfa), budget).stream()
                    .filter(set -> set.size() < alphabet.size() && !sets.contains(set))
                    .forEach(this::add);
        }
    }

    private Collection<List<Integer>> alike(List<Dfa> automata, Budget budget) {
        Map<List<Integer>, List<Integer>> byMoves = new LinkedHashMap<>();
        for (int symbol = 0; symbol < alphabet.size(); symbol++) {
            List<Integer> moves = new ArrayList<>();
            for (Dfa dfa : automata) {
                budget.store(dfa.stateCount());
                for (int state = 0; state < dfa.stateCount(); state++) {
                    moves.add(dfa.next(state, symbol));
                }
            }
            byMoves.computeIfAbsent(moves, key -> new ArrayList<>()).add(symbol);
        }
        return byMoves.values();
    }

    private void add(List<Integer> set) {
        set.forEach(symbol -> holding.get(symbol).add(sets.size()));
        sets.add(set);
    }

    int size() {
        return sets.size();
    }

    int groupCount() {
        return groupCount;
    }

    int groupOf(int symbol) {
        return holding.get(symbol).get(0);
    }

    List<Integer> holding(int symbol) {
        return holding.get(symbol);
    }

    List<Integer> members(int set) {
        return sets.get(set);
    }

    boolean isSingle(int set) {
        return sets.get(set).size() == 1;
    }

    /** Whether each char of {@code piece} is the number of a set of one symbol. */
    boolean isWord(String piece) {
        for (int i = 0; i < piece.length(); i++) {
            if (!isSingle(piece.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** The word of such a piece, in which long symbols stand apart. */
    String word(String piece) {
        return spelt(piece.chars().map(set -> sets.get(set).get(0)));
    }

    /** The condition that a word is one symbol of the set. */
    String condition(int set) {
        String symbols = literal(spelt(sets.get(set).stream().mapToInt(Integer::intValue)));
        return isSingle(set) ? symbols : "oneOf(" + symbols + ")";
    }

    static String literal(String word) {
        return '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private String spelt(IntStream symbols) {
        return symbols.mapToObj(alphabet::symbol).collect(Collectors.joining(alphabet.hasLongSymbols() ? " " : ""));
    }

    /** What a member of a set of several is called: "digit", "symbol other than `a`", "symbols from `{a, b}`". */
    String noun(int set, boolean plural) {
        String s = plural ? "s" : "";
        List<Integer> members = sets.get(set);
        if (members.size() >= SHORTEST_RANGE && members.equals(characters(Character::isDigit))) {
            return "digit" + s;
        } else if (members.size() >= SHORTEST_RANGE && members.equals(characters(Character::isLetter))) {
            return "letter" + s;
        }
        return "symbol" + s
                + onlyOther(members)
                        .map(other -> " other than " + Sentences.quoteWord(other))
                        .orElseGet(() -> " from " + Sentences.quoteWord("{" + listed(members) + "}"));
    }

    private List<Integer> characters(IntPredicate kind) {
        return IntStream.range(0, alphabet.size())
                .filter(symbol -> !Alphabet.isLong(alphabet.symbol(symbol)) && kind.test(codePoint(symbol)))
                .boxed()
                .toList();
    }

    private Optional<String> onlyOther(List<Integer> members) {
        return members.size() + 1 == alphabet.size()
                ? IntStream.range(0, alphabet.size())
                        .filter(symbol -> !members.contains(symbol))
                        .mapToObj(alphabet::symbol)
                        .findFirst()
                : Optional.empty();
    }

    /** Consecutive letters or digits are given as a range. */
    private String listed(List<Integer> members) {
        List<String> items = new ArrayList<>();
        int from = 0;
        while (from < members.size()) {
            int to = from + 1;
            while (to < members.size() && follows(members.get(to - 1), members.get(to))) {
                to++;
            }
            boolean isRange = to - from >= SHORTEST_RANGE;
            items.add(alphabet.symbol(members.get(from))
                    + (isRange ? ", …, " + alphabet.symbol(members.get(to - 1)) : ""));
            from = isRange ? to : from + 1;
        }
        return String.join(", ", items);
    }

    private boolean follows(int symbol, int next) {
        return !alphabet.hasLongSymbols()
                && codePoint(next) == codePoint(symbol) + 1
                && Character.isLetterOrDigit(codePoint(symbol))
                && Character.isLetterOrDigit(codePoint(next));
    }

    private int codePoint(int symbol) {
        return alphabet.symbol(symbol).codePointAt(0);
    }
}
