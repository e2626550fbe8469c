package dev.nerode.format.model;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Reachability;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.TaggedNfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.regex.PartUse;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexParser;
import dev.nerode.theory.regex.RegexPart;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One match of a word by a regex. If there is none, it is the beginning of one that reads as much of the word as any.
 *
 * @param segments what it reads of the word, in order, cut where it passes from one piece of the regex to another
 * @param completion the first word that makes a matched word of what was read
 * @param nextSymbols the symbols that could follow what was read; none if the word is matched
 * @param next where the regex reads those. If the word has run out, only where it begins to read the completion
 */
public record RegexTrace(
        boolean matched,
        int symbolsRead,
        List<Segment> segments,
        Word completion,
        List<String> nextSymbols,
        List<Span> next) {

    /**
     * A stretch of the regex that is traced as one: a row of symbols, a repeat of one symbol or of a choice of symbols,
     * or a larger repeat that is taken zero times. Other pieces lie inside that last kind, so it is marked at its sign.
     */
    public record Piece(Span span, Span mark) {}

    /** The piece reads the word's symbols from {@code from} up to {@code to}, which may be none. */
    public record Segment(Piece piece, int from, int to) {}

    /** Empty if the regex matches no word at all. */
    public static Optional<RegexTrace> of(Description.OfRegex regex, Word word, Budget budget) {
        RegexPart whole = RegexParser.parts(regex.text(), regex.dialect(), regex.alphabet());
        TaggedNfa<PartUse> tagged = PartUse.compile(
                whole, regex.alphabet(), Set.of(PartUse.Kind.ENTER, PartUse.Kind.SKIP)::contains, budget);
        // A match that can only run into ∅ is the beginning of none.
        BitSet live = Reachability.productive(tagged.nfa(), budget);
        Nfa nfa = tagged.restricted(tagged.nfa().initialStates(), live, budget);
        if (nfa.initialStates().isEmpty()) {
            return Optional.empty();
        }
        NamedAutomaton automaton = NamedAutomaton.of(nfa);
        Run furthest = Run.of(automaton, word.text(), budget);
        int read = furthest.symbolsRead();
        if (furthest.accepted()) {
            List<Segment> segments = new Pieces(whole, List.of()).along(furthest.arrows(), tagged);
            return Optional.of(new RegexTrace(true, read, segments, word.part(0, 0), List.of(), List.of()));
        }
        BitSet ends = new BitSet();
        furthest.possibleEnds().forEach(ends::set);
        Word completion =
                Shortlex.first(tagged.restricted(ends, live, budget), 1, budget).get(0);
        List<Arrow> path = Run.of(automaton, word.part(0, read).then(completion).text(), budget)
                .arrows();
        int[] reading = IntStream.range(0, path.size())
                .filter(i -> !path.get(i).label().isEmpty())
                .toArray();
        List<Arrow> onward = automaton.arrows().stream()
                .filter(arrow -> !arrow.label().isEmpty() && ends.get(arrow.from()))
                .toList();
        List<RegexPart> next = (read < word.length() ? onward.stream() : Stream.of(path.get(reading[read])))
                .map(arrow -> tagged.tag(arrow.from()).orElseThrow().part())
                .distinct()
                .sorted(Comparator.comparingInt(part -> part.span().start()))
                .toList();
        return Optional.of(new RegexTrace(
                false,
                read,
                new Pieces(whole, next).along(path.subList(0, read == 0 ? 0 : reading[read - 1] + 1), tagged),
                completion,
                onward.stream()
                        .map(Arrow::label)
                        .distinct()
                        .sorted(Comparator.comparingInt(regex.alphabet()::indexOf))
                        .toList(),
                next.stream().map(RegexPart::span).toList()));
    }

    /** The pieces of a regex, by the use with which a match begins each. Every symbol is read inside exactly one. */
    private static final class Pieces {
        private final Map<PartUse, Piece> begunBy = new HashMap<>();
        private final Set<RegexPart> next;

        /** A row of symbols is cut before what comes {@code next}, so that no symbol looks matched that was not. */
        Pieces(RegexPart whole, List<RegexPart> next) {
            this.next = Set.copyOf(next);
            cut(whole);
        }

        private void cut(RegexPart part) {
            List<RegexPart> children = part.children();
            boolean isOnePiece = switch (part.kind()) {
                case LEAF -> true;
                case NAME, REPEAT -> readsOneSymbol(children.get(0).regex());
                case UNION, CONCAT -> false;
            };
            if (isOnePiece) {
                add(part, part.span());
                return;
            }
            if (part.kind() == RegexPart.Kind.REPEAT) {
                begunBy.put(new PartUse(part, PartUse.Kind.SKIP, 0), new Piece(part.span(), part.sign()));
            }
            for (int i = 0; i < children.size(); i++) {
                int first = i;
                while (part.kind() == RegexPart.Kind.CONCAT && goesOn(children, i)) {
                    i++;
                }
                if (i > first) {
                    add(children.get(first), children.get(first).through(children.get(i)));
                } else {
                    cut(children.get(i));
                }
            }
        }

        private boolean goesOn(List<RegexPart> factors, int i) {
            return i + 1 < factors.size()
                    && factors.get(i).kind() == RegexPart.Kind.LEAF
                    && factors.get(i + 1).kind() == RegexPart.Kind.LEAF
                    && !next.contains(factors.get(i + 1));
        }

        private static boolean readsOneSymbol(Regex regex) {
            return regex instanceof Regex.Union union
                    ? union.options().stream().allMatch(Pieces::readsOneSymbol)
                    : regex instanceof Regex.Symbol || regex instanceof Regex.AnySymbol;
        }

        private void add(RegexPart first, Span span) {
            begunBy.put(new PartUse(first, PartUse.Kind.ENTER, 0), new Piece(span, span));
        }

        List<Segment> along(List<Arrow> path, TaggedNfa<PartUse> tagged) {
            List<Segment> segments = new ArrayList<>();
            int read = 0;
            for (Arrow arrow : path) {
                if (!arrow.label().isEmpty()) {
                    Segment open = segments.get(segments.size() - 1);
                    segments.set(segments.size() - 1, new Segment(open.piece(), open.from(), ++read));
                }
                Optional<Piece> begun = tagged.tag(arrow.to()).map(begunBy::get);
                if (begun.isPresent()) {
                    segments.add(new Segment(begun.get(), read, read));
                }
            }
            return segments;
        }
    }
}
