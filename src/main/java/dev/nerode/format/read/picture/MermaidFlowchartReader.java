package dev.nerode.format.read.picture;

import dev.nerode.format.model.Notation;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The statements and links of a Mermaid {@code graph} or {@code flowchart}. {@link MermaidNodes} reads its nodes. */
public final class MermaidFlowchartReader {
    static final String ADVICE = "Write a move as `p((p)) -->|a, b| q(((q)))`.";

    /** The word alone could be a regex, and before a brace it opens a graph in DOT. */
    private static final Pattern HEADER = Pattern.compile("(?:graph|flowchart(?:-elk)?)"
            + "(?:\\h++(?i:LR|RL|TB|TD|BT)\\b|(?=\\h*+[;\\n](?s:.*?)(?:-->|==>|\\.->)))(?!\\s*+\\{)");

    private static final Pattern SUBGRAPH =
            Pattern.compile("subgraph\\b\\h*+([^\\[;\\n]*+)(?:\\[(\"[^\"\\n]*+\"|[^\\]\\n]*+)])?");
    private static final Pattern END = Pattern.compile("end(?=\\h*+(?:[;\\n]|\\z))");
    private static final Pattern SENTENCE = Pattern.compile(
            "\\p{L}\\w*+(?::(?!:)|\\h++\\p{L}|\\h++=\\h)(?:[^-=~>→;\\n]++|-(?![-.>])|=(?!=))*+(?=\\n|\\z)");
    private static final Pattern AND = Pattern.compile("\\h*+&");

    /** The groups of a link are what stands at its tail, its line, its label, and what stands at its tip. */
    private static final String TIP = "(>|[xo](?![-=]))";

    private static final String TAIL = "\\s*+(<|(?<=\\s)[xo]|)";
    private static final List<Pattern> LINKS = List.of(
            Pattern.compile(TAIL + "(-{2,}+|={2,}+|-?\\.++-)()" + TIP),
            Pattern.compile(TAIL + "(-{3,}+|={3,}+|-?\\.++-|~{3,}+)()()"),
            labelled("--", "--", "--++"),
            labelled("==", "==", "==++"),
            labelled("-\\.", "\\.{1,9}+-", "\\.++-"));
    private static final Pattern LABEL = Pattern.compile("\\s*+\\|(\\h*+\"[^\"]*+\"\\h*+|[^|\\n]*+)\\|");

    private record Link(int line, List<String> choices, boolean visible, boolean forwards, boolean backwards) {}

    private final Sketch sketch = new Sketch(
            "Draw an arrow without a label to it from a blank node: `start[ ] --> q0`.",
            "Give each accepting state three pairs of parentheses: `q2(((q2)))`. A class or a colour marks nothing.");
    private final Drawing drawing = new Drawing();
    private final Set<String> linked = new HashSet<>();
    private final Map<String, Integer> subgraphLines = new LinkedHashMap<>();
    private final PictureText text;
    private final MermaidNodes nodes;
    private int depth;
    private long transitions;

    private MermaidFlowchartReader(String source) {
        this.text = MermaidText.opening(source, title -> Drawing.addTitle(title, sketch));
        this.nodes = new MermaidNodes(text, drawing, sketch);
    }

    private static Pattern labelled(String opening, String stop, String closing) {
        return Pattern.compile(
                TAIL + "(" + opening + ")(\\h*+\"[^\"]*+\"\\h*+|(?:(?!" + stop + ")[^\\n])++)" + closing + TIP + "?");
    }

    public static boolean recognises(String source) {
        return MermaidText.opening(source, title -> {}).at(HEADER);
    }

    public static Notation read(String source) {
        return new MermaidFlowchartReader(source).chart();
    }

    private Sketch chart() {
        text.take(HEADER);
        while (MermaidText.nextStatement(text, sketch, nodes::looks)) {
            statement();
            MermaidText.endStatement(text, ADVICE);
        }
        if (depth > 0) {
            throw text.fault("a subgraph is still open. Close it with `end`.");
        }
        subgraphLines.forEach((id, line) -> {
            if (linked.contains(id)) {
                throw UnreadableException.onLine(
                        line,
                        "the subgraph " + Text.quote(id) + " is used as a state. Draw each arrow between two nodes.");
            }
        });
        nodes.describe(linked);
        return drawing.fill(sketch);
    }

    private void statement() {
        if (text.take(SUBGRAPH)) {
            Limit.NESTING.check(++depth);
            if (text.group(1).contains("--")) {
                throw text.fault("a link stands in the title of a subgraph. Put it on a line of its own.");
            }
            subgraphLines.put(text.group(1).strip(), text.line());
            Drawing.addTitle(MermaidText.shown(text.group(text.group(2).isEmpty() ? 1 : 2)), sketch);
        } else if (depth > 0 && text.take(END)) {
            depth--;
        } else if (text.take(SENTENCE)) {
            sketch.addProse(text.group(0));
        } else {
            chain();
        }
    }

    private void chain() {
        List<String> from = nodeList();
        while (LINKS.stream().anyMatch(text::take)) {
            Link link = link();
            text.skipSpace();
            List<String> to = nodeList();
            // A label is repeated for each pair of nodes, and can hold a symbol for every two of its characters.
            long symbols = link.choices().stream()
                    .mapToLong(choice -> choice.length() / 2 + 1)
                    .sum();
            transitions += (long) from.size() * to.size() * Math.min(symbols, Limit.TRANSITIONS.maximum());
            Limit.TRANSITIONS.check(Math.max(transitions, (long) from.size() * to.size()));
            from.forEach(tail -> to.forEach(tip -> draw(tail, link, tip)));
            from = to;
        }
    }

    private List<String> nodeList() {
        List<String> ids = new ArrayList<>();
        do {
            ids.add(nodes.next());
        } while (text.take(AND));
        return ids;
    }

    /** The link that was just taken, with the label that may follow it. */
    private Link link() {
        boolean backwards = text.group(1).equals("<");
        boolean visible = !text.group(2).startsWith("~");
        String label = text.group(3);
        boolean forwards = text.group(4).equals(">");
        if (backwards && !forwards) {
            throw text.fault("Mermaid draws no arrow that points only to the left. Swap the states and write `-->`.");
        }
        int line = text.line();
        if (label.isEmpty() && text.take(LABEL)) {
            label = text.group(1);
        }
        return new Link(line, MermaidText.choices(label), visible, forwards, backwards);
    }

    private void draw(String from, Link link, String to) {
        if (!link.visible()) {
            link.choices().stream()
                    .filter(choice -> !choice.isEmpty())
                    .forEach(choice -> sketch.note(Drawing.labelOfNothing(link.line(), choice)));
            return;
        }
        linked.add(from);
        linked.add(to);
        if (!link.forwards() && !from.equals(to)) {
            sketch.note(Drawing.withoutTip(link.line(), from, to));
        }
        for (String choice : link.choices()) {
            drawing.edge(from, choice, to);
            if (link.backwards()) {
                drawing.edge(to, choice, from);
            }
        }
    }
}
