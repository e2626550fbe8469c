package dev.nerode.format.read.picture;

import dev.nerode.format.read.sketch.Latex;
import dev.nerode.format.read.sketch.Sketch;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The LaTeX around a TikZ picture: definitions are kept, layout is passed over, and the rest is prose. */
final class TikzDocument {
    private static final String BEGIN = "\\\\begin\\s*+\\{tikzpicture}";
    private static final Pattern ENVIRONMENT = Pattern.compile(BEGIN);
    private static final Pattern INLINE = Pattern.compile("\\\\tikz\\s*+(?=[\\[{])");
    private static final Pattern BARE = Pattern.compile("(?=\\\\(?:node|draw|path|coordinate)\\s*+[\\[(])");
    private static final Pattern END = Pattern.compile("\\\\end\\s*+\\{tikzpicture}");

    /** After a quote or a number sign, the words would belong to a string or a comment of some other format. */
    private static final Pattern OPENING = Pattern.compile(
            "(?m)^(?:[^%\"#\\n]*?(?:" + BEGIN + "|" + INLINE.pattern() + ")|\\h*+" + BARE.pattern() + ")");

    private static final Pattern COMMENT = Pattern.compile("\\\\.|(%[^\\n]*+)");
    private static final Pattern BODY = Pattern.compile("\\\\begin\\s*+\\{document}");
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]++)\\*?+");
    private static final Pattern LINE_BREAK = Pattern.compile("\\\\\\\\(?:\\[[^\\[\\]\\n]*+])?");
    private static final Pattern SURROUNDING = Pattern.compile("\\\\begin\\s*+\\{(?:(minipage|subfigure|wrapfigure"
            + "|adjustbox|tabular|multicols)|[a-zA-Z*]++)}(?:\\h*+\\[[\\w!]{0,6}+])?");
    private static final Pattern WORDS = Pattern.compile("[^\\\\{}]++|\\\\[\\s\\S]?");
    private static final Pattern SOMETHING = Pattern.compile("[^\\s${}]");
    private static final Pattern ARGUMENT = Pattern.compile("\\h*+(?=\\[)|(?=\\{)");
    private static final Set<String> TITLES = words("title section subsection subsubsection paragraph frametitle");

    /** These are passed over with all their arguments. */
    private static final Set<String> LAYOUT = words("documentclass usepackage usetikzlibrary label vspace hspace"
            + " pagestyle thispagestyle setlength setcounter author date geometry rule");

    /** These are passed over with their first argument, or their first two, and what they enclose is read. */
    private static final Set<String> FRAMES = words("end scalebox resizebox adjustbox");

    private static final Set<String> SWITCHES = words("centering noindent maketitle newpage clearpage pagebreak hfill"
            + " vfill bigskip medskip smallskip par item caption centerline fbox newline");

    final PictureText text;
    final TexMacros macros = new TexMacros();
    final TikzStyles styles;

    private final Sketch sketch;
    private final Pattern opening;
    private final StringBuilder prose = new StringBuilder();
    private boolean inPreamble;

    TikzDocument(String source, Sketch sketch) {
        String tex = uncommented(source);
        this.text = new PictureText(tex);
        this.sketch = sketch;
        this.styles = new TikzStyles(text, sketch);
        this.inPreamble = BODY.matcher(tex).find();
        this.opening = ENVIRONMENT.matcher(tex).find()
                ? ENVIRONMENT
                : INLINE.matcher(tex).find() ? INLINE : BARE;
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }

    private static String uncommented(String source) {
        return COMMENT.matcher(source).replaceAll(found -> found.group(1) == null ? "$0" : "");
    }

    /** The text from the first picture to the end of the last, without comments. Empty if there is none. */
    static String pictures(String source) {
        Matcher opening = OPENING.matcher(source);
        if (!opening.find()) {
            return "";
        }
        int end = source.lastIndexOf("{tikzpicture}");
        return uncommented(source.substring(opening.end(), end > opening.end() ? end : source.length()));
    }

    /** Reads up to the first statement of the picture, and returns the options that hold in it. */
    TikzOptions open() {
        TikzOptions options = new TikzOptions();
        if (!readAround(options)) {
            throw text.fault("no picture is drawn. Put `\\begin{tikzpicture}` in the document itself, not in a macro.");
        }
        inPreamble = false;
        styles.applyStyle("every picture", options);
        styles.takeOptions(options);
        if (opening.equals(INLINE) && !text.skipSpace().take("{")) {
            throw text.fault("put the picture between `\\begin{tikzpicture}` and `\\end{tikzpicture}`.");
        }
        return options;
    }

    /** Takes the end of the picture if it comes next, and then reads the rest of the document. */
    boolean close() {
        text.skipSpace();
        boolean ends = opening.equals(INLINE) ? text.take("}") : opening.equals(BARE) ? text.atEnd() : text.take(END);
        if (!ends && text.atEnd()) {
            throw text.fault("the picture never ends. Close it with `\\end{tikzpicture}`.");
        }
        if (ends) {
            if (readAround(new TikzOptions())) {
                throw text.fault("a second picture begins. Hand in only the one that is your answer.");
            }
            addProse();
        }
        return ends;
    }

    /** The braces and dollars of a group or a formula around the picture are no text, but an odd dollar is. */
    private void addProse() {
        boolean dollarsArePaired = prose.chars().filter(c -> c == '$').count() % 2 == 0;
        prose.toString()
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> Latex.plain(TikzStyles.unbraced(line)))
                .filter(line -> SOMETHING.matcher(line).find() || (!dollarsArePaired && line.contains("$")))
                .forEach(sketch::addProse);
    }

    /** Reads the definition of a macro, a style or a colour if one comes next. */
    boolean takeDefinition(TikzOptions options) {
        return macros.takeDefinition(text) || styles.takeDefinition(options);
    }

    /** True if it stops at a picture, and false at the end of the text. */
    private boolean readAround(TikzOptions options) {
        while (!text.atEnd()) {
            if (text.take(opening)) {
                prose.append('\n');
                return true;
            }
            if (text.take(BODY)) {
                inPreamble = false;
            } else if (text.take(LINE_BREAK)) {
                prose.append('\n');
            } else if (text.take("{")) {
                prose.append(inPreamble ? "" : "{");
            } else if (text.take("}")) {
                prose.append(inPreamble ? "" : "}");
            } else if (!takeDefinition(options)) {
                piece();
            }
        }
        return false;
    }

    private void piece() {
        if (text.take(SURROUNDING)) {
            skipArguments(text.group(1).isEmpty() ? 0 : Integer.MAX_VALUE);
            return;
        }
        if (!text.take(COMMAND)) {
            text.take(WORDS);
            prose.append(inPreamble ? "" : text.group(0));
            return;
        }
        String name = text.group(1);
        if (TITLES.contains(name) && text.at("{")) {
            Drawing.addTitle(text.bracketed(), sketch);
        } else if (LAYOUT.contains(name) || FRAMES.contains(name)) {
            skipArguments(LAYOUT.contains(name) ? Integer.MAX_VALUE : name.equals("resizebox") ? 2 : 1);
        } else if (!inPreamble && !SWITCHES.contains(name)) {
            prose.append("\\" + name);
        }
    }

    private void skipArguments(int most) {
        for (int i = 0; i < most && text.take(ARGUMENT); i++) {
            text.bracketed();
        }
    }
}
