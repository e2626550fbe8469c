package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.regex.RegexDraft.Splice;
import dev.nerode.theory.regex.RegexEdits.Edit;
import dev.nerode.theory.regex.RegexEdits.Partners;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Looks for one or two {@link RegexEdits} that give a regex its target's language. Pairs are tried in the order of how
 * few sample words their better edit gets wrong, so where the budget ends the search, it cuts off the least likely.
 */
public final class RegexRepair {
    private static final long STEPS_FOR_ONE = 20_000_000;
    private static final long STEPS_FOR_TWO = 2_000_000;
    private static final long STEPS_FOR_PADDING = 2_000_000;

    /** What making an edited copy costs, beyond its length. */
    private static final int STEPS_PER_DRAFT = 10;

    /**
     * Where an edit is, in the text as typed.
     *
     * @param anchor the token or part that the edit is at, or that its gap is beside
     * @param marked what to underline
     */
    public record Site(Side side, Span anchor, List<Span> marked) {}

    public enum Side {
        AT,
        AFTER,
        /** Only at the start of a line. */
        BEFORE
    }

    /**
     * How near a regex is to a right one, once it has lost its {@link Padding}.
     *
     * @param length its length or that of the right one, whichever is less
     */
    public record Nearness(int edits, int length) {}

    /**
     * A repair of the regex as it was typed.
     *
     * @param sites one for each edit
     * @param tokens the places of all tokens
     * @param needsPadding whether no repair was found for the regex without its padding
     */
    public record Found(List<Site> sites, List<Span> tokens, Optional<Nearness> nearness, boolean needsPadding) {}

    private record Ranked(Edit edit, int mistakes, boolean needsNeighbour) {}

    private final RegexDraft draft;
    private final DraftCheck target;

    /** The search ends at a repair that leaves a regex of this length. Else it keeps the one that leaves the most. */
    private final int enough;

    private List<Edit> best = List.of();
    private int bestLength = -1;

    private RegexRepair(RegexDraft draft, DraftCheck target, int enough) {
        this.draft = draft;
        this.target = target;
        this.enough = enough;
    }

    /**
     * {@code text} is a wrong regex, and {@code misjudged} are some words that it is wrong on. Without {@code own}, its
     * language, padding cannot be told, and so there is no nearness.
     */
    public static Optional<Found> find(
            String text, Dialect dialect, Optional<Dfa> own, Dfa target, List<Word> misjudged) {
        RegexDraft typed = RegexDraft.of(text, dialect, target.alphabet());
        DraftCheck check = new DraftCheck(target, misjudged);
        Optional<RegexRepair> unpadded =
                own.flatMap(language -> Budget.of(STEPS_FOR_PADDING).attempt(STEPS_FOR_PADDING, budget -> {
                    RegexDraft shorter = Padding.without(typed, new DraftCheck(language, List.of()), budget);
                    return new RegexRepair(shorter, check, Padding.length(shorter.parse(budget)));
                }));
        boolean hasNoPadding = unpadded.filter(repair -> repair.draft.pieces.length == typed.pieces.length)
                .isPresent();
        RegexRepair asTyped = hasNoPadding ? unpadded.get() : new RegexRepair(typed, check, 0);
        if (!asTyped.search()) {
            return Optional.empty();
        }
        Optional<Nearness> nearness = unpadded.filter(repair -> hasNoPadding || repair.search())
                .or(() -> own.flatMap(language -> unpadded.flatMap(repair -> repair.withWildcards(typed, language))))
                .map(repair -> new Nearness(repair.best.size(), repair.bestLength));
        return Optional.of(new Found(
                asTyped.best.stream()
                        .sorted(Comparator.comparingInt(Edit::start))
                        .map(asTyped::site)
                        .toList(),
                Arrays.stream(typed.pieces)
                        .filter(piece -> piece.kind != Token.Kind.END)
                        .map(piece -> piece.span)
                        .toList(),
                nearness,
                unpadded.isPresent() && nearness.isEmpty()));
    }

    /** The search on the typed regex with no padding but its wildcards, if it has such, and that finds a repair. */
    private Optional<RegexRepair> withWildcards(RegexDraft typed, Dfa own) {
        return Budget.of(STEPS_FOR_PADDING)
                .attempt(
                        STEPS_FOR_PADDING,
                        budget -> Padding.withOnlyWildcards(typed, new DraftCheck(own, List.of()), budget))
                .filter(longer -> longer.pieces.length > draft.pieces.length)
                .map(longer -> new RegexRepair(longer, target, enough))
                .filter(RegexRepair::search);
    }

    /** Whether it found a repair. */
    private boolean search() {
        // Where single edits already cost this much, hardly any of the pairs could be tried.
        boolean mayTryPairs = Budget.of(STEPS_FOR_ONE)
                .attempt(STEPS_FOR_ONE, budget -> {
                    RegexEdits.forEach(draft, edit -> {
                        if (bestLength < enough) {
                            consider(edit.applyTo(draft), budget, edit);
                        }
                    });
                    return budget.remaining() > STEPS_FOR_ONE - STEPS_FOR_TWO / 2;
                })
                .orElse(false);
        if (best.isEmpty() && mayTryPairs) {
            Budget.of(STEPS_FOR_TWO).attempt(STEPS_FOR_TWO, this::searchPairs);
        }
        return !best.isEmpty();
    }

    private boolean searchPairs(Budget budget) {
        List<Ranked> edits = new ArrayList<>();
        int unedited = target.mistakes(draft, budget);
        RegexEdits.forEach(draft, edit -> {
            if (edit.partners() != Partners.NONE) {
                int mistakes = target.mistakes(edit.applyTo(draft), budget);
                edits.add(new Ranked(
                        edit,
                        mistakes < 0 ? unedited : mistakes,
                        mistakes < 0 || edit.partners() == Partners.TOUCHING));
            }
        });
        edits.sort(Comparator.comparingInt(Ranked::mistakes));
        for (int i = 0; i < edits.size() && bestLength < enough; i++) {
            Ranked one = edits.get(i);
            budget.spend(edits.size() - i);
            for (int j = i; j < edits.size() && bestLength < enough; j++) {
                Ranked other = edits.get(j);
                if (one.edit().touches(other.edit()) || !(one.needsNeighbour() || other.needsNeighbour())) {
                    considerPair(one.edit(), other.edit(), budget);
                }
            }
        }
        return true;
    }

    private void considerPair(Edit one, Edit other, Budget budget) {
        Splice[] splices = one.with(other);
        boolean shareAGap = false;
        for (int i = 1; i < splices.length; i++) {
            if (splices[i].at() < splices[i - 1].end()) {
                return;
            }
            shareAGap |= splices[i].end() == splices[i - 1].at();
        }
        consider(draft.with(splices), budget, one, other);
        if (shareAGap) {
            consider(draft.with(other.with(one)), budget, one, other);
        }
    }

    private void consider(RegexDraft edited, Budget budget, Edit... edits) {
        budget.spend(STEPS_PER_DRAFT);
        if (target.isRight(edited, budget)) {
            int length = enough == 0
                    ? 0
                    : budget.attempt(
                                    STEPS_FOR_PADDING,
                                    share -> Padding.length(Padding.without(edited, target, share)
                                            .parse(share)))
                            .orElse(0);
            if (length > bestLength) {
                best = List.of(edits);
                bestLength = Math.min(length, enough);
            }
        }
    }

    private Site site(Edit edit) {
        Piece[] pieces = draft.pieces;
        List<Span> removed = edit.splices().stream()
                .filter(splice -> splice.removed() > 0)
                .map(splice -> pieces[splice.at()].span)
                .toList();
        if (removed.size() == 1) {
            return new Site(Side.AT, removed.get(0), removed);
        }
        if (edit.splices().size() > 1) {
            Span group = new Span(pieces[edit.start()].span.start(), pieces[edit.end() - 1].span.end());
            return new Site(Side.AT, group, removed.isEmpty() ? List.of(group) : removed);
        }
        Piece left = pieces[edit.start() - 1];
        Piece right = pieces[edit.start()];
        if (left.kind == Token.Kind.END) {
            return new Site(Side.BEFORE, right.span, List.of(right.span));
        }
        return new Site(
                Side.AFTER,
                left.span,
                List.of(right.kind == Token.Kind.END ? left.span : new Span(left.span.start(), right.span.end())));
    }
}
