package dev.nerode.format.read;

import static dev.nerode.format.Answers.jflap;
import static dev.nerode.format.read.Readings.assertClean;
import static dev.nerode.format.read.Readings.assertNoted;

import org.junit.jupiter.api.Test;

/** JFLAP's files and JSON open whatever else they hold, and a note names what was not read. */
class SkippedTextTest {
    private static final String JFLAP = jflap("p~a~q");
    private static final String JSON =
            "{\"states\":[\"p\",\"q\"],\"initial\":\"p\",\"accepting\":[\"q\"],\"transitions\":{\"p\":{\"a\":\"q\"}}%s}";

    private static String grammar(String start) {
        return """
                <structure mode="Default mode" type="grammar"><structure type="production_set">
                <production><rhs>b</rhs><lhs>A</lhs></production><production><rhs>aA</rhs><lhs>S</lhs></production>
                </structure><structure type="start_var"><value>%s</value></structure></structure>""".formatted(start);
    }

    @Test
    void inAJflapAutomaton() {
        assertNoted(JFLAP.replace("</read>", "</read><read>b</read>"), "a", "first `<read>`");
        assertNoted(JFLAP.replace("</read>", "</read><pop>Z</pop>"), "a", "`<pop>`");
        assertNoted(JFLAP.replace("</read>", "<br/>b</read>"), "a", "`b`", "`<br>`");
        assertNoted(JFLAP.replace("<read>a</read>", ""), "()", "no `<read>`");
        assertNoted(JFLAP.replace("<initial/>", "<initial/><final>false</final>"), "a?", "false");
        assertNoted(JFLAP.replace("<initial/>", "<initial/><accept/>"), "a", "`<accept>`");
        assertNoted(JFLAP.replace("name=\"p\"", "final=\"true\""), "a", "attribute `final`");
        assertNoted(JFLAP.replace("<final/>", "<final/><initial/>"), "a?", "Several");
        assertNoted(JFLAP.replace("</automaton>", "</automaton><transition/>"), "a", "`<transition>`");
        assertNoted(JFLAP.replace("</automaton>", "</automaton><automaton/>"), "a", "first `<automaton>`");
        assertClean(JFLAP.replace("</automaton>", "<note><text>hello</text><x>1</x></note></automaton>"), "a");
    }

    @Test
    void version8NamesItsStartVariableAndWrapsItsRegex() {
        assertClean(grammar("S"), "ab");
        assertNoted(grammar("T"), "[^ab]", "`T` has no rules");
        assertClean("<structure type=\"regex\"><structure type=\"exp\"><exp>ab*</exp></structure></structure>", "ab*");
    }

    @Test
    void inJson() {
        assertClean(JSON.formatted(",\"name\":\"one a\",\"type\":\"DFA\",\"allow_partial\":true"), "a");
        assertNoted(JSON.formatted(",\"final_states\":[\"p\"]"), "a", "`final_states`");
        assertNoted(JSON.formatted(",\"epsilon_moves\":[]"), "a", "`epsilon_moves`");
        assertNoted(JSON.formatted(",\"type\":\"Büchi\""), "a", "`Büchi`");
        assertNoted("{\"accepting\":[\"p\"],\"automaton\":" + JSON.formatted("") + "}", "a", "`accepting` of the file");
        assertClean(JSON.formatted(",\"epsilon_symbol\":\"e\"").replace("\"a\"", "\"e\""), "()");
    }
}
