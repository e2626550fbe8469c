package dev.nerode.format.write;

import com.google.errorprone.annotations.Immutable;
import dev.nerode.format.diagram.SvgWriter;
import dev.nerode.format.diagram.TikzWriter;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The formats in which Nerode writes an automaton. Whatever a format cannot hold as it is gets a note. */
public enum OutputFormat {
    JFLAP("JFLAP", "jff", JflapWriter::write),
    DOT("Graphviz DOT", "dot", DotWriter::write),
    TIKZ("TikZ", "tex", (automaton, notes) -> TikzWriter.write(automaton).orElseThrow(OutputFormat::tooLarge)),
    MERMAID("Mermaid", "mmd", (automaton, notes) -> MermaidWriter.write(automaton)),
    SVG(
            "SVG",
            "svg",
            (automaton, notes) -> SvgWriter.write(automaton, Optional.empty()).orElseThrow(OutputFormat::tooLarge)),
    TABLE("Table", "txt", TableWriter::write),
    JSON(
            "JSON",
            "json",
            (automaton, notes) -> JsonWriter.write(automaton, notes).toString() + "\n");

    @Immutable
    private interface Writing {
        String write(NamedAutomaton automaton, Notes notes);
    }

    private final String title;
    private final String extension;
    private final Writing writing;

    OutputFormat(String title, String extension, Writing writing) {
        this.title = title;
        this.extension = extension;
        this.writing = writing;
    }

    /** By its id or its usual extension. */
    public static OutputFormat named(String name) {
        return Arrays.stream(values())
                .filter(format -> format.id().equalsIgnoreCase(name) || format.extension.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new UnreadableException("There is no format " + Text.quote(name)
                        + ". Choose `jflap`, `dot`, `tikz`, `mermaid`, `svg`, `table` or `json`."));
    }

    public String write(NamedAutomaton automaton, Notes notes) {
        return writing.write(automaton, notes);
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    private static UnreadableException tooLarge() {
        return new UnreadableException(SvgWriter.TOO_LARGE + " Write it as DOT or JFLAP instead.");
    }
}
