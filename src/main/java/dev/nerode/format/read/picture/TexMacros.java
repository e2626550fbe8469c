package dev.nerode.format.read.picture;

import dev.nerode.format.read.sketch.Latex;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The macros that a LaTeX document defines, and with them the text that a node shows. */
final class TexMacros {
    private static final int MOST_ROUNDS = 10;
    private static final Pattern DEFINITION =
            Pattern.compile("\\\\(?:(?:new|renew|provide)command\\*?+|def)\\s*+\\{?+\\s*+\\\\([a-zA-Z@]++)\\s*+}?+\\s*+"
                    + "((?:\\[[^\\[\\]]*+]|#\\d)*+)\\s*+(?=\\{)");
    private static final Pattern ALIAS = Pattern.compile("\\\\let\\s*+\\\\([a-zA-Z]++)[\\s=]*+(\\\\[a-zA-Z]++)");
    private static final Pattern COMMAND = Pattern.compile("\\\\(?:([a-zA-Z]++)|.)");
    private static final Pattern ARGUMENT = Pattern.compile("\\s*+(?:\\{([^{}]*+)}|(\\w))");
    private static final Pattern BREAK = Pattern.compile("\\\\\\\\(?:\\[-?[\\d.]++\\w\\w])?|\\\\newline\\b");
    private static final Pattern VERBATIM = Pattern.compile("\\\\verb([|!+=])([a-zA-Z\\d, ]++)\\1");
    private static final Pattern STACK =
            Pattern.compile("\\\\(?:shortstack|substack|makecell)(?:\\[\\w])?(?=\\{)|\\\\textcolor\\{[\\w!]++}");
    private static final Pattern LAYOUT = Pattern.compile(
            "\\\\begin\\{(?:tabular|array)}\\{[lcr]}|\\\\(?:begin|end)\\{(?:tabular|array|matrix|gathered)}"
                    + "|\\\\color\\{[\\w!]++}|\\\\(?:strut|xspace|scriptscriptstyle|LARGE|huge|Huge)\\b");

    /** A macro with more than one parameter stands for itself, so that a label with it is refused. */
    private final Map<String, Macro> macros = new HashMap<>();

    private record Macro(boolean hasParameter, String body) {}

    private long expanded;

    /** Reads a definition if one comes next. */
    boolean takeDefinition(PictureText text) {
        if (text.take(ALIAS)) {
            macros.put(text.group(1), new Macro(false, text.group(2)));
            return true;
        }
        if (!text.take(DEFINITION)) {
            return false;
        }
        boolean onlyIfNew = text.group(0).startsWith("\\provide");
        String name = text.group(1);
        String parameters = text.group(2);
        String body = text.bracketed();
        if (!onlyIfNew || !(macros.containsKey(name) || isKnown(name))) {
            boolean isSimple = parameters.matches("|\\[1]|#1");
            macros.put(name, isSimple ? new Macro(!parameters.isEmpty(), body) : new Macro(false, "\\" + name));
        }
        return true;
    }

    /** The name of a state, on one line. A macro that is not known does no harm here. */
    String name(String tex, PictureText place) {
        return Latex.plain(simplified(tex, place)).replace('\n', ' ');
    }

    /** The label of an arrow, with a line for each of its own. */
    String label(String tex, PictureText place) {
        String simple = simplified(tex, place);
        Matcher command = COMMAND.matcher(simple);
        while (command.find()) {
            String name = command.group(1);
            if (name != null && (macros.containsKey(name) || !isKnown(name))) {
                throw place.fault("Nerode does not know what " + Text.quote(command.group())
                        + " shows in a label. Write the symbols themselves, and `\\varepsilon` for an ε move.");
            }
        }
        return Latex.plain(simple);
    }

    private static boolean isKnown(String name) {
        return !Latex.plain("\\" + name).equals("\\" + name);
    }

    private String simplified(String tex, PictureText place) {
        String simple = tex;
        String before = "";
        for (int round = 0; round < MOST_ROUNDS && !macros.isEmpty() && !simple.equals(before); round++) {
            before = simple;
            simple = expandedOnce(simple, place);
        }
        simple = BREAK.matcher(simple.replace('\n', ' ')).replaceAll(Matcher.quoteReplacement("\\\\ "));
        simple = VERBATIM.matcher(simple).replaceAll("\\\\text{$2}");
        return LAYOUT.matcher(STACK.matcher(simple).replaceAll("\\\\text")).replaceAll("");
    }

    private String expandedOnce(String tex, PictureText place) {
        StringBuilder result = new StringBuilder();
        Matcher command = COMMAND.matcher(tex);
        Matcher argument = ARGUMENT.matcher(tex);
        int copied = 0;
        int next = 0;
        while (command.find(next)) {
            next = command.end();
            Macro macro = command.group(1) == null ? null : macros.get(command.group(1));
            if (macro == null
                    || (macro.hasParameter()
                            && !argument.region(next, tex.length()).lookingAt())) {
                continue;
            }
            String value = macro.hasParameter() ? argument.group(argument.group(1) == null ? 2 : 1) : "";
            expanded += (macro.body().length() + 1L) * (value.length() + 1);
            if (expanded > Limit.FILE_BYTES.maximum()) {
                throw place.fault("the macros expand to too much text. Write the symbols themselves.");
            }
            // The group keeps a macro's last command apart from the letters that follow it.
            result.append(tex, copied, command.start())
                    .append("\\text{" + macro.body().replace("#1", value) + "}");
            next = macro.hasParameter() ? argument.end() : next + (tex.startsWith("{}", next) ? 2 : 0);
            copied = next;
        }
        return result.append(tex, copied, tex.length()).toString();
    }
}
