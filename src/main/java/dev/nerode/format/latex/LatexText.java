package dev.nerode.format.latex;

import dev.nerode.theory.input.Text;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Anyone's text, for the text mode of a document that has the {@link Preamble}. A result has balanced braces and no
 * paragraph break, so it may be a command's argument or a table's cell. A long run without spaces can break across lines.
 */
public final class LatexText {
    /** So many characters without a space still fit a line, even an indented one. */
    static final int LONGEST_RUN = 24;

    /** TeX refuses a line of 200,000 bytes, and an editor is slow long before. */
    private static final int LONGEST_LINE = 400;

    private static final Pattern CYRILLIC = Pattern.compile("\\p{IsCyrillic}(?:[\\p{IsCyrillic} -]*\\p{IsCyrillic})?");
    private static final Pattern BLANK = Pattern.compile("[\\p{Z}\\p{Cc}&&[^\\x{2003}]]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x{FE00}-\\x{FE0F}]");
    private static final Pattern EXPONENT =
            Pattern.compile("\\^(?:\\(([^()]{1,40})\\)|\\{([^{}]{1,40})}|([0-9]{1,9}|[A-Za-z*+]))");

    private LatexText() {}

    /**
     * Prose or a name. Greek and mathematical signs come from the maths fonts. Cyrillic is romanised between square
     * brackets, and any other character that the fonts lack shows as its code point in a frame.
     */
    public static String of(String text) {
        String latin = CYRILLIC.matcher(cleaned(text))
                .replaceAll(run -> Matcher.quoteReplacement("[" + Letters.romanised(run.group()) + "]"));
        String written = escaped(latin, false);
        // After \\ or \item, these two would be read as part of that command.
        return written.replaceFirst("^( *)([\\[*])", "$1{$2}");
    }

    /** A word, a regex or a line of code, character for character in typewriter type. Spaces keep their width. */
    public static String code(String text) {
        return "\\texttt{" + escaped(cleaned(text), true) + "}";
    }

    /** Like {@link #code}, but what follows a caret is raised, as in {@code a^p b^(p+1)}. */
    public static String formula(String text) {
        String clean = cleaned(text);
        StringBuilder tex = new StringBuilder("\\texttt{");
        Matcher exponent = EXPONENT.matcher(clean);
        int done = 0;
        while (exponent.find()) {
            String raised = exponent.group(exponent.group(1) != null ? 1 : exponent.group(2) != null ? 2 : 3);
            tex.append(escaped(clean.substring(done, exponent.start()), true))
                    .append("\\textsuperscript{")
                    .append(escaped(raised, true))
                    .append(clean.length() > LONGEST_RUN ? "}\\allowbreak%\n" : "}");
            done = exponent.end();
        }
        return tex.append(escaped(clean.substring(done), true)).append('}').toString();
    }

    /** One of Nerode's own sentences, in which code stands between backticks. */
    public static String withCode(String message) {
        return String.join("", Text.spans(message, LatexText::of, LatexText::code));
    }

    /** Several lines of {@link #code}, as a paragraph of its own. */
    public static String lines(String text) {
        StringBuilder tex = new StringBuilder("\\begin{flushleft}\\setlength{\\parskip}{0pt}\n");
        text.lines().forEach(line -> tex.append("\\mbox{}").append(code(line)).append("\\par\n"));
        return tex.append("\\end{flushleft}\n").toString();
    }

    private static String cleaned(String text) {
        String visible = INVISIBLE.matcher(text).replaceAll("");
        return BLANK.matcher(Normalizer.normalize(visible, Normalizer.Form.NFC)).replaceAll(" ");
    }

    private static String escaped(String text, boolean code) {
        int[] characters = text.codePoints().toArray();
        StringBuilder tex = new StringBuilder();
        int lineStart = 0;
        int run = 0;
        int at = 0;
        while (at < characters.length) {
            int character = characters[at];
            if (tex.length() - lineStart > LONGEST_LINE && character != ' ') {
                lineStart = tex.append("%\n").length();
            }
            run = Character.isSpaceChar(character) ? 0 : run + 1;
            if (run > LONGEST_RUN && run % 4 == 1) {
                tex.append("\\allowbreak{}");
            }
            String script = Signs.script(character);
            if (script.isEmpty()) {
                int previous = at == 0 ? 0 : characters[at - 1];
                tex.append(character == previous && "-,<>".indexOf(character) >= 0 ? "{}" : "")
                        .append(code && character == ' ' && previous == ' ' ? "\\ " : character(character, code));
                at++;
            } else {
                tex.append(script.equals("^") ? "\\textsuperscript{" : "\\textsubscript{");
                int end = Math.min(characters.length, at + LONGEST_RUN);
                while (at < end && Signs.script(characters[at]).equals(script)) {
                    tex.append(Signs.onTheLine(characters[at++]));
                    run++;
                }
                tex.append(run > LONGEST_RUN ? "}\\allowbreak{}" : "}");
            }
        }
        return tex.toString();
    }

    private static String character(int character, boolean code) {
        return switch (character) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) character;
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '`', 'ˋ' -> "\\textasciigrave{}";
            case '\'' -> code ? "\\textquotesingle{}" : "'";
            case '\u2003' -> "\\quad{}";
            case '‐', '‑' -> "-";
            default -> character < 0x80 ? Character.toString(character) : Letters.of(character);
        };
    }
}
