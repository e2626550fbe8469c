package dev.nerode.format.read;

import static dev.nerode.format.Answers.assertRefused;
import static dev.nerode.format.read.Readings.assertClean;
import static dev.nerode.format.read.Readings.assertNoted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.Answers;
import dev.nerode.format.model.State;
import dev.nerode.theory.input.Notes;
import org.junit.jupiter.api.Test;

class ToolJsonTest {
    private static String wallace(String label) {
        return """
                {"nodes":[{"x":1,"y":2,"text":"q_0","isAcceptState":false},{"x":3,"y":4,"text":"","isAcceptState":true}],
                 "links":[{"type":"Link","nodeA":0,"nodeB":1,"text":"%s"},{"type":"StartLink","node":0,"text":""}]}""".formatted(label);
    }

    private static String automatarium(String read) {
        return """
                {"projectType":"FSA","states":[{"id":7,"isFinal":false},{"id":3,"isFinal":true}],"initialState":7,
                 "transitions":[{"from":7,"to":3,"read":"%s"}],"config":{"type":"FSA","statePrefix":"s"}}""".formatted(read);
    }

    private static String flaci(String labels) {
        return """
                {"type":"NEA","automaton":{"Alphabet":["a","b"],"States":[
                 {"ID":1,"Name":"z0","Start":true,"Final":false,"Transitions":[{"Source":1,"Target":2,"Labels":[%s]}]},
                 {"ID":"2","Name":"z1","Start":"false","Final":"true"}]}}""".formatted(labels);
    }

    private static final String SIMULATOR = """
            {"type":"DFA","dfa":{"transitions":{"start":{"a":"s0"}},"startState":"start","acceptStates":["s0"]},
             "states":{"start":{},"s0":{"isAccept":true,"top":5,"left":9,"displayId":"end"}},
             "transitions":[{"stateA":"start","label":"a","stateB":"s0"}],"bulkTests":{"accept":"","reject":""}}""";

    @Test
    void readsTheDesignersLabelsAndNames() {
        assertClean(wallace("a, \\\\epsilon"), "a?");
        assertNoted(wallace(""), "()", "without a label");
        assertThat(Answers.automaton(wallace("a").replace("\"\",\"isA", "\"\\\\alpha_{12}\",\"isA"))
                        .states())
                .map(State::name)
                .containsExactly("q0", "α12");
        assertClean(wallace("a").replace("true}", "true,\"isInitialState\":true}"), "a?");
    }

    @Test
    void followsTheTipsThatAForkDraws() {
        assertClean(wallace("a").replace("\"nodeA\"", "\"nodeAHasArrow\":true,\"nodeAIndex\""), "a(aa)*");
        assertNoted(wallace("a").replace("\"nodeA\"", "\"nodeBHasArrow\":false,\"nodeA\""), "[^ab]", "without a tip");
    }

    @Test
    void prairieLearnsLetterIsEpsilonUnlessItIsASymbol() {
        String file = wallace("a,e").replace("{\"nodes\"", "{\"nodeRadius\":30,\"nodes\"");
        assertNoted(file, "a?", "ε move");
        Notes notes = new Notes();
        Answers.read(file, "ae", notes);
        assertThat(notes.list()).isEmpty();
    }

    @Test
    void namesWhatTheDesignerLeavesInDoubt() {
        assertNoted(wallace("a").replace("\"text\":\"\"}", "\"text\":\"b\"}"), "a", "start arrow");
        assertNoted(wallace("a").replace("isAcceptState\":false", "isAccept\":true"), "a", "`isAccept`", "missing");
        assertRefused(wallace("a").replace(",\"text\":\"a\"", ""), "`text`", "missing");
        assertRefused(wallace("a").replace("\"nodeB\":1", "\"nodeB\":-1"), "`-1`");
        assertRefused(wallace("a").replace("true", "\"yes\""), "`true` or `false`");
        assertRefused(wallace("a->b,R"), "Turing machine");
    }

    @Test
    void eachCharacterIsAChoiceInAutomatarium() {
        assertClean(automatarium("ab"), ".");
        assertClean(automatarium("[a-b]"), ".");
        assertClean(automatarium(""), "()");
        assertClean(automatarium("!a"), "b");
        assertClean(automatarium("![b-b]"), "a");
        assertClean(automatarium("!(a&b)"), "[^ab]");
        assertNoted(automatarium("[b-z]"), "b", "range");
        assertNoted(automatarium("aa"), "a", "repeats");
        assertThat(Answers.automaton(automatarium("a")).states())
                .map(State::name)
                .containsExactly("s7", "s3");
    }

    @Test
    void namesWhatItCannotReadInAutomatarium() {
        assertRefused(automatarium("a!b"), "`!`");
        assertRefused(automatarium("[b-a]"), "empty");
        assertRefused(automatarium("a").replace("\"read\"", "\"reed\""), "`read`", "missing");
        assertRefused(automatarium("a").replace("\"type\":\"FSA\"", "\"type\":\"PDA\""), "pushdown");
        assertRefused(automatarium("a").replace("\"initialState\":7", "\"initialState\":null"), "no initial state");
        assertRefused("{\"projects\":[" + automatarium("a") + "]}", "module");
        assertNoted(automatarium("a\",\"pop\":\"X"), "a", "`pop`");
    }

    @Test
    void readsFlaci() {
        assertClean(flaci("\"b\",\"\""), "b?");
        assertNoted(flaci(""), "[^ab]", "no move");
        assertNoted(flaci("\"ab\"").replace("\"b\"]", "\"ab\"]"), "ab", "one character");
        assertNoted(flaci("\"b\"").replace("\"a\",\"b\"", "\"a\""), "b", "does not list");
        assertRefused(flaci("").replace("\"Source\":1", "\"Source\":2"), "`Source`");
        assertRefused(flaci("").replace("NEA", "NKA"), "FLACI", "pushdown");
        assertRefused(flaci("").replace("NEA", "MOORE"), "Moore");
    }

    @Test
    void readsWhatTheSimulatorRunsAndNotesADifferentDrawing() {
        assertClean(SIMULATOR, "a");
        assertThat(Answers.automaton(SIMULATOR).states()).map(State::name).containsExactly("start", "end");
        assertNoted(SIMULATOR.replace("\"label\":\"a\"", "\"label\":\"b\""), "a", "another automaton");
        assertNoted(SIMULATOR.replace("\"start\":{},", "\"start\":{\"isAccept\":true},"), "a", "another automaton");
        assertRefused(SIMULATOR.replace("acceptStates", "accept"), "`acceptStates`");
        assertRefused(SIMULATOR.replace("DFA", "PDA").replace("dfa", "pda"), "pushdown");
    }
}
