package dev.nerode.theory.regex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.RegexEdits.Edit;
import dev.nerode.theory.regex.RegexEdits.Partners;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegexRepairTest {
    private static final List<String> WORDS = Samples.wordsUpTo(Samples.AB, 4);

    private static String text(Random random, Dialect dialect, int longest) {
        return Stream.generate(() -> RegexPrinter.print(
                        Samples.regex(random, Samples.AB, 3, dialect == Dialect.PROGRAMMER), dialect, Samples.AB))
                .filter(text -> text.length() >= 4 && text.length() <= longest)
                .findFirst()
                .orElseThrow();
    }

    private static List<Edit> edits(RegexDraft draft) {
        List<Edit> edits = new ArrayList<>();
        RegexEdits.forEach(draft, edits::add);
        return edits;
    }

    private static Optional<Nfa> language(RegexDraft draft) {
        try {
            return Optional.of(Samples.compile(draft.parse(Budget.standard()), Samples.AB));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    private static Dfa minimal(RegexDraft draft) {
        return Minimisation.minimise(language(draft).orElseThrow(), Budget.standard());
    }

    private static void assertSampleAgreesWithTheParser(RegexDraft draft) {
        Dfa own = minimal(draft);
        SampleWords sample = new SampleWords(own);
        WORDS.forEach(word -> sample.add(Word.parse(Samples.AB, word)));
        for (Edit edit : edits(draft)) {
            RegexDraft edited = edit.applyTo(draft);
            int mistakes = sample.mistakes(edited, Integer.MAX_VALUE, Budget.standard());
            // The parser takes a star before everything for a Markdown bullet.
            language(edited)
                    .filter(nfa -> edited.role(1) != Token.Kind.REPEAT)
                    .map(nfa -> nfa.toDfa(Budget.standard()))
                    .ifPresent(dfa -> assertThat(mistakes)
                            .as(() -> Stream.of(edited.pieces)
                                    .map(piece -> piece.text)
                                    .toList()
                                    .toString())
                            .isEqualTo(WORDS.stream()
                                    .filter(word -> Samples.accepts(dfa, word) != Samples.accepts(own, word))
                                    .count()));
        }
    }

    @Test
    void sampleWordsAreJudgedAsTheParserWouldJudgeThem() {
        Property.holds(30, random -> {
            Dialect dialect = Property.pick(random, List.of(Dialect.values()));
            assertSampleAgreesWithTheParser(RegexDraft.of(text(random, dialect, 16), dialect, Samples.AB));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "X = ab+b\nY = (Xa)*\nL = YX\n",
                "X := a*\r\nXb\r\nX",
                "{a,ba}*{}+()·a+",
                "$\\left(\\mathtt{a}\\cup\\epsilon\\right)^{2}b^+$"
            })
    void soAreTheyInEverySpelling(String text) {
        assertSampleAgreesWithTheParser(RegexDraft.of(text, Dialect.TEXTBOOK, Samples.AB));
    }

    @Test
    void whatTwoEditsMakeOfAShortRegexIsReachedAgain() {
        Property.holds(200, random -> {
            Dialect dialect = Property.pick(random, List.of(Dialect.values()));
            String text = text(random, dialect, 14);
            RegexDraft draft = RegexDraft.of(text, dialect, Samples.AB);
            List<Edit> edits = edits(draft).stream()
                    .filter(edit -> edit.partners() == Partners.ANY
                            && edit.applyTo(draft).role(1) != Token.Kind.REPEAT
                            && language(edit.applyTo(draft)).isPresent())
                    .toList();
            Edit one = Property.pick(random, edits);
            Edit other = Property.pick(random, edits);
            if (one.touches(other) || language(draft.with(one.with(other))).isEmpty()) {
                return;
            }
            Dfa target = minimal(draft.with(one.with(other)));
            if (!target.equals(minimal(draft))) {
                boolean oneWillDo = edits(draft).stream()
                        .flatMap(edit -> language(edit.applyTo(draft)).stream())
                        .anyMatch(nfa -> Samples.counterexample(nfa, target).isEmpty());
                assertThat(RegexRepair.find(text, dialect, Optional.of(minimal(draft)), target, List.of()))
                        .as(text)
                        .map(found -> found.sites().size())
                        .contains(oneWillDo ? 1 : 2);
            }
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "ab*a; 3",
                "ab*a+ab*a+ab*a; 3",
                "εa(ε)b*εa+∅bbb; 3",
                "(((a))(b**))·b*·a; 3",
                "ε+Σ+ΣΣΣ*; 1",
                "(a+b)a(b+a+ε); 3",
                "a^{20}; 1"
            })
    void paddingHasNoLength(String text, int length) {
        RegexDraft draft = RegexDraft.of(text, Dialect.TEXTBOOK, Samples.AB);
        RegexDraft unpadded = Padding.without(draft, new DraftCheck(minimal(draft), List.of()), Budget.standard());
        assertThat(minimal(unpadded)).isEqualTo(minimal(draft));
        assertThat(Padding.length(unpadded.parse(Budget.standard()))).isEqualTo(length);
    }
}
