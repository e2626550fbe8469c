package dev.nerode.grading.task;

import dev.nerode.grading.verdict.Sentences;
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

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return this == DFA || this == NFA ? name() : id();
    }

    /** Such as "a regex or an NFA". */
    public static String anyOf(List<AnswerForm> forms) {
        return Sentences.listed(forms.stream().map(form -> form.phrase).toList(), "or");
    }
}
