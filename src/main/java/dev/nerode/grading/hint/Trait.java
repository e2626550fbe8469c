package dev.nerode.grading.hint;

import dev.nerode.theory.automata.Word;
import java.util.function.Consumer;

/**
 * A short condition on words, such as "ends with ab" or "has an odd number of a's". {@link TraitText} writes it out.
 *
 * @param piece the symbols that it speaks of: each char is the number of one of the {@link SymbolSets}
 * @param number a position, a parity, or what a count is compared with
 * @param modulus for a count's remainder; otherwise {@link #EXACTLY} or {@link #AT_LEAST}
 */
record Trait(Kind kind, String piece, int number, int modulus) {
    static final int EXACTLY = 0;
    static final int AT_LEAST = 1;

    private static final int LONGEST_PIECE = 4;
    private static final int LARGEST_COUNT = 4;
    private static final int LARGEST_LENGTH = 12;
    private static final int FURTHEST_POSITION = 4;

    /** With more sets than this, the traits that take a look at every set for every word are left out. */
    private static final int MOST_SETS = 12;

    /** In the order in which a sentence names them. The cost says how hard each is to take in. */
    enum Kind {
        STARTS(2),
        FIRST_RUN(7),
        ENDS(2),
        LAST_RUN(7),
        SAME_ENDS(4),
        DIFFERENT_ENDS(4),
        CONTAINS(2),
        SUBWORD(4),
        EQUAL_NEIGHBOURS(5),
        AT(5),
        AT_PARITY(7),
        LONE(6),
        RUN_PARITY(6),
        LENGTH(2),
        COUNT(3),
        RUNS(6);

        private final int cost;

        Kind(int cost) {
            this.cost = cost;
        }
    }

    private Trait(Kind kind, String piece, int number) {
        this(kind, piece, number, EXACTLY);
    }

    /** Whether its negation is as natural, and is not another trait. */
    boolean canBeNegated() {
        return switch (kind) {
            case FIRST_RUN, LAST_RUN, SAME_ENDS, DIFFERENT_ENDS -> false;
            case LENGTH, COUNT, RUNS -> modulus == AT_LEAST || (modulus > 2 && number == 0);
            default -> true;
        };
    }

    int cost() {
        // A remainder often fits by chance, and then hides the plainer reason.
        int remainder = modulus < 2 ? 0 : modulus == 2 || number == 0 ? modulus : modulus + 2;
        return kind.cost + Math.max(0, piece.length() - 1) + remainder + (kind == Kind.AT ? Math.abs(number) - 2 : 0);
    }

    /** Reports each trait of the word, some more than once. Their number is linear in its length, or nearly so. */
    static void of(Word word, SymbolSets sets, Consumer<Trait> found) {
        int length = word.length();
        // Where all symbols are alike, only the length can matter, and so more is tried of it.
        boolean onlyLength = sets.groupCount() < 2;
        counted(Kind.LENGTH, "", length, onlyLength ? 2 * LARGEST_LENGTH : LARGEST_LENGTH, found);
        remainders(Kind.LENGTH, "", length, onlyLength ? LARGEST_LENGTH : 4, found);
        if (onlyLength) {
            return;
        }
        symbols(word, sets, found);
        pieces(word, sets, found);
        runs(word, sets, found);
        if (length > 0) {
            found.accept(new Trait(
                    word.symbolAt(0) == word.symbolAt(length - 1) ? Kind.SAME_ENDS : Kind.DIFFERENT_ENDS, "", 0));
        }
    }

    private static void counted(Kind kind, String piece, int count, int largest, Consumer<Trait> found) {
        // "At least one" is said by CONTAINS.
        for (int least = kind == Kind.LENGTH ? 1 : 2; least <= Math.min(count, largest); least++) {
            found.accept(new Trait(kind, piece, least, AT_LEAST));
        }
        if (count > 0 && count <= largest) {
            found.accept(new Trait(kind, piece, count, EXACTLY));
        }
    }

    private static void remainders(Kind kind, String piece, int count, int largestModulus, Consumer<Trait> found) {
        for (int modulus = 2; modulus <= largestModulus; modulus++) {
            found.accept(new Trait(kind, piece, count % modulus, modulus));
        }
    }

    private static void symbols(Word word, SymbolSets sets, Consumer<Trait> found) {
        int[] counts = new int[sets.size()];
        for (int i = 0; i < word.length(); i++) {
            int fromEnd = word.length() - i;
            for (int set : sets.holding(word.symbolAt(i))) {
                String piece = Character.toString(set);
                if (counts[set]++ == 0) {
                    found.accept(new Trait(Kind.CONTAINS, piece, 0));
                }
                found.accept(new Trait(Kind.AT_PARITY, piece, (i + 1) % 2));
                if (i < FURTHEST_POSITION) {
                    found.accept(i == 0 ? new Trait(Kind.STARTS, piece, 0) : new Trait(Kind.AT, piece, i + 1));
                }
                if (fromEnd <= FURTHEST_POSITION) {
                    found.accept(fromEnd == 1 ? new Trait(Kind.ENDS, piece, 0) : new Trait(Kind.AT, piece, -fromEnd));
                }
            }
        }
        for (int set = 0; set < counts.length; set++) {
            if (counts[set] > 0) {
                counted(Kind.COUNT, Character.toString(set), counts[set], LARGEST_COUNT, found);
            }
            if (sets.size() <= MOST_SETS) {
                remainders(Kind.COUNT, Character.toString(set), counts[set], 3, found);
            }
        }
    }

    private static void pieces(Word word, SymbolSets sets, Consumer<Trait> found) {
        StringBuilder spelt = new StringBuilder();
        for (int i = 0; i < word.length(); i++) {
            spelt.append((char) sets.groupOf(word.symbolAt(i)));
        }
        String groups = spelt.toString();
        for (int from = 0; from < groups.length(); from++) {
            for (int to = from + 2; to <= Math.min(groups.length(), from + LONGEST_PIECE); to++) {
                String piece = groups.substring(from, to);
                if (piece.length() > 2 && !sets.isWord(piece) && !isUniform(piece)) {
                    break;
                }
                found.accept(new Trait(Kind.CONTAINS, piece, 0));
                if (from == 0) {
                    found.accept(new Trait(Kind.STARTS, piece, 0));
                }
                if (to == groups.length()) {
                    found.accept(new Trait(Kind.ENDS, piece, 0));
                }
                if (piece.length() <= 3 && groups.indexOf(piece) < from && sets.isWord(piece)) {
                    found.accept(new Trait(Kind.COUNT, piece, 2, AT_LEAST));
                }
            }
        }
        for (int first = 0; first < sets.groupCount() && sets.size() <= MOST_SETS; first++) {
            int earliest = groups.indexOf(first);
            for (int second = 0; second < sets.groupCount() && earliest >= 0; second++) {
                if (second != first && groups.lastIndexOf(second) > earliest) {
                    found.accept(new Trait(Kind.SUBWORD, Character.toString(first) + Character.toString(second), 0));
                }
            }
        }
    }

    static boolean isUniform(String piece) {
        return piece.chars().allMatch(set -> set == piece.charAt(0));
    }

    private static void runs(Word word, SymbolSets sets, Consumer<Trait> found) {
        int[] counts = new int[sets.groupCount()];
        int total = 0;
        int from = 0;
        while (from < word.length()) {
            int to = from + 1;
            while (to < word.length() && word.symbolAt(to) == word.symbolAt(from)) {
                to++;
            }
            int group = sets.groupOf(word.symbolAt(from));
            if (sets.isSingle(group)) {
                String piece = Character.toString(group);
                int parity = (to - from) % 2;
                found.accept(new Trait(Kind.RUN_PARITY, piece, parity));
                if (to - from == 1) {
                    found.accept(new Trait(Kind.LONE, piece, 0));
                }
                if (from == 0) {
                    found.accept(new Trait(Kind.FIRST_RUN, piece, parity));
                }
                if (to == word.length()) {
                    found.accept(new Trait(Kind.LAST_RUN, piece, parity));
                }
            }
            counts[group]++;
            total++;
            from = to;
        }
        if (total < word.length()) {
            found.accept(new Trait(Kind.EQUAL_NEIGHBOURS, "", 0));
        }
        counted(Kind.RUNS, "", total, LARGEST_COUNT + 1, found);
        remainders(Kind.RUNS, "", total, 2, found);
        for (int group = 0; group < counts.length; group++) {
            if (counts[group] > 0 && sets.isSingle(group)) {
                counted(Kind.RUNS, Character.toString(group), counts[group], LARGEST_COUNT - 1, found);
            }
        }
    }
}
