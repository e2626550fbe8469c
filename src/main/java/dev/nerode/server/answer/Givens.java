package dev.nerode.server.answer;

import dev.nerode.format.diagram.SvgWriter;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.grading.task.Given;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;

/** Draws what an exercise gives. Each is laid out once, however many students open the page. */
@TemplateExtension
public final class Givens {
    private static final Map<NamedAutomaton, Optional<String>> DRAWN = Collections.synchronizedMap(new WeakHashMap<>());

    private Givens() {}

    static Optional<RawString> diagram(Given given) {
        return given.automaton()
                .flatMap(automaton -> DRAWN.computeIfAbsent(automaton, key -> SvgWriter.write(key, Optional.empty())))
                .map(RawString::new);
    }
}
