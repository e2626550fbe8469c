package dev.nerode.grading.task;

import java.util.List;

/**
 * One field of an answer that is not a language.
 *
 * @param preface what the engine says before it asks; may be empty
 * @param choices the only answers allowed; empty for free text
 */
public record Question(String name, String preface, String label, List<String> choices) {
    Question(String name, String label) {
        this(name, "", label, List.of());
    }
}
