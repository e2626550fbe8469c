package dev.nerode.format.read.picture;

import dev.nerode.format.read.sketch.Latex;
import dev.nerode.format.read.sketch.Markdown;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Text;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Mermaid's state diagrams and flowcharts share: the lines above them, comments, and the way text is written. */
final class MermaidText {
    static final Pattern CLASS = Pattern.compile(":::(\\w++(?:-\\w++)*+)");

    private static final Pattern COMMENT = Pattern.compile("%%\\{(?:[^%]++|%(?!%))*+%%|%%[^\\n]*+");
    private static final Pattern HEADING = Pattern.compile("#{1,6}+\\h([^\\n]*+)|mermaid\\h*+\\n");
    private static final Pattern FRONT_MATTER = Pattern.compile("---\\h*+\\n((?:(?!\\h*+---)[^\\n]*+\\n)*+)\\h*+---");
    private static final Pattern TITLE = Pattern.compile(
            "(?:title\\h++(?=[\\p{L}\\p{N}\"])|acc(?:Title|Descr)\\h*+:)([^\\n]*+)|accDescr\\h*+\\{([^{}]*+)}");
    private static final Pattern LAYOUT = Pattern.compile("direction\\h++(?:LR|RL|TB|TD|BT)\\b|hide empty description");
    private static final Pattern LOOKS = Pattern.compile("(classDef|class|style|linkStyle|click)\\h++"
            + "([\\p{L}\\p{N}_][^\\s,;]*+(?:\\h*+,\\h*+[^\\s,;]++)*+)\\h++((?:[^-;\\n]++|-(?![->]))++)");
    private static final Pattern END = Pattern.compile("\\h*+(?:[;\\n]|\\z|(?=%%))");
    private static final Pattern COMMA = Pattern.compile(",");

    private static final Pattern FORMULA = Pattern.compile("\\$\\$([^$]++)\\$\\$");
    private static final Pattern BREAK = Pattern.compile("(?i)</?br\\h*+/?>|\\\\n");
    private static final Pattern FONT =
            Pattern.compile("(?i)</?(?:[biu]|em|strong|sub|span|font|code|tt)(?:\\h[^<>]*+)?>");
    private static final Pattern QUOTED = Pattern.compile("\"`([^\"]*)`\"|\"([^\"]*+)\"");
    private static final Pattern EMPHASIS = Pattern.compile("\\*{1,2}+([^*\\s,]++)\\*{1,2}+");
    private static final Pattern CODE = Pattern.compile("&#?\\w{1,10}+;|#(?:(\\d{1,7}+)|(\\w{1,10}+));");

    /** A statement that sets looks, such as {@code style p,q fill:red}: its keyword, the names and the rest. */
    record Looks(String keyword, List<String> names, String value) {}

    private MermaidText() {}

    /** Passes over what may stand above the word that opens a diagram. */
    static PictureText opening(String source, Consumer<String> titles) {
        PictureText text = new PictureText(source);
        while (true) {
            if (text.skipSpace().take(HEADING) || text.take(FRONT_MATTER)) {
                text.group(1).lines().forEach(titles);
            } else if (!text.take(COMMENT)) {
                return text;
            }
        }
    }

    /** Moves on to the next statement that may draw something. False at the end of the text. */
    static boolean nextStatement(PictureText text, Sketch sketch, Consumer<Looks> looks) {
        while (true) {
            if (text.skipSpace().take(TITLE)) {
                String title = text.group(1) + text.group(2);
                if (title.contains("-->")) {
                    sketch.addProse(title);
                } else {
                    Drawing.addTitle(title, sketch);
                }
            } else if (text.take(LOOKS)) {
                List<String> names =
                        COMMA.splitAsStream(text.group(2)).map(String::strip).toList();
                looks.accept(new Looks(text.group(1), names, text.group(3).strip()));
                endStatement(text, "Put each statement on a line of its own.");
            } else if (!text.take(";") && !text.take(COMMENT) && !text.take(LAYOUT)) {
                return !text.atEnd();
            }
        }
    }

    static void endStatement(PictureText text, String advice) {
        if (!text.take(END)) {
            throw text.fault(text.ahead() + " cannot be read as Mermaid. " + advice);
        }
    }

    /** The choices that a label shows. Codes are decoded last, so that what they stand for is never markup. */
    static List<String> choices(String typed) {
        String text = typed.strip();
        Matcher quoted = QUOTED.matcher(text);
        if (quoted.matches()) {
            text = quoted.group(1) == null
                    ? quoted.group(2)
                    : EMPHASIS.matcher(quoted.group(1)).replaceAll("$1");
        }
        text = FORMULA.matcher(text).replaceAll(formula -> Matcher.quoteReplacement(Latex.plain(formula.group())));
        text = FONT.matcher(BREAK.matcher(text).replaceAll("\n")).replaceAll("");
        return Drawing.choices(text).stream().map(MermaidText::decoded).toList();
    }

    /** The text of a node or a note, on one line. */
    static String shown(String typed) {
        return String.join(" ", choices(typed)).strip();
    }

    private static String decoded(String text) {
        return Text.tidy(CODE.matcher(text).replaceAll(code -> {
            String entity = code.group(1) != null
                    ? "&" + code.group()
                    : code.group(2) != null ? "&" + code.group(2) + ";" : code.group();
            return Matcher.quoteReplacement(Markdown.decoded(entity));
        }));
    }
}
