package dev.nerode.format.read;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.Notation;
import dev.nerode.format.model.Source;
import dev.nerode.format.model.TransitionTable;
import dev.nerode.format.read.expression.GrammarText;
import dev.nerode.format.read.expression.RegexText;
import dev.nerode.format.read.sketch.Noted;
import dev.nerode.format.read.sketch.Prose;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.format.read.table.TableReader;
import dev.nerode.format.read.table.TableText;
import dev.nerode.format.read.tool.JsonReader;
import dev.nerode.format.text.Decoder;
import dev.nerode.format.text.Json;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.ConditionParser;
import dev.nerode.theory.language.ConditionSymbols;
import dev.nerode.theory.regex.Dialect;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the reader for a source. For a file the content decides, never the name. */
public final class Sources {
    private static final Pattern CONDITION = Pattern.compile("[a-z]\\(\\s*+[\"“'‘]"
            + "|\\b(length|value\\([\\d, ]++\\)|at\\(-?\\d++\\))\\)*+\\s*+([%=!<>≤≥≠]|mod\\b)"
            + "|(\\b(every|some|no)\\s++|\\bcount\\()(prefix|suffix|factor|symbol|run|at\\(|[\"“'‘])");

    private Sources() {}

    /** For where a person may type a condition or any other notation. */
    public static boolean resemblesACondition(String text) {
        return CONDITION.matcher(text).find();
    }

    public static Notation read(Source source, Dialect dialect) {
        Limit.FILE_BYTES.check(source.text().length());
        String text = source.text();
        return switch (source.kind()) {
            case REGEX -> deferred(text, (content, alphabet) -> new RegexText(content, dialect));
            case LANGUAGE -> condition(text, dialect);
            case AUTOMATON -> JsonReader.read(Json.parse(text));
            case TABLE -> deferred(Decoder.unixLines(text), TableText::read);
            case GRAMMAR -> deferred(Decoder.unixLines(text), (content, alphabet) -> new GrammarText(content));
            case GRID -> TableReader.readForm(TransitionTable.fromJson(text));
            case FILE, FIELDS ->
                deferred(Decoder.unixLines(text), (content, alphabet) -> recognise(content, dialect, alphabet));
        };
    }

    private static Notation deferred(String text, BiFunction<String, Alphabet, Notation> reader) {
        return new DeferredNotation(alphabet ->
                unfenced(LatexColumns.replaced(text, alphabet), content -> reader.apply(content, alphabet)));
    }

    private static Notation recognise(String text, Dialect dialect, Alphabet alphabet) {
        if (text.isBlank()) {
            throw new UnreadableException("The file is empty.");
        }
        return InputFormat.read(text, alphabet).orElseGet(() -> new PresumedRegex(new RegexText(text, dialect)));
    }

    /** The prose around a code block may give an automaton its marks and a grammar its start. The rest is noted. */
    private static Notation unfenced(String text, Function<String, Notation> reader) {
        // Pasted text can bring a byte-order mark along.
        FencedBlock block = FencedBlock.of(text.startsWith("\uFEFF") ? " " + text.substring(1) : text);
        Notation inside = reader.apply(block.content());
        if (inside instanceof Sketch sketch) {
            sketch.addProse(block.around());
            return sketch;
        }
        boolean isGrammar = inside instanceof GrammarText;
        Map<Boolean, String> around = block.around()
                .lines()
                .collect(Collectors.partitioningBy(
                        line -> isGrammar && GrammarText.namesTheStart(line), Collectors.joining("\n")));
        Prose prose = Prose.of(around.getOrDefault(false, ""));
        prose.declarations().forEach(prose::leaveUnread);
        Notes skipped = new Notes();
        prose.noteUnread(skipped);
        return new Noted(isGrammar ? new GrammarText(block.content() + "\n" + around.get(true)) : inside, skipped);
    }

    private static Notation condition(String text, Dialect dialect) {
        return new Notation() {
            @Override
            public Set<Integer> symbols() {
                return ConditionSymbols.of(ConditionParser.parse(text), dialect);
            }

            @Override
            public Description over(Alphabet alphabet, Notes notes) {
                return new Description.OfCondition(text, alphabet, dialect, notes);
            }
        };
    }

    public static Description describe(Source source, Optional<Alphabet> alphabet, Dialect dialect, Notes notes) {
        return describeAll(List.of(source), alphabet, dialect, notes).get(0);
    }

    /** Reads sources outside any exercise. Without an alphabet, it is the symbols that they use, by code point. */
    public static List<Description> describeAll(
            List<Source> sources, Optional<Alphabet> alphabet, Dialect dialect, Notes notes) {
        List<Notation> notations =
                sources.stream().map(source -> read(source, dialect)).toList();
        Alphabet symbols = alphabet.orElseGet(() -> Alphabet.of(notations.stream()
                .flatMap(notation -> notation.symbols().stream())
                .sorted()
                .toList()));
        if (alphabet.isEmpty() && sources.stream().anyMatch(source -> dependsOnTheAlphabet(source, dialect))) {
            notes.add("No alphabet was given, so it was taken to be " + Text.quote(symbols.toString()) + ".");
        }
        return notations.stream().map(notation -> notation.over(symbols, notes)).toList();
    }

    /** A condition does, and so does a sign for any symbol or, in Automatarium's labels, for any other symbol. */
    public static boolean dependsOnTheAlphabet(Source source, Dialect dialect) {
        Stream<String> signs = dialect == Dialect.PROGRAMMER
                ? Stream.of("Σ", ".", "[^", "\"!")
                : Stream.of("Σ", "∑", "\\Sigma", "\"!");
        return source.kind() == Source.Kind.LANGUAGE
                || (!source.text().startsWith("<") && signs.anyMatch(source.text()::contains));
    }
}
