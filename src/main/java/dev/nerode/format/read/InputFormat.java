package dev.nerode.format.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.errorprone.annotations.Immutable;
import dev.nerode.format.model.Notation;
import dev.nerode.format.read.expression.GrammarText;
import dev.nerode.format.read.picture.DotReader;
import dev.nerode.format.read.picture.DotTokens;
import dev.nerode.format.read.picture.MermaidFlowchartReader;
import dev.nerode.format.read.picture.MermaidStateReader;
import dev.nerode.format.read.picture.TikzReader;
import dev.nerode.format.read.picture.WallaceLatexReader;
import dev.nerode.format.read.python.AutomataLibReader;
import dev.nerode.format.read.table.TableText;
import dev.nerode.format.read.table.TupleReader;
import dev.nerode.format.read.tool.AutomataTutorFile;
import dev.nerode.format.read.tool.AutomatariumReader;
import dev.nerode.format.read.tool.AutomatonSimulatorReader;
import dev.nerode.format.read.tool.FlaciReader;
import dev.nerode.format.read.tool.JflapReader;
import dev.nerode.format.read.tool.JsonReader;
import dev.nerode.format.read.tool.MentorFile;
import dev.nerode.format.read.tool.NoamReader;
import dev.nerode.format.read.tool.WallaceJsonReader;
import dev.nerode.format.text.Json;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.UnreadableException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The formats that a file or a pasted text may be in, in the order in which they are asked. The first that recognises a
 * text reads it, so a format with a signature stands before those that are known only by their shape.
 */
public enum InputFormat {
    AUTOMATA_TUTOR("", text(AutomataTutorFile::recognises, AutomataTutorFile::read)),
    JFLAP("JFLAP", text(JflapReader::recognises, JflapReader::read)),
    WALLACE_JSON("Evan Wallace's designer", json(WallaceJsonReader::recognises, WallaceJsonReader::read)),
    AUTOMATONSIMULATOR(
            "automatonsimulator", json(AutomatonSimulatorReader::recognises, AutomatonSimulatorReader::read)),
    FLACI("FLACI", json(FlaciReader::recognises, FlaciReader::read)),
    AUTOMATARIUM(
            "Automatarium",
            (text, json, alphabet) -> AutomatariumReader.recognises(json)
                    ? Optional.of(AutomatariumReader.read(json, alphabet))
                    : Optional.empty()),
    JSON("JSON", json(JsonReader::recognises, JsonReader::read)),
    MERMAID_STATE("Mermaid", text(MermaidStateReader::recognises, MermaidStateReader::read)),
    MERMAID_FLOWCHART("Mermaid", text(MermaidFlowchartReader::recognises, MermaidFlowchartReader::read)),
    DOT("Graphviz DOT", text(DotTokens::resembles, DotReader::read)),
    WALLACE_LATEX("Evan Wallace's designer", text(WallaceLatexReader::recognises, WallaceLatexReader::read)),
    TIKZ("TikZ", text(TikzReader::recognises, TikzReader::read)),
    AUTOMATA_LIB("automata-lib's Python", text(AutomataLibReader::recognises, AutomataLibReader::read)),
    NOAM("noam", text(NoamReader::recognises, NoamReader::read)),
    MENTOR("", text(MentorFile::recognises, MentorFile::read)),
    TUPLE(
            "a 5-tuple",
            (text, json, alphabet) -> json.isMissingNode() && TupleReader.recognises(text, alphabet)
                    ? Optional.of(TupleReader.read(text))
                    : Optional.empty()),
    GRAMMAR("a regular grammar", text(GrammarText::recognises, GrammarText::new)),
    TABLE(
            "a transition table",
            (text, json, alphabet) -> json.isMissingNode() && TableText.recognises(text, alphabet)
                    ? Optional.of(TableText.read(text, alphabet))
                    : Optional.empty());

    private static final Pattern JSON_OBJECT = Pattern.compile(
            "\\s*+(?:(?://|#)[^\\n]*+\\s*+){0,100}+\\{\\s*+(?://[^\\n]*+\\s*+){0,100}+[\"'][^\"'\\n]*+[\"']\\s*+:");

    @Immutable
    private interface Step<I, O> {
        O apply(I input);
    }

    /** {@code json} is the text's tree, or missing if the text is not JSON. */
    @Immutable
    private interface Reading {
        Optional<Notation> read(String text, JsonNode json, Alphabet alphabet);
    }

    /** Empty for a format that is recognised only to be refused by name. */
    private final String title;

    private final Reading reading;

    InputFormat(String title, Reading reading) {
        this.title = title;
        this.reading = reading;
    }

    private static Reading text(Step<String, Boolean> recognises, Step<String, Notation> reader) {
        return (text, json, alphabet) ->
                json.isMissingNode() && recognises.apply(text) ? Optional.of(reader.apply(text)) : Optional.empty();
    }

    private static Reading json(Step<JsonNode, Boolean> recognises, Step<JsonNode, Notation> reader) {
        return (text, json, alphabet) -> recognises.apply(json) ? Optional.of(reader.apply(json)) : Optional.empty();
    }

    /** Empty if no format recognises the text, which may then still be a regex. */
    static Optional<Notation> read(String text, Alphabet alphabet) {
        JsonNode json = JSON_OBJECT.matcher(text).lookingAt() ? Json.parse(text) : MissingNode.getInstance();
        Optional<Notation> notation = Arrays.stream(values())
                .map(format -> format.reading.read(text, json, alphabet))
                .flatMap(Optional::stream)
                .findFirst();
        if (notation.isEmpty() && !json.isMissingNode()) {
            throw new UnreadableException(unrecognised().reason() + " " + JsonReader.NEEDED_KEYS);
        }
        return notation;
    }

    public boolean isRead() {
        return !title.isEmpty();
    }

    /** The formats that hold an automaton, as a list in a sentence that begins with the commonest. */
    public static String ofAutomata() {
        List<String> titles = Stream.concat(Stream.of(JFLAP, TABLE, TUPLE, TIKZ, DOT), Arrays.stream(values()))
                .filter(format -> format.isRead() && format != GRAMMAR)
                .map(format -> format.title)
                .distinct()
                .toList();
        return String.join(", ", titles.subList(0, titles.size() - 1)) + " or " + titles.get(titles.size() - 1);
    }

    static UnreadableException unrecognised() {
        return new UnreadableException("This is in no format that Nerode recognises. It reads a regex, " + GRAMMAR.title
                + ", and an automaton as " + ofAutomata() + ".");
    }
}
