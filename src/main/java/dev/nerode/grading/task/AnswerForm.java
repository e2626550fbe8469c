package dev.nerode.grading.task;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A way of describing a language that an exercise may ask for. */
public enum AnswerForm {
    REGEX("a regex"),
    DFA("a DFA"),
    NFA("an NFA"),
    GRAMMAR("a regular grammar");

    private final String phrase;

    AnswerForm(String phrase) {
        this.phrase = phrase;
    }

    /** The forms that the key {@code answer} lists. */
    static List<AnswerForm> named(List<String> names) {
        if (names.isEmpty()) {
            throw new UnreadableException("Name at least one of `regex`, `dfa`, `nfa` and `grammar`.");
        }
        return names.stream().map(AnswerForm::withId).distinct().toList();
    }

    private static AnswerForm withId(String name) {
        return Arrays.stream(values())
                .filter(form -> form.id().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new UnreadableException(Text.quote(name)
                        + " is not one of `regex`, `dfa`, `nfa` and `grammar`. For several, write a list:"
                        + " `[dfa, regex]`."));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String phrase() {
        return phrase;
    }

    public String label() {
        return this == DFA || this == NFA ? name() : id();
    }

    /** Such as "a regex or an NFA". */
    public static String anyOf(List<AnswerForm> forms) {
        return Sentences.listed(forms.stream().map(form -> form.phrase).toList(), "or");
    }
}
