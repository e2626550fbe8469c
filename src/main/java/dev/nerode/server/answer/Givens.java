package dev.nerode.server.answer;

import dev.nerode.format.diagram.SvgWriter;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.task.Given;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;

/** What the template of a prompt asks of an exercise. A given automaton is laid out once, for all students. */
@TemplateExtension
public final class Givens {
    private static final Map<NamedAutomaton, Optional<String>> DRAWN = Collections.synchronizedMap(new WeakHashMap<>());

    private Givens() {}

    /** Whether the empty word is among the examples, so that its sign needs explaining. */
    static boolean showsTheEmptyWord(Exercise exercise) {
        return exercise.accepts().contains("") || exercise.rejects().contains("");
    }

    static Optional<RawString> diagram(Given given) {
        return given.automaton().flatMap(Givens::drawn);
    }

    public static Optional<RawString> drawn(NamedAutomaton automaton) {
        return DRAWN.computeIfAbsent(automaton, key -> SvgWriter.write(key, Optional.empty()))
                .map(RawString::new);
    }
}
