package dev.nerode.grading.task;

import dev.nerode.format.model.Source;
import dev.nerode.format.read.WordList;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Alphabet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes an answer to a task's questions, as {@link Responses} reads it. */
public final class Fields {
    private Fields() {}

    /** A name, its value, the next name, and so on. A field with an empty value is left out. */
    public static Source of(String... namesAndValues) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            values.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return new Responses(values).toSource();
    }

    static String words(List<String> words, Alphabet alphabet) {
        return WordList.join(words.stream().map(Sentences::shown).toList(), alphabet);
    }
}
