package dev.nerode.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.format.lms.FilledExport;
import dev.nerode.format.lms.PeopleSheet;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.read.Sources;
import dev.nerode.format.text.Archive;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.format.write.TableWriter;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.exercise.UnsoundFileException;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damages sound inputs at random. Every reader must give a value or a fault for the author, and never another
 * exception.
 */
class FuzzTest {
    private static final List<String> SPLINTERS = List.of(
            "(",
            ")",
            "{",
            "}",
            "[",
            "]",
            "<",
            ">",
            "\"",
            "'",
            "\\",
            ",",
            ";",
            "|",
            "\t",
            "\n",
            "\r",
            " ",
            "*",
            "+",
            "^",
            "-",
            "->",
            "=",
            ":",
            "#",
            "&",
            "$",
            "%",
            "?",
            "!",
            ".",
            "ε",
            "Σ",
            "∅",
            "a",
            "S",
            "0",
            "99999999999999999999",
            "-1",
            "\0",
            "\uFEFF",
            "\u0301",
            "😀",
            "\uD83D",
            "```",
            "/*",
            "<!--",
            "&#0;",
            "null",
            "[a-",
            "\\left",
            "^{",
            "- ",
            "1e999");

    private static String damaged(Random random, String sound) {
        StringBuilder text = new StringBuilder(sound);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 3 : 30));
            switch (random.nextInt(8)) {
                case 0, 1 -> text.delete(at, end);
                case 2 -> text.insert(random.nextInt(text.length() + 1), text.substring(at, end));
                case 3 -> text.setLength(at);
                case 4 -> text.replace(at, end, Property.pick(random, SPLINTERS));
                default -> text.insert(at, Property.pick(random, SPLINTERS));
            }
        }
        return text.toString();
    }

    private static void read(Source source, Dialect dialect, Optional<Alphabet> alphabet) {
        try {
            Description read = Sources.describe(source, alphabet, dialect, new Notes());
            Budget.of(200_000).attempt(200_000, read::compile);
        } catch (UnreadableException e) {
            assertThat(e.reason()).as(source.text()).isNotBlank().doesNotContain("Exception");
            e.span()
                    .ifPresent(
                            span -> assertThat(span.start()).as(source.text()).isBetween(0, span.end()));
            if (source.kind() == Source.Kind.REGEX && alphabet.isPresent()) {
                assertThat(e.span().orElseThrow().end())
                        .as(source.text())
                        .isLessThanOrEqualTo(source.text().length());
            }
        }
    }

    static Stream<Source> soundSources() throws IOException {
        NamedAutomaton automaton = Answers.automaton(Answers.jflap("p~a~q", "p~a~p", "q~~p", "q~b~q"));
        Stream<Source> written = Stream.of(OutputFormat.JFLAP, OutputFormat.DOT, OutputFormat.TABLE, OutputFormat.JSON)
                .map(format -> Source.file(format.write(automaton, new Notes())));
        return Stream.concat(
                Stream.concat(written, FormatSample.all().stream().map(sample -> Source.file(sample.text()))),
                Stream.of(
                        Source.regex("D = a+b\n$\\left(D^{2} ∪ ε\\right)^* {a,b}·b³ \\emptyset$"),
                        Source.regex("^(?:[a-b]{2,3}|[^a].+|)\\d?$"),
                        new Source(
                                Source.Kind.LANGUAGE,
                                "not contains(\"ab\") and count(\"a\") % 2 == 0 or at(-2) != \"b\" implies image(regex(\"a*\"), \"a\" -> \"b\") xor power(words(\"\"), 2)"),
                        new Source(Source.Kind.GRAMMAR, "S -> aS | b<rest> | ε\n<rest> ::= ab\n | S"),
                        new Source(
                                Source.Kind.TABLE,
                                "| | a | b |\n|---|---|---|\n| ->**p** | {p,q} | - |\n| \\*q | q | p |"),
                        Source.file("Title\nstate;a;b;initial;final\np;\"p,q\";;yes;no\nq;q;p;;x"),
                        Source.file(
                                "{'states':['p'],'input_symbols':['a'],'transitions':{'p':{'a':['p']}},'initial_state':'p','final_states':[]}"),
                        Source.file(
                                "digraph { node [shape=doublecircle]; q; subgraph x {p -> {q r} [label=<a<br/>b>]} \"\" -> p:n /* c */ }"),
                        Source.file(
                                "<structure><type>grammar</type><production><left>S</left><right>aS</right></production></structure>"),
                        TableWriter.table(automaton, new Notes()).toSource()));
    }

    @ParameterizedTest
    @MethodSource("soundSources")
    void languages(Source sound) {
        Property.holds(
                1500,
                random -> read(
                        new Source(sound.kind(), damaged(random, sound.text())),
                        Property.pick(random, List.of(Dialect.values())),
                        random.nextInt(3) == 0 ? Optional.empty() : Optional.of(Samples.AB)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(",
                "[",
                "{",
                "<a>",
                "<structure>",
                "a*",
                "*",
                "not ",
                "star(",
                "digraph{",
                "{\"a\":",
                "S->",
                "a|",
                "a,",
                "/*",
                "X=a\n",
                "$ ",
                "`",
                "**",
                "δ(a,a)=",
                "F = {a}, ",
                "a|b\n",
                "^"
            })
    void longRepetitionsDoNotOverflowTheStack(String unit) {
        for (Source.Kind kind : Source.Kind.values()) {
            try {
                Sources.describe(
                                new Source(kind, unit.repeat(60_000 / unit.length())),
                                Optional.of(Samples.AB),
                                Dialect.TEXTBOOK,
                                new Notes())
                        .compile(Budget.standard());
            } catch (UnreadableException e) {
                assertThat(e.reason()).hasSizeBetween(10, 500);
            }
        }
    }

    @Test
    void exerciseFiles() {
        List<Library.Entry> entries = Library.bundled().entries();
        Property.holds(1500, random -> {
            try {
                assertThat(ExerciseFile.read(
                                        damaged(
                                                random,
                                                Property.pick(random, entries)
                                                        .text()
                                                        .yaml()),
                                        SourceJson.NO_FILES)
                                .title())
                        .isNotBlank();
            } catch (UnsoundFileException e) {
                assertThat(e.faults()).isNotEmpty().allMatch(fault -> fault.line() >= 1);
            }
        });
    }

    @Test
    void answersToEveryBundledExercise() {
        List<Library.Entry> entries = Library.bundled().entries().stream()
                .filter(entry -> !entry.family().varies())
                .toList();
        Property.holds(2000, random -> {
            Library.Entry entry = Property.pick(random, entries);
            String right = entry.exercise().solution().orElseThrow().text();
            Grade grade = entry.exercise().grade(Source.file(damaged(random, right)));
            assertThat(grade.credit().percent())
                    .isLessThanOrEqualTo(grade.verdict().isRight() ? 100 : 90);
        });
    }

    @Test
    void rostersBytesAndArchives() throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zip)) {
            out.putNextEntry(new ZipEntry("é.txt"));
            out.write("(a+b)*a".getBytes(UTF_8));
        }
        Property.holds(3000, random -> {
            boolean archive = random.nextInt(3) == 0;
            byte[] bytes = archive
                    ? zip.toByteArray()
                    : damaged(
                                    random,
                                    "Student,ID,SIS User ID,SIS Login ID,Section,HW (1)\nPoints Possible,,,,,10\n\"Ng, Ada\",5,S1,a@b.example,A,7.5\n")
                            .getBytes(Property.pick(
                                    random, List.of(UTF_8, StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1)));
            random.ints(bytes.length == 0 ? 0 : random.nextInt(3), 0, Math.max(1, bytes.length))
                    .forEach(at -> bytes[at] = (byte) random.nextInt());
            try {
                if (archive) {
                    assertThat(Archive.entries(bytes, Limit.INNER_ZIP_ENTRIES)).hasSize(1);
                } else {
                    PeopleSheet sheet = PeopleSheet.read(bytes).get(0);
                    assertThat(sheet.people().stream().map(sheet::person)).hasSizeLessThan(10);
                    FilledExport.of(sheet);
                }
            } catch (UnreadableException e) {
                assertThat(e.reason()).isNotBlank();
            }
        });
    }
}
