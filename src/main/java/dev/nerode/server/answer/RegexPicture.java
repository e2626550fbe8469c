package dev.nerode.server.answer;

import dev.nerode.format.model.RegexTrace;
import dev.nerode.format.model.RegexTrace.Piece;
import dev.nerode.format.model.RegexTrace.Segment;
import dev.nerode.format.text.Xml;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.regex.RegexPart;
import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A regex as it was typed, and below it a word cut into cells. A piece of the regex and the symbols that it matched
 * have the same number and colour.
 *
 * @param text the regex, with its pieces marked
 * @param unread the symbols that no match gets to, from the one at which all fail
 */
public record RegexPicture(RawString text, List<Cell> cells, String unread) {
    private static final Pattern SPACES = Pattern.compile("\\s++");
    private static final int COLOURS = 5;
    private static final int MOST_CELLS = 16;
    private static final int MOST_NEXT = 12;
    private static final int SYMBOLS_IN_A_CELL = 16;
    private static final int LONGEST_LABEL = 14;
    /** About five lines of the column. A longer regex is shortened between and within its marks. */
    private static final int LONGEST_TEXT = 200;

    private static final int SHORTEST_STRETCH = 7;

    /** Symbols with the number and text of the piece that matched them. Number 0 stands for cells left out. */
    public record Cell(String symbols, int number, String piece) {
        public int colour() {
            return colourOf(number);
        }
    }

    /** False for an empty word that is not matched, of which there is nothing to show. */
    public boolean hasWord() {
        return !cells.isEmpty() || !unread.isEmpty();
    }

    static RegexPicture of(String regex, Word word, RegexTrace trace) {
        List<Segment> all = trace.segments().size() <= MOST_CELLS || word.length() == 0
                ? trace.segments()
                : trace.segments().stream()
                        .filter(segment -> segment.to() > segment.from())
                        .toList();
        List<Segment> shown = Picture.ends(all, MOST_CELLS);
        List<Piece> pieces = shown.stream()
                .map(Segment::piece)
                .distinct()
                .sorted(Comparator.comparingInt(piece -> piece.mark().start()))
                .toList();
        List<Cell> cells = new ArrayList<>();
        for (Segment segment : shown) {
            cells.add(new Cell(
                    Sentences.shown(Picture.shortened(word.part(segment.from(), segment.to()), SYMBOLS_IN_A_CELL)),
                    pieces.indexOf(segment.piece()) + 1,
                    shortened(RegexPart.excerpt(regex, segment.piece().span()), LONGEST_LABEL)));
        }
        if (shown.size() < all.size()) {
            int leftOut = shown.get(MOST_CELLS / 2).from()
                    - shown.get(MOST_CELLS / 2 - 1).to();
            cells.add(MOST_CELLS / 2, new Cell("…", 0, Sentences.counted(leftOut, "symbol")));
        }
        return new RegexPicture(
                marked(regex, pieces, trace.next().stream().limit(MOST_NEXT).toList()),
                cells,
                Picture.shortened(word.part(trace.symbolsRead(), word.length()), SYMBOLS_IN_A_CELL));
    }

    static String caption(Word word, RegexTrace trace) {
        String quoted = Text.quote(word.toString());
        if (trace.matched()) {
            return "One way in which the regex matches " + quoted + ".";
        }
        if (trace.symbolsRead() == word.length()) {
            String completion = Text.quote(trace.completion().text());
            return word.length() == 0
                    ? "The regex cannot do without symbols. Its shortest word is " + completion
                            + ", from the dashed box."
                    : "The regex reads all of " + quoted + " but cannot end there. The shortest way to finish is "
                            + completion + ", from the dashed box.";
        }
        String found = Text.quote(word.symbols().get(trace.symbolsRead()));
        List<String> symbols = trace.nextSymbols().stream().map(Text::quote).toList();
        if (symbols.isEmpty()) {
            return trace.symbolsRead() == 0
                    ? "The regex matches only `ε`, so it cannot read " + found + "."
                    : after(word, trace) + " the regex is at its end, but the word goes on with " + found + ".";
        }
        String allowed = symbols.size() > 4 ? Sentences.firstFew(symbols, 3) : Sentences.listed(symbols, "or");
        String boxes = trace.next().size() == 1 ? " (dashed box)" : " (dashed boxes)";
        return trace.symbolsRead() == 0
                ? "The regex can begin only with " + allowed + boxes + ", but the word begins with " + found + "."
                : after(word, trace) + " the regex can "
                        + (trace.completion().length() == 0 ? "end or go on" : "go on only") + " with " + allowed
                        + boxes + ", but the word goes on with " + found + ".";
    }

    private static String after(Word word, RegexTrace trace) {
        return "No match gets past "
                + Text.quote(Picture.shortened(word.part(0, trace.symbolsRead()), SYMBOLS_IN_A_CELL)) + ". There";
    }

    private static int colourOf(int number) {
        return (number + COLOURS - 1) % COLOURS + 1;
    }

    /** The student's text is escaped here; only the tags around it are markup. */
    private static RawString marked(String regex, List<Piece> pieces, List<Span> next) {
        int[] numbers = new int[regex.length()];
        for (int i = 0; i < pieces.size(); i++) {
            Arrays.fill(
                    numbers, pieces.get(i).mark().start(), pieces.get(i).mark().end(), i + 1);
        }
        int[] boxes = new int[regex.length()];
        for (int i = 0; i < next.size(); i++) {
            Arrays.fill(boxes, next.get(i).start(), next.get(i).end(), i + 1);
        }
        int start = regex.length() - regex.stripLeading().length();
        int end = regex.stripTrailing().length();
        int[] cuts = IntStream.rangeClosed(start, end)
                .filter(i -> i == start || i == end || numbers[i] != numbers[i - 1] || boxes[i] != boxes[i - 1])
                .toArray();
        int longest = tidied(regex).length() <= LONGEST_TEXT
                ? LONGEST_TEXT
                : Math.max(SHORTEST_STRETCH, LONGEST_TEXT / cuts.length);
        StringBuilder html = new StringBuilder();
        for (int cut = 0; cut + 1 < cuts.length; cut++) {
            int from = cuts[cut];
            int to = cuts[cut + 1];
            int number = numbers[from];
            if (number > 0 && (from == start || numbers[from - 1] != number)) {
                html.append("<span class=\"piece colour-" + colourOf(number) + "\"><span class=\"number\">"
                        + "<span class=\"unseen\"> part </span>" + number + "<span class=\"unseen\">: </span></span>");
            }
            String text = Xml.escape(shortened(tidied(regex.substring(from, to)), longest));
            html.append(
                    boxes[from] > 0
                            ? "<span class=\"next\"><span class=\"unseen\"> dashed box: </span>" + text + "</span>"
                            : text);
            if (number > 0 && (to == end || numbers[to] != number)) {
                html.append("</span>");
            }
        }
        return new RawString(html.toString());
    }

    /** Without the blank lines and the runs of spaces that a code block or LaTeX leaves behind. */
    private static String tidied(String text) {
        return SPACES.matcher(text).replaceAll(gap -> gap.group().contains("\n") ? "\n" : " ");
    }

    private static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : Text.withoutMiddle(text, longest / 2, longest / 2);
    }
}
