package dev.nerode.grading.hint;

import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.regex.RegexRepair.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says where in a regex its edits are, so that a reader finds them without an underline or a count of characters. */
final class RegexSites {
    private static final List<String> ORDINALS = Text.ORDINALS.subList(0, 4);
    private static final int MOST_TOKENS_QUOTED = 12;

    /** A quotation that starts with one of these is hard to recognise. */
    private static final String NO_START = "*+?^|∪)";

    private final String text;
    private final List<Span> tokens;

    RegexSites(String text, List<Span> tokens) {
        this.text = text;
        this.tokens = tokens;
    }

    /** Such as "Look at the second `*`, and at the very end." */
    String sentence(List<Site> sites) {
        List<String> places = sites.stream().map(this::place).distinct().toList();
        return (places.size() < sites.size() ? "For both, look " : "Look ") + String.join(", and ", places) + ".";
    }

    /** In order, with those that overlap joined. */
    static List<Span> marked(List<Site> sites) {
        List<Span> spans = new ArrayList<>();
        sites.stream()
                .flatMap(site -> site.marked().stream())
                .sorted(Comparator.comparingInt(Span::start))
                .forEach(span -> {
                    int last = spans.size() - 1;
                    if (last >= 0 && spans.get(last).end() > span.start()) {
                        Span joined = spans.get(last);
                        spans.set(last, new Span(joined.start(), Math.max(joined.end(), span.end())));
                    } else {
                        spans.add(span);
                    }
                });
        return spans;
    }

    private String place(Site site) {
        Span anchor = site.anchor();
        return switch (site.side()) {
            case AT -> "at " + (tokens.contains(anchor) ? name(anchor) : group(anchor));
            case BEFORE -> anchor.equals(tokens.get(0)) ? "at the very start" : "just before " + name(anchor);
            case AFTER ->
                anchor.equals(tokens.get(tokens.size() - 1))
                        ? "at the very end"
                        : "just after "
                                + counted(anchor)
                                        .or(() -> contextStart(anchor).map(start -> quote(start, anchor.end())))
                                        .orElseGet(() -> name(anchor));
        };
    }

    private String group(Span part) {
        boolean isAll = part.start() == tokens.get(0).start()
                && part.end() == tokens.get(tokens.size() - 1).end();
        return (isAll ? "the regex" : name(part)) + " as a whole";
    }

    private String name(Span part) {
        String quoted = "the " + quote(part.start(), part.end());
        return counted(part)
                .or(() -> contextStart(part).map(start -> quoted + " at the end of " + quote(start, part.end())))
                .orElseGet(() -> quoted + " at " + part.placeIn(text));
    }

    /** Such as "the second `a`". It is empty if that takes much counting, or if an `a` is also part of a token. */
    private Optional<String> counted(Span part) {
        String spelling = text.substring(part.start(), part.end());
        List<Integer> starts = new ArrayList<>();
        for (int at = text.indexOf(spelling); at >= 0; at = text.indexOf(spelling, at + 1)) {
            starts.add(at);
        }
        String quoted = Text.quote(spelling);
        int index = starts.indexOf(part.start());
        if (starts.size() == 1) {
            return Optional.of("the " + quoted);
        }
        if (!tokens.stream().map(Span::start).collect(Collectors.toSet()).containsAll(starts)) {
            return Optional.empty();
        }
        if (index == starts.size() - 1 && index > 1) {
            return Optional.of("the last " + quoted);
        }
        return index < ORDINALS.size() ? Optional.of("the " + ORDINALS.get(index) + " " + quoted) : Optional.empty();
    }

    /** The start of the shortest run of tokens that ends with the part, and that the text has only once. */
    private Optional<Integer> contextStart(Span part) {
        List<Span> earlier =
                tokens.stream().filter(token -> token.end() <= part.start()).toList();
        for (int i = earlier.size() - 1; i >= Math.max(0, earlier.size() - MOST_TOKENS_QUOTED); i--) {
            String run = text.substring(earlier.get(i).start(), part.end());
            if (NO_START.indexOf(run.charAt(0)) < 0
                    && text.indexOf(run) == text.lastIndexOf(run)
                    && Text.quote(run).contains(run)) {
                return Optional.of(earlier.get(i).start());
            }
        }
        return Optional.empty();
    }

    private String quote(int start, int end) {
        return Text.quote(text.substring(start, end));
    }
}
