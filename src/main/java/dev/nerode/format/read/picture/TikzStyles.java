package dev.nerode.format.read.picture;

import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits TikZ's lists of options and expands the styles in them. A style holds to the end of its scope. */
final class TikzStyles {
    private static final Pattern SET = Pattern.compile("\\\\tikzset\\s*+(?=\\{)");
    private static final Pattern STYLE =
            Pattern.compile("\\\\tikzstyle\\s*+\\{?+([^{}=+\\[]{1,200}+)}?+\\s*+(\\+?)\\s*+=?\\s*+(?=\\[)");
    private static final Pattern COLOUR = Pattern.compile("\\\\(?:definecolor|colorlet)\\{(\\w++)}(?:\\{[^{}]*+})++");
    private static final Pattern SPACES = Pattern.compile("\\s++");

    /** A style as it was before a definition, so that leaving a scope costs no more than what it defined. */
    private record Earlier(String name, @Nullable String options) {}

    private final PictureText text;
    private final Sketch sketch;
    private final Map<String, String> styles = new HashMap<>();
    private final Deque<Earlier> history = new ArrayDeque<>();
    private long expanded;
    private int depth;

    TikzStyles(PictureText text, Sketch sketch) {
        this.text = text;
        this.sketch = sketch;
    }

    /** Returns the mark to give to {@link #leaveScope}. */
    int enterScope() {
        return history.size();
    }

    void leaveScope(int mark) {
        while (history.size() > mark) {
            Earlier earlier = history.pop();
            styles.compute(earlier.name(), (name, current) -> earlier.options());
        }
    }

    boolean takeDefinition(TikzOptions options) {
        if (text.take(SET)) {
            apply(text.bracketed(), options);
        } else if (text.take(STYLE)) {
            define(text.group(1).strip(), !text.group(2).isEmpty(), text.bracketed());
        } else if (text.take(COLOUR)) {
            define(text.group(1), false, "");
        } else {
            return false;
        }
        return true;
    }

    /** Reads the lists in square brackets that come next. False if there is none. */
    boolean takeOptions(TikzOptions options) {
        boolean found = text.skipSpace().at("[");
        while (text.skipSpace().at("[")) {
            apply(text.bracketed(), options);
        }
        return found;
    }

    /** Applies a style such as {@code every node}, if the author has defined it. */
    void applyStyle(String name, TikzOptions options) {
        apply(styles.getOrDefault(name, ""), options);
    }

    void apply(String list, TikzOptions options) {
        spend(list.length());
        Limit.NESTING.check(++depth);
        for (String option : split(list, ',')) {
            if (option.startsWith("\"") && option.lastIndexOf('"') > 0) {
                int end = option.lastIndexOf('"');
                options.labels.add(unbraced(option.substring(1, end)));
                apply(unbraced(option.substring(end + (option.startsWith("'", end + 1) ? 2 : 1))), new TikzOptions());
            } else if (!option.isEmpty()) {
                String key = split(option, '=').get(0);
                String rest = option.substring(key.length()).strip();
                set(SPACES.matcher(key).replaceAll(" "), rest.isEmpty() ? "" : unbraced(rest.substring(1)), options);
            }
        }
        depth--;
    }

    private void set(String key, String value, TikzOptions options) {
        int handler = key.indexOf("/.");
        if (handler >= 0 && key.substring(handler).matches("/\\.(?:append )?style")) {
            define(key.substring(0, handler).replace("/tikz/", "").strip(), key.endsWith("append style"), value);
            return;
        }
        if (key.equals("style") || key.equals("arrows")) {
            apply(value, options);
            return;
        }
        boolean isKnown = options.set(key, value);
        if (key.equals("state") || key.startsWith("loop")) {
            applyStyle(key.equals("state") ? "every state" : "every loop", options);
        }
        String style = styles.get(key);
        if (style != null) {
            spend((long) style.length() * (style.contains("#1") ? value.length() : 0));
            apply(style.replace("#1", value), options);
        } else if (!isKnown && !key.endsWith("/.default")) {
            sketch.note("On line " + text.line() + ", the option "
                    + Text.quote(value.isEmpty() ? key : key + "=" + value) + " is not known, so it was not read.");
        }
    }

    private void define(String name, boolean appends, String options) {
        String all = appends ? styles.getOrDefault(name, "") + "," + options : options;
        spend(all.length());
        history.push(new Earlier(name, styles.put(name, all)));
    }

    /** Styles that use each other can double at every level, so all expansion draws on one allowance. */
    private void spend(long characters) {
        expanded += characters;
        if (expanded > Limit.FILE_BYTES.maximum()) {
            throw text.fault("the styles expand to too much text. Write the options on the nodes themselves.");
        }
    }

    /** The stripped parts between separators that are in no braces, brackets or quotes. */
    private static List<String> split(String list, char separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int open = 0;
        boolean quoted = false;
        for (int i = 0; i < list.length(); i += list.charAt(i) == '\\' ? 2 : 1) {
            char c = list.charAt(i);
            quoted ^= c == '"' && open == 0;
            open += quoted ? 0 : c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
            if (c == separator && open == 0 && !quoted) {
                parts.add(list.substring(start, i).strip());
                start = i + 1;
            }
        }
        parts.add(list.substring(start).strip());
        // With a stray quote or bracket, the options after it would be lost in the value of one before.
        return (quoted || open != 0) && separator == ','
                ? Pattern.compile(",").splitAsStream(list).map(String::strip).toList()
                : parts;
    }

    /** Without the pair of braces around the whole, if there is one. */
    static String unbraced(String value) {
        String stripped = value.strip();
        int open = 0;
        for (int i = 0; i < stripped.length(); i += stripped.charAt(i) == '\\' ? 2 : 1) {
            open += stripped.charAt(i) == '{' ? 1 : stripped.charAt(i) == '}' ? -1 : 0;
            if (open <= 0) {
                boolean isWhole = i > 0 && i == stripped.length() - 1;
                return isWhole ? stripped.substring(1, i).strip() : stripped;
            }
        }
        return stripped;
    }
}
