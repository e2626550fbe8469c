package dev.nerode.format.read.sketch;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names of states that are sets, as the subset construction gives them. */
public final class SetNames {
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\s]++");

    private SetNames() {}

    /** A name that is a set stands for the same state however its members are ordered and spaced. */
    public static String key(String name) {
        if (!isSet(name)) {
            return name;
        }
        return SEPARATOR
                .splitAsStream(name.substring(1, name.length() - 1).strip())
                .sorted()
                .collect(Collectors.joining(",", "{", "}"));
    }

    public static String asSet(String text) {
        return key(isSet(text) ? text : "{" + text + "}");
    }

    public static boolean isSet(String text) {
        return text.startsWith("{") && text.indexOf('}') == text.length() - 1;
    }
}
