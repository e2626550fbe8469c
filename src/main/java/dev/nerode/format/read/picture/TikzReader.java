package dev.nerode.format.read.picture;

import dev.nerode.format.model.Notation;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Limit;
import java.util.regex.Pattern;

/** The statements and scopes of an automaton drawn in TikZ. No TeX is run, so any other command is refused. */
public final class TikzReader {
    private static final Pattern SIGN_OF_AUTOMATON =
            Pattern.compile("\\b(?:state|initial|accepting|edge(?! from parent))\\b|\\\\(?:draw|path)\\b");
    private static final Pattern PATH = Pattern.compile("\\\\(?:(path|draw)(?![a-zA-Z])|(?=(?:node|coordinate)\\b))");
    private static final Pattern SCOPE = Pattern.compile("\\\\begin\\s*+\\{scope}");
    private static final Pattern END_OF_SCOPE = Pattern.compile("\\\\end\\s*+\\{scope}");
    private static final Pattern END_OF_GROUP = Pattern.compile("}");
    private static final Pattern LAYOUT =
            Pattern.compile(";|\\\\(?:centering|tiny|scriptsize|footnotesize|small|normalsize|large|Large|tt|sf)\\b"
                    + "|\\\\usetikzlibrary\\{[^{}]*+}|\\\\useasboundingbox(?:[-+.,()\\s\\d]++|rectangle|cm)*+;");

    private final Sketch sketch = new Sketch(
            "Give it the option `initial`: `\\node[state, initial] (p) {$p$};`",
            "Give each accepting state the option `accepting`: a colour marks nothing.");
    private final Drawing drawing = new Drawing();
    private final TikzDocument document;
    private final PictureText text;
    private final TikzNodes nodes;
    private int depth;

    private TikzReader(String source) {
        this.document = new TikzDocument(source, sketch);
        this.text = document.text;
        this.nodes = new TikzNodes(document, drawing, sketch);
    }

    public static boolean recognises(String source) {
        return SIGN_OF_AUTOMATON.matcher(TikzDocument.pictures(source)).find();
    }

    public static Notation read(String source) {
        TikzReader reader = new TikzReader(source);
        TikzOptions options = reader.document.open();
        while (!reader.document.close()) {
            reader.statement(options);
        }
        reader.noteMarks(options);
        return reader.drawing.fill(reader.sketch);
    }

    private void statement(TikzOptions outer) {
        if (text.take(PATH)) {
            TikzOptions options = outer.inherited();
            options.drawn = text.group(1).equals("draw");
            int mark = document.styles.enterScope();
            document.styles.applyStyle("every path", options);
            new TikzPath(document, nodes, drawing, sketch, options).read();
            document.styles.leaveScope(mark);
            noteMarks(options);
        } else if (text.take(SCOPE)) {
            scope(outer, END_OF_SCOPE);
        } else if (text.take("{")) {
            scope(outer, END_OF_GROUP);
        } else if (!document.takeDefinition(outer) && !text.take(LAYOUT)) {
            throw text.fault("Nerode does not run TeX, so it cannot tell what " + text.ahead()
                    + " draws. Write out each state as `\\node[state] (p) {$p$};`. " + TikzPath.ADVICE);
        }
    }

    private void scope(TikzOptions outer, Pattern end) {
        Limit.NESTING.check(++depth);
        int mark = document.styles.enterScope();
        TikzOptions options = outer.inherited();
        document.styles.takeOptions(options);
        while (!text.skipSpace().take(end)) {
            if (text.atEnd() || text.at("\\end")) {
                throw text.fault("a scope is still open. Close it with `\\end{scope}`, or `}` if `{` opened it.");
            }
            statement(options);
        }
        noteMarks(options);
        document.styles.leaveScope(mark);
        depth--;
    }

    private void noteMarks(TikzOptions options) {
        if (options.initial || options.accepting) {
            sketch.note(
                    "The option `" + (options.initial ? "initial" : "accepting") + "` of the path or scope that ends"
                            + " on line " + text.line() + " was not read. It belongs on a node.");
        }
    }
}
