package dev.nerode.format.read.picture;

import dev.nerode.format.model.Notation;
import dev.nerode.format.read.sketch.Labels;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A Mermaid state diagram, in which an arrow from {@code [*]} marks an initial state and one to it an accepting one. */
public final class MermaidStateReader {
    private static final String TERMINAL = "[*]";
    private static final String ADVICE = "Write one move on each line, as in `p --> q : a, b`.";
    private static final String NAME = "[^-:;{}\"<>%→\\s\\h]{1,200}+";

    private static final Pattern HEADER = Pattern.compile("(?i)stateDiagram(?:-v2)?(?=[\\s;]|\\z)");
    private static final Pattern ID = Pattern.compile("\\h*+(" + NAME + ")");
    private static final Pattern ARROW = Pattern.compile("\\h*+-->");
    private static final Pattern DECLARATION = Pattern.compile("state\\h++(?:(\"[^\"]*+\")\\h*+as\\h|(?![-:]))");
    private static final Pattern NESTED = Pattern.compile("\\s*+\\{|\\h*+(?:<<|\\[\\[)\\w++|--\\h*+\\n");

    /** A semicolon ends the text only if it closes no code, and nothing but another move follows it. */
    private static final Pattern TEXT = Pattern.compile(
            "\\h*+:((?:[#&]\\w{1,10}+;|\\h(?!%%)|[^;\\n\\h]" + "|;(?!\\h*+(?:\\n|\\z|%%|" + NAME + "\\h*+-->)))*+)");

    private static final Pattern NOTE = Pattern.compile("(?i)note\\h++(?:left|right)\\h++of\\h++(" + NAME + ")");
    private static final Pattern NOTE_LINES = Pattern.compile("(?i)((?:(?!end note)[\\s\\S])*+)end note");
    private static final Pattern FLOATING_NOTE = Pattern.compile("note\\h++(\"[^\"]*+\")\\h*+as\\h++\\w++");
    private static final Pattern SENTENCE =
            Pattern.compile("(?!state\\h)" + NAME + "\\h++[\\p{L}=](?:[^->→;\\n]++|-(?![->]))*+(?=\\n|\\z)");

    /** Text about a state, which may come before the state is first drawn. */
    private record Remark(String id, String text) {}

    private final Sketch sketch = new Sketch(
            "Draw an arrow to it from `[*]`: `[*] --> q0`.",
            "Draw an arrow from each accepting state to `[*]`: `q2 --> [*]`. A class or a colour marks nothing.");
    private final Drawing drawing = new Drawing();
    private final List<Remark> descriptions = new ArrayList<>();
    private final List<Remark> classes = new ArrayList<>();
    private final PictureText text;

    private MermaidStateReader(String source) {
        this.text = MermaidText.opening(source, title -> Drawing.addTitle(title, sketch));
    }

    public static boolean recognises(String source) {
        return MermaidText.opening(source, title -> {}).at(HEADER);
    }

    public static Notation read(String source) {
        return new MermaidStateReader(source).diagram();
    }

    private Sketch diagram() {
        text.take(HEADER);
        while (MermaidText.nextStatement(text, sketch, this::looks)) {
            statement();
            MermaidText.endStatement(text, ADVICE);
        }
        descriptions.forEach(this::describe);
        classes.stream()
                .filter(remark -> drawing.has(remark.id()))
                .forEach(remark -> drawing.node(remark.id()).remark(Text.truncated(remark.text(), 100)));
        return drawing.fill(sketch);
    }

    private void looks(MermaidText.Looks looks) {
        if (looks.keyword().equals("class")) {
            looks.names().forEach(id -> classes.add(new Remark(id, looks.value())));
        }
    }

    private void statement() {
        refuseNesting();
        if (text.take(NOTE)) {
            String id = text.group(1);
            if (!text.take(TEXT) && !text.take(NOTE_LINES)) {
                throw text.fault("this note never ends. Close it with `end note`.");
            }
            String note = text.group(1).strip();
            addNote(Drawing.saysExit(note) || Drawing.saysEntry(note) ? id + ": " + note : note);
        } else if (text.take(FLOATING_NOTE)) {
            addNote(text.group(1));
        } else if (text.take(SENTENCE)) {
            sketch.addProse(text.group(0));
        } else if (text.take(DECLARATION)) {
            String name = MermaidText.shown(text.group(1));
            String id = id();
            refuseNesting();
            state(id).name = name.isEmpty() ? id : name;
            state(id).remark(name);
            description(id);
        } else {
            String id = id();
            if (text.take(ARROW)) {
                move(id, id());
            } else if (!description(id)) {
                refuseNesting();
                state(id);
            }
        }
    }

    private void addNote(String note) {
        MermaidText.choices(note).forEach(sketch::addProse);
    }

    private void refuseNesting() {
        if (text.at(NESTED)) {
            throw text.fault("a finite automaton has no composite states, forks, joins or choices. Draw every state"
                    + " at the top level. " + ADVICE);
        }
    }

    private String id() {
        if (!text.take(ID)) {
            throw text.fault("the name of a state should stand at " + text.ahead() + ". " + ADVICE);
        }
        String id = text.group(1);
        if (text.take(MermaidText.CLASS)) {
            classes.add(new Remark(id, text.group(1)));
        }
        return id;
    }

    private Drawing.Node state(String id) {
        if (id.contains(TERMINAL)) {
            throw text.fault("`[*]` stands alone at one end of an arrow: `[*] --> q0` or `q2 --> [*]`.");
        }
        Drawing.Node node = drawing.node(id);
        node.remark(id);
        return node;
    }

    private boolean description(String id) {
        boolean found = text.take(TEXT);
        if (found) {
            String description = MermaidText.shown(text.group(1));
            if (description.contains("->")) {
                sketch.addProse(id + ": " + description);
            } else {
                descriptions.add(new Remark(id, description));
            }
        }
        return found;
    }

    /** Only a description of one word serves as a name. One of no state, such as {@code Final: q2}, is a sentence. */
    private void describe(Remark description) {
        if (!drawing.has(description.id())) {
            sketch.addProse(description.id() + ": " + description.text());
            return;
        }
        Drawing.Node node = drawing.node(description.id());
        node.remark(description.text());
        if (Drawing.saysEntry(description.text()) && !node.initial) {
            sketch.addProse(description.id() + ": " + description.text());
        }
        boolean isName = !description.text().contains(" ")
                && !Drawing.saysEntry(description.text())
                && !Drawing.saysExit(description.text());
        node.name = isName ? description.text() : node.name;
    }

    private void move(String from, String to) {
        String label = text.take(TEXT) ? text.group(1) : "";
        if (label.contains("-->")) {
            throw text.fault("a second arrow stands in the label. " + ADVICE);
        }
        if (!from.equals(TERMINAL) && !to.equals(TERMINAL)) {
            state(from);
            state(to);
            MermaidText.choices(label).forEach(choice -> drawing.edge(from, choice, to));
            return;
        }
        boolean enters = from.equals(TERMINAL);
        Drawing.Node node = state(enters ? to : from);
        node.initial |= enters;
        node.accepting |= !enters;
        String shown = MermaidText.shown(label);
        if (!shown.isEmpty()
                && !Labels.meansEpsilon(shown)
                && !(enters ? Drawing.saysStart(shown) : Drawing.saysExit(shown))) {
            sketch.note(Drawing.labelOfMark(text.line(), shown));
        }
    }
}
