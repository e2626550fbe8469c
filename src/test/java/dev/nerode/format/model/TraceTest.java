package dev.nerode.format.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.format.Answers;
import dev.nerode.theory.Naive;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexParser;
import dev.nerode.theory.regex.RegexPart;
import dev.nerode.theory.regex.RegexPrinter;
import dk.brics.automaton.Automaton;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TraceTest {
    private static final List<String> WORDS = Samples.wordsUpTo(Samples.AB, 4);

    private static Regex at(String text, Span span, Dialect dialect) {
        return RegexParser.parse(text.substring(span.start(), span.end()), dialect, Samples.AB, new Notes());
    }

    @Test
    void everyPartsSpanReadsAsThatPart() {
        Property.holds(300, random -> {
            Dialect dialect = Property.pick(random, List.of(Dialect.values()));
            Regex regex = Samples.regex(random, Samples.AB, 4, dialect == Dialect.PROGRAMMER);
            String text = "$ " + RegexPrinter.print(regex, dialect, Samples.AB) + " $";
            for (RegexPart part : RegexParser.parts(text, dialect, Samples.AB).all()) {
                assertThat(at(text, part.span(), dialect)).isEqualTo(part.regex());
            }
        });
    }

    @Test
    void aTraceReadsTheLongestPrefixOfAMatchedWord() {
        Property.holds(1500, random -> {
            Regex regex = Samples.regex(random, Samples.AB, 3, true);
            String text = RegexPrinter.print(regex, Dialect.PROGRAMMER, Samples.AB);
            String word = Property.pick(random, WORDS);
            Optional<RegexTrace> found = RegexTrace.of(
                    new Description.OfRegex(regex, Samples.AB, text, Dialect.PROGRAMMER),
                    Word.parse(Samples.AB, word),
                    Budget.standard());
            Automaton language = Naive.inBrics(Samples.compile(regex, Samples.AB));
            Predicate<String> begins = prefix -> !language.intersection(
                            Automaton.makeString(prefix).concatenate(Automaton.makeAnyString()))
                    .isEmpty();
            assertThat(found.isPresent()).isEqualTo(begins.test(""));
            found.ifPresent(trace -> {
                String read = word.substring(0, trace.symbolsRead());
                assertThat(trace.matched()).isEqualTo(Naive.matches(regex, word));
                assertThat(Naive.matches(regex, read + trace.completion().text()))
                        .isTrue();
                if (!trace.matched()) {
                    assertThat(trace.nextSymbols())
                            .isEqualTo(Samples.AB.symbols().stream()
                                    .filter(symbol -> begins.test(read + symbol))
                                    .toList())
                            .noneMatch(symbol -> word.startsWith(read + symbol));
                }
                StringBuilder covered = new StringBuilder();
                for (RegexTrace.Segment segment : trace.segments()) {
                    String symbols = word.substring(segment.from(), segment.to());
                    covered.append(symbols);
                    if (trace.matched() || segment.to() < read.length()) {
                        assertThat(Naive.matches(at(text, segment.piece().span(), Dialect.PROGRAMMER), symbols))
                                .isTrue();
                    }
                }
                assertThat(covered).hasToString(read);
            });
        });
    }

    @Test
    void aRunIsAPathThatReadsAsMuchAsAny() {
        Property.holds(500, random -> {
            Nfa nfa = Samples.nfa(random, Samples.AB, 1 + random.nextInt(6));
            NamedAutomaton automaton = NamedAutomaton.of(nfa);
            String word = Property.pick(random, WORDS);
            Run run = Run.of(automaton, word, Budget.standard());
            Nfa anyPath = new NamedAutomaton(
                            Samples.AB,
                            automaton.states().stream()
                                    .map(state -> new State(state.name(), state.initial(), true))
                                    .toList(),
                            automaton.arrows())
                    .toNfa(Budget.standard());
            assertThat(run.accepted()).isEqualTo(Naive.accepts(nfa, word));
            assertThat(IntStream.rangeClosed(0, word.length())
                            .filter(length -> Naive.accepts(anyPath, word.substring(0, length)))
                            .max())
                    .hasValue(run.symbolsRead());
            assertThat(automaton.initialStates()).contains(run.start());
            int state = run.start();
            StringBuilder read = new StringBuilder();
            for (Arrow arrow : run.arrows()) {
                assertThat(arrow).isIn(automaton.arrows()).returns(state, Arrow::from);
                state = arrow.to();
                read.append(arrow.label());
            }
            assertThat(read).hasToString(word.substring(0, run.symbolsRead()));
            assertThat(run.accepted()).isEqualTo(read.length() == word.length() && nfa.isAccepting(state));
        });
    }

    @Test
    void ofTheRunsThatReadAllTheOneNearestToAcceptingIsShown() {
        NamedAutomaton automaton = Answers.automaton("a b\n->p trap,p,q p\ntrap trap trap\nq - r\nr - s\n*s - -");
        assertThat(Run.of(automaton, "bab", Budget.standard()).arrows())
                .map(arrow -> automaton.states().get(arrow.to()).name())
                .containsExactly("p", "q", "r");
    }
}
