package dev.nerode.format.read.tool;

import dev.nerode.format.model.Notation;
import dev.nerode.format.model.State;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The text of noam and its FSM2Regex: five sections, in which spaces mean nothing and {@code $} is ε. */
public final class NoamReader {
    private static final List<String> SECTIONS =
            List.of("#states", "#initial", "#accepting", "#alphabet", "#transitions");
    private static final Pattern HEADING = Pattern.compile("(?m)^\\h*+#(?:(?i:(%1$s))|\\h++(%1$s))\\h*+$"
            .formatted(String.join("|", SECTIONS).replace("#", "")));
    private static final Pattern SPACE = Pattern.compile("\\s++");

    private record Line(int number, String text) {
        /** The parts of {@code list}, which is all or some of this line. */
        List<String> split(String list, String separator) {
            List<String> parts = List.of(list.split(separator, -1));
            if (parts.contains("")) {
                throw fault("lacks a state or a symbol. For an ε move, write `$`, as in `p:$>q`.");
            }
            return parts;
        }

        UnreadableException fault(String fault) {
            return UnreadableException.onLine(number, Text.quote(text) + " " + fault);
        }
    }

    private final Sketch sketch = new Sketch("Name it under `#initial`.", "List them under `#accepting`, one a line.");
    private final StateIds states = new StateIds(sketch, "#states");
    private final Map<String, List<Line>> sections = new HashMap<>();

    private NoamReader() {}

    /** With a space after the {@code #}, a heading may be Markdown's or a comment, so then all five are asked for. */
    public static boolean recognises(String text) {
        Set<String> tight = new LinkedHashSet<>();
        Set<String> all = new LinkedHashSet<>();
        HEADING.matcher(text).results().forEach(heading -> {
            String name = heading.group(heading.group(1) == null ? 2 : 1).toLowerCase(Locale.ROOT);
            all.add(name);
            if (heading.group(1) != null) {
                tight.add(name);
            }
        });
        return tight.size() >= 3 || all.size() == SECTIONS.size();
    }

    public static Notation read(String text) {
        NoamReader reader = new NoamReader();
        reader.divide(text);
        return reader.automaton();
    }

    private void divide(String text) {
        List<Line> section = new ArrayList<>();
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String typed = Text.tidy(lines.next());
            Line line = new Line(++number, SPACE.matcher(typed).replaceAll(""));
            String heading = line.text().toLowerCase(Locale.ROOT);
            if (SECTIONS.contains(heading)) {
                section = new ArrayList<>();
                if (sections.put(heading, section) != null) {
                    throw line.fault("appears a second time. Send one automaton, with each section once.");
                }
            } else if (sections.isEmpty()) {
                sketch.addProse(typed);
            } else if (heading.startsWith("#")) {
                throw line.fault("is not a section. They are `" + String.join("`, `", SECTIONS) + "`.");
            } else if (!heading.isEmpty()) {
                section.add(line);
            }
        }
    }

    private Sketch automaton() {
        Set<String> initial = new LinkedHashSet<>(items("#initial"));
        Set<String> accepting = new LinkedHashSet<>(items("#accepting"));
        items("#states")
                .forEach(name -> states.add(name, new State(name, initial.contains(name), accepting.contains(name))));
        initial.forEach(states::numberOf);
        accepting.forEach(states::numberOf);
        if (initial.size() > 1) {
            sketch.note("Every state under `#initial` was read as initial. In noam there is only one.");
        }
        sections.putIfAbsent("#alphabet", List.of());
        ListedSymbols symbols = new ListedSymbols(
                items("#alphabet").stream()
                        .filter(symbol -> !symbol.equals("$"))
                        .toList(),
                "#alphabet",
                sketch);
        lines("#transitions").forEach(line -> addMoves(line, symbols));
        return sketch;
    }

    private List<Line> lines(String heading) {
        List<Line> lines = sections.get(heading);
        if (lines == null) {
            throw new UnreadableException("The section " + Text.quote(heading)
                    + " is missing. Add that line, and below it one entry a line.");
        }
        return lines;
    }

    private List<String> items(String heading) {
        return lines(heading).stream()
                .flatMap(line -> Arrays.stream(line.text().split(";", -1)))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private void addMoves(Line line, ListedSymbols symbols) {
        List<String> sides = twoParts(line, line.text(), ":");
        List<Integer> sources = numbers(line, sides.get(0));
        List<String> moves = line.split(sides.get(1), ";");
        if (moves.size() > 1) {
            sketch.note("Every move of " + Text.quote(line.text())
                    + " was read. Of such a line, noam keeps only the last.");
        }
        for (String move : moves) {
            List<String> ends = twoParts(line, move, ">");
            List<Integer> targets = numbers(line, ends.get(1));
            for (String symbol : line.split(ends.get(0), ",")) {
                String label = symbol.equals("$") ? "" : symbol;
                sources.forEach(from -> targets.forEach(to -> symbols.addArrow(from, label, to)));
            }
        }
    }

    private static List<String> twoParts(Line line, String text, String separator) {
        List<String> parts = line.split(text, separator);
        if (parts.size() != 2) {
            throw line.fault("is not a move. Write one a line, as in `p:a>q` or `p:a>q,r`.");
        }
        return parts;
    }

    private List<Integer> numbers(Line line, String names) {
        List<String> split = line.split(names, ",");
        try {
            return split.stream().map(states::numberOf).toList();
        } catch (UnreadableException e) {
            throw line.fault("cannot be read. " + e.reason());
        }
    }
}
