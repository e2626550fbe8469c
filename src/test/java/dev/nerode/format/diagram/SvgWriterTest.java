package dev.nerode.format.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.format.Answers;
import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.Run;
import dev.nerode.format.model.State;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

class SvgWriterTest {

    private static Document draw(NamedAutomaton automaton, Optional<Run> run) {
        return Jsoup.parse(SvgWriter.write(automaton, run).orElseThrow(), Parser.xmlParser());
    }

    @Test
    void marksExactlyThePathOfTheWord() {
        NamedAutomaton automaton = Answers.automaton("a b\n->s t u\n*t t t\nu - -");
        Document svg = draw(automaton, Optional.of(Run.of(automaton, "ab", Budget.standard())));
        assertThat(svg.select(".state.on-path title").eachText()).containsExactly("s", "t");
        assertThat(svg.select(".state.last circle")).hasSize(2);
        assertThat(svg.select(".label.on-path").eachText()).containsExactly("a", "a, b");
    }

    @Test
    void aRunIsAcceptingIfAnyIsAndOtherwiseGetsFurthest() {
        NamedAutomaton automaton = Answers.automaton("a b ε\n->s s,t - -\nt - - u\n*u - - -");
        Run accepted = Run.of(automaton, "aa", Budget.standard());
        assertThat(accepted.arrows()).containsExactly(new Arrow(0, "a", 0), new Arrow(0, "a", 1), new Arrow(1, "", 2));
        assertThat(Run.of(automaton, "aba", Budget.standard()))
                .returns(1, Run::symbolsRead)
                .returns(false, Run::accepted);
    }

    @Test
    void statesNeverOverlapAndEveryArrowIsDrawn() {
        Property.holds(60, random -> {
            NamedAutomaton automaton = NamedAutomaton.of(Samples.nfa(random, Samples.AB, 1 + random.nextInt(14)));
            Diagram diagram = new Diagram(automaton);
            for (int i = 0; i < diagram.centres.size(); i++) {
                for (Point other : diagram.centres.subList(0, i)) {
                    assertThat(other.distanceTo(diagram.centres.get(i))).isGreaterThan(2 * diagram.radius);
                }
            }
            assertThat(diagram.labels).hasSize((int) automaton.arrows().stream()
                    .map(arrow -> List.of(arrow.from(), arrow.to()))
                    .distinct()
                    .count());
        });
    }

    @Test
    void namesStayText() {
        String name = "<script>&\"";
        Document svg = draw(
                new NamedAutomaton(
                        Alphabet.of("<"), List.of(new State(name, true, false)), List.of(new Arrow(0, "<", 0))),
                Optional.empty());
        assertThat(svg.select("script")).isEmpty();
        assertThat(svg.select("text").eachText()).containsExactly(name, "<");
    }

    @Test
    void declinesWhatNobodyCouldRead() {
        Dfa large = Samples.dfa(new Random(1), Samples.AB, 500);
        assertThat(SvgWriter.write(NamedAutomaton.of(large.toNfa(Budget.standard())), Optional.empty()))
                .isEmpty();
    }
}
