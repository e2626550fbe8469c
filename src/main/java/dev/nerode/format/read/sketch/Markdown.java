package dev.nerode.format.read.sketch;

import dev.nerode.theory.input.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;

/** Turns a line or a cell of Markdown, with the LaTeX and HTML in it, into the characters that it shows. */
public final class Markdown {
    private static final Pattern NO_MARKUP = Pattern.compile("\\*?[^*_`$\\\\<&^]*+|.");
    private static final Pattern BOLD = Pattern.compile("(\\*\\*|(?<!\\w)__)(?![*_]{2})(.{1,200}?)\\1(?![*_])");
    private static final Pattern STYLE_TAG = Pattern.compile("(?i)</?(?:sub|sup|b|i|u|em|strong|code|ins|center)>");
    private static final Pattern LINE_BREAK = Pattern.compile("(?i)<br\\h*+/?>");
    private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,10};");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([*>|_-])");
    private static final Pattern EMPHASIS = Pattern.compile(
            "\\*\\*.{1,200}\\*\\*|__.{1,200}__|(?i:<(?:b|i|u|em|strong|ins)>)|\\\\(?:mathbf|textbf|bm|boldsymbol|underline|boxed)");

    private Markdown() {}

    public static String plain(String text) {
        if (NO_MARKUP.matcher(text).matches() || Labels.meansEpsilon(text)) {
            return Text.tidy(text);
        }
        // The star operator keeps an escaped star from being taken for half of a bold mark.
        String shown = BOLD.matcher(text.replace("\\*", "∗")).replaceAll("$2");
        shown = LINE_BREAK.matcher(STYLE_TAG.matcher(shown).replaceAll("")).replaceAll(" ");
        shown = Latex.plainIfUsed(ESCAPE.matcher(shown.replace("`", "")).replaceAll("$1"));
        return Text.tidy(decoded(shown).replace('∗', '*').replace('\n', ' '));
    }

    /** With the characters in place of HTML's entities, which Graphviz and Mermaid read too. */
    public static String decoded(String text) {
        return ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(Entities.unescape(entity.group())));
    }

    /** Whether any of it is bold, underlined or the like. */
    public static boolean isEmphasised(String text) {
        return EMPHASIS.matcher(text).find();
    }
}
