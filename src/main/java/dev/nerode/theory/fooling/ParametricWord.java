package dev.nerode.theory.fooling;

import static java.util.Objects.requireNonNull;

import dev.nerode.theory.arithmetic.Arithmetic;
import dev.nerode.theory.arithmetic.LinearTerm;
import dev.nerode.theory.arithmetic.Solutions;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.language.LinearForm;
import dev.nerode.theory.language.Quantity;
import dev.nerode.theory.language.WordPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A word u₁^e₁ … uₙ^eₙ whose exponents are linear in some variables. Whatever is said of it holds only for values that
 * make no exponent negative.
 */
record ParametricWord(List<Block> blocks) {
    static final ParametricWord EMPTY = new ParametricWord(List.of());

    record Cut(ParametricWord before, ParametricWord after) {}

    /** {@code word} is not empty. */
    record Block(Word word, LinearTerm exponent) {
        LinearTerm length() {
            return exponent.times(word.length());
        }
    }

    /** Leaves out empty blocks, and joins neighbours that repeat the same word. */
    ParametricWord {
        List<Block> joined = new ArrayList<>();
        for (Block block : blocks) {
            if (block.word().length() == 0 || block.exponent().equals(LinearTerm.ZERO)) {
                continue;
            }
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).word().equals(block.word())) {
                joined.set(
                        last,
                        new Block(block.word(), joined.get(last).exponent().plus(block.exponent())));
            } else {
                joined.add(block);
            }
        }
        blocks = List.copyOf(joined);
    }

    /** With a term for each variable of the pattern. */
    static ParametricWord of(WordPattern pattern, Map<Character, LinearTerm> values) {
        return new ParametricWord(pattern.blocks().stream()
                .map(block -> new Block(block.word(), term(block.exponent(), values)))
                .toList());
    }

    static LinearTerm term(LinearForm exponent, Map<Character, LinearTerm> values) {
        return exponent.factors().entrySet().stream()
                .map(term -> requireNonNull(values.get(((Quantity.Variable) term.getKey()).name()))
                        .times(term.getValue()))
                .reduce(LinearTerm.of(exponent.constant()), LinearTerm::plus);
    }

    private static ParametricWord of(Word word, LinearTerm exponent) {
        return new ParametricWord(List.of(new Block(word, exponent)));
    }

    static ParametricWord of(Word word) {
        return of(word, LinearTerm.of(1));
    }

    ParametricWord then(ParametricWord suffix) {
        return new ParametricWord(
                Stream.concat(blocks.stream(), suffix.blocks.stream()).toList());
    }

    ParametricWord reversed() {
        List<Block> reversed = new ArrayList<>();
        for (Block block : blocks) {
            Word word = block.word();
            Word backwards = IntStream.range(0, word.length())
                    .mapToObj(at -> word.part(at, at + 1))
                    .reduce(word.power(0), (later, symbol) -> symbol.then(later));
            reversed.add(0, new Block(backwards, block.exponent()));
        }
        return new ParametricWord(reversed);
    }

    /** Every way to cut it in two. The new variable {@code copies} says how often the block that is cut comes first. */
    Cases<Cut> cuts(LinearTerm copies, Arithmetic arithmetic) {
        Cases<Cut> cuts = Cases.of(new Cut(this, EMPTY), arithmetic.truth(true));
        for (int index = 0; index < blocks.size(); index++) {
            Word word = blocks.get(index).word();
            LinearTerm exponent = blocks.get(index).exponent();
            LinearTerm first = exponent.equals(LinearTerm.of(1)) ? LinearTerm.ZERO : copies;
            Solutions inside = arithmetic.less(first, exponent);
            for (int at = 0; at < word.length(); at++) {
                arithmetic.budget().store(20L * blocks.size() + word.length());
                cuts.add(
                        new Cut(
                                part(0, index).then(of(word, first)).then(of(word.part(0, at))),
                                of(word.part(at, word.length()))
                                        .then(of(word, exponent.minus(first).plus(-1)))
                                        .then(part(index + 1, blocks.size()))),
                        inside);
            }
        }
        return cuts;
    }

    private ParametricWord part(int fromBlock, int toBlock) {
        return new ParametricWord(blocks.subList(fromBlock, toBlock));
    }

    LinearTerm length() {
        return blocks.stream().map(Block::length).reduce(LinearTerm.ZERO, LinearTerm::plus);
    }

    /**
     * When the two are the same word: they are equally long, and each block of one agrees with each block of the other
     * where they overlap. Since that speaks only of positions, it does not matter whether blocks vanish, run into each
     * other, or are rotations or powers of one another.
     */
    Solutions sameAs(ParametricWord other, Arithmetic arithmetic) {
        Solutions same = arithmetic.equal(length(), other.length());
        LinearTerm myStart = LinearTerm.ZERO;
        for (Block mine : blocks) {
            LinearTerm theirStart = LinearTerm.ZERO;
            for (Block theirs : other.blocks) {
                same = withoutClash(same, mine, myStart, theirs, theirStart, arithmetic);
                same = withoutClash(same, theirs, theirStart, mine, myStart, arithmetic);
                theirStart = theirStart.plus(theirs.length());
            }
            myStart = myStart.plus(mine.length());
        }
        return same;
    }

    /**
     * Takes out the solutions in which {@code later} starts inside {@code earlier}, and both go on to a position where
     * they differ. How far away that is depends only on where in its word {@code earlier} then stands.
     */
    private static Solutions withoutClash(
            Solutions solutions,
            Block earlier,
            LinearTerm earlierStart,
            Block later,
            LinearTerm laterStart,
            Arithmetic arithmetic) {
        Solutions kept = solutions;
        int period = earlier.word().length();
        for (int phase = 0; phase < period && !kept.isEmpty(); phase++) {
            arithmetic.budget().spend((long) period + later.word().length());
            int agreed = firstDifference(earlier.word(), phase, later.word());
            if (agreed >= 0) {
                Solutions clash = arithmetic.less(LinearTerm.of(agreed), later.length());
                clash = clash.and(arithmetic.congruent(laterStart, earlierStart.plus(phase), period));
                if (!clash.isEmpty()) {
                    clash = clash.and(arithmetic.atMost(earlierStart, laterStart))
                            .and(arithmetic.less(laterStart.plus(agreed), earlierStart.plus(earlier.length())));
                    kept = kept.and(clash.not());
                }
            }
        }
        return kept;
    }

    /**
     * Of the two words repeated without end, the first from {@code phase} on; -1 if there is none. If they agree for
     * as long as both words together, they agree for ever (Fine and Wilf, 1965).
     */
    private static int firstDifference(Word first, int phase, Word second) {
        return IntStream.range(0, first.length() + second.length())
                .filter(at -> first.symbolAt((phase + at) % first.length()) != second.symbolAt(at % second.length()))
                .findFirst()
                .orElse(-1);
    }
}
