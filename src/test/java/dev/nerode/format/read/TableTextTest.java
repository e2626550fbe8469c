package dev.nerode.format.read;

import static dev.nerode.format.Answers.assertDenotes;
import static dev.nerode.format.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.Answers;
import dev.nerode.format.model.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTextTest {
    private static final String RULE = "\n|---|---|---|\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a b\n->s t s\n*t t s",
                "\ta\tb\n>s\tt\ts\n*t\tt\ts",
                "\t\ta\t\tb\n-> s\t\tt\t\ts\n* t\tt\ts",
                "| State | a | b |\n|:--|:-:|--:|\n| `->s` | t | s |\n| \\*t | t | s |",
                "| | δ | a | b |\n|-|-|-|-|\n| → | s | t | s |\n| * | t | t | s |",
                ",,,\n,Q,a,b\n,\"->s\",t,s\n,*t,t,s",
                "state,initial,accepting,a,b\ns,yes,no,t,s\nt,,x,t,s",
                "  a b\n->0 1 0\n*1 1 0",
                "a b ε\n->s {s, t} s -\nt ∅ {} u\n*u - - -",
                "a b\n->s s,t s\n*t - -",
                ",a,b\n->s,{s,t},s\n*t,,",
                "a b\n->{s} {t,s} {s}\n*{s,t} {s, t} {s}",
                "a b\n->{s} t,s s\n*{s,t} s,t {s}",
                "| | a | b |\n| ->s | {t,s} | {s} |\n| *s,t | t, s | s |",
                "a b\n->s s,t s\n*t - -\n*{s,t} {s,t} {s,t}",
                "```text\n| | a | b |\n| → **s** | t | s |\n| * **t** | t | s |\n```\n",
                "  b a\n* t s t\n-> s s t",
                "| $\\delta$ | $a$ | $b$ |" + RULE
                        + "| $\\to q_{0}$ | $\\{q_0, q_1\\}$ | $\\{q_0\\}$ |\n| $q_1^*$ | $\\emptyset$ | $\\varnothing$ |",
                "| | a | b |" + RULE + "| $\\rightarrow$ $s$ | $t^{*}$ | s |\n| $^*t$ | $*t$ | s |",
                "| | a | b |" + RULE + "| &rarr; q<sub>0</sub> | q₁ | q0 |\n| **\\*q_1** | q1 | q₀ |",
                "| Estado | Entrada $a$ | on `b` |" + RULE + "| s (Start) | t | s |\n| t (ACCEPTING) | t | s |",
                "| q | δ(q, a) | δ(q, b) |" + RULE + "| start: s | t | s |\n| t [final] | t | s |",
                "| State | Next state (a) | Input = b | |\n|-|-|-|-|\n| →s | t | s | |\n| ←t | t | s | |",
                "| State | Input a or b | a |" + RULE + "| →s | s | t |\n| *t | / | none |",
                "| State | Type | a | b |\n|-|-|-|-|\n| s | start | t | s |\n| t | accepting | t | s |",
                "| Role | State | a | b |\n|-|-|-|-|\n| start | s | t | s |\n| final | t | t | s |",
                "| State | a | b | Start? | Is final |\n|-|-|-|-|-|\n| s | t | s | ✓ | ✗ |\n| t | t | s | | ✅ |",
                "a;b;Zustand;start;final\nt;s;s;ja;nein\nt;s;t;nein;ja",
                "## Table\n\n**Start state:** $s$\n\n| δ | a | b |" + RULE
                        + "| s | t | s |\n| t | t | s |\n\n- Accepting states: `t`",
                "M = ({s, t}, {a, b}, δ, s, {t})\n\n  a b\ns t s\nt t s",
                "  a b\ns t s\nt t s\ns is the start state and t is accepting.",
                "state,a,b\ns,t,s\nt,t,s\nStart:,s,\nF = {t},,",
                "δ | a  b\n--+-----\n→s | t  s\n*t | t  s",
                "State       Input a   Input b\ns (start)   t         s\nt (final)   t         s",
                "δ a b\ns (start) t s\nt (accept) t s",
                "\\begin{tabular}{r|cc}\n & $a$ & $b$ \\\\ \\hline\n$\\to s$ & $t$ & $s$ \\\\\n$*t$ & $t$ & $s$\n\\end{tabular}",
                "| State | Input | Next |" + RULE + "| →s | a, b | s |\n| s | a | *t |",
                "from,to,symbol\n->0,0,b\n0,1,a\n*1,1,a\n1,0,b",
                "Current state\tRead\tNext state\n->s\ta\t{s, t}\n\tb\ts\n*t\t-\t-",
                "| Stav | Znak | Cíl |" + RULE + "| →s | a | s, t |\n| s | b | s |\n\nF = {t}",
                "| q | σ | δ(q,σ) |" + RULE + "| →s | a | s, *t |\n| s | b | s |",
                "| State | a | b | empty string |\n|-|-|-|-|\n| →s | s or t | s | - |\n| t | - | - | u |\n| *u | - | - | - |",
                "| State | Next (x=a) | Next (x=b) | Final |\n|-|-|-|-|\n| s (S) | t | s | F |\n| t | t | s | T |",
                "Input,Next,State\na,\"s,*t\",->s\nb,s,s",
                ",a,b\n->s,accept,u\nu,accept,u\n*accept,accept,u\nv,final state,\nw,w,w\n*final state,,",
                "State Input Next\n->s a s\ns b s\ns a t\nAccepting: t",
            })
    void readsWithoutANote(String table) {
        assertThat(assertDenotes(table, ".*a")).as(table).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " ~ ",
            quoteCharacter = '§',
            value = {
                "§Question 4\n\nδ a b\n-------\n→ s t s\nt* t s\n§ ~ `Question 4`",
                "§sep=;\nMy answer;;\n;;\nState;a;b\n'->s;t;s\n*t;t;s\n;;§ ~ `My answer`",
                "§a b\n->s t s\n*t t s\nThe star marks acceptance.§ ~ `The star marks acceptance`",
                "§a b\n->s t s\n*t t s\n* accepting§ ~ accepting`",
                "§,a,b\n->s,t,s\n*t,t,s\nStars accept, as in class,§ ~ Stars accept",
                "§|δ|a|b|" + RULE
                        + "|→s|t|s|\n|*t|t|s|\n\nOne.\n\nTwo lines.\nThree lines.\nFour lines.\nFive lines.§ ~ and 2 more",
                "§|δ|Meaning|a|b|\n|-|-|-|-|\n|→s|no a yet|t|s|\n|*t|\"a\" came last|t|s|§ ~ `Meaning` was taken for remarks",
                "§|δ|a|b|What a state knows|\n|-|-|-|-|\n|→s|t|s|not much|\n|*t|t|s|more|§ ~ taken for remarks",
                "§|#|State|a|b|\n|-|-|-|-|\n|1|→s|t|s|\n|2|*t|t|s|§ ~ `#` was taken for remarks",
                "§|δ|a|b|ε-closure|\n|-|-|-|-|\n|→s|t|s|{s}|\n|*t|t|s|{t}|§ ~ taken for remarks",
                "§|State|Meaning|\n|-|-|\n|s|begin here|\n\n|δ|a|b|" + RULE + "|→s|t|s|\n|*t|t|s|§ ~ not read",
                "§|δ|Vstup a|Vstup b|" + RULE + "|→s|t|s|\n|*t|t|s|§ ~ `Vstup a` was read as `a`",
                "§|δ|a|b|" + RULE + "|**→s**|t|s|\n|*t|t|s|§ ~ `s` is bold",
                "§|δ|a|b|" + RULE + "|→s|t|s|\n|*t*|t|s|§ ~ not as italics",
                "§|δ|a|b|" + RULE + "|→s|*t|s|\n|t|*t|s|§ ~ marked in a cell",
                "§|δ|a|b|" + RULE + "|→s†|t|s†|\n|*t|t|s†|§ ~ `s†` was read as a name",
                "§F = {s}\n|δ|a|b|" + RULE + "|→s|t|s|\n|*t|t|s|§ ~ own marks",
                "§F = {t, u}\n|δ|a|b|" + RULE + "|→s|t|s|\n|t|t|s|§ ~ names `u`",
                "§F = {q1}\n|δ|a|b|" + RULE + "|q0|q1|q0|\n|q1|q1|q0|§ ~ `q0` was taken",
                "§Non-accepting states: s\n|δ|a|b|" + RULE + "|→s|t|s|\n|*t|t|s|§ ~ not read",
                "§|δ|a|b|" + RULE + "|→s|t|s|\n|*t|t|s|\n\nHere → marks the start.§ ~ `Here → marks the start`",
                "§from,input,to,final\n->s,a,t,no\ns,b,s,no\nt,a,t,yes\nt,b,s,yes§ ~ state that a move starts from",
                "§So δ(s,a) = t\n a b\n->s t s\n*t t s§ ~ not read",
                "§state,a,b,final\n->s,t,s,x\nt,t,s,✓§ ~ `x` was read as “no”",
            })
    void readsWithANote(String table, String says) {
        assertThat(assertDenotes(table, ".*a")).as(table).anyMatch(note -> note.contains(says));
    }

    @ParameterizedTest
    @ValueSource(strings = {"**t**", "<u>t</u>", "$\\mathbf{t}$"})
    void emphasisIsNeverGuessedToAccept(String name) {
        assertThat(assertDenotes("|δ|a|b|" + RULE + "|→s|t|s|\n|" + name + "|t|s|", "[]"))
                .anyMatch(note -> note.startsWith("No state is accepting"))
                .anyMatch(note -> note.contains("`t` is bold"));
    }

    @Test
    void namesAreAsTheyAreShown() {
        assertThat(Answers.automaton("|δ|a|" + RULE + "|$\\to q_{10}$|x_y|\n|x_y (final)|$q_{10}$|")
                        .states())
                .containsExactly(new State("q10", true, false), new State("x_y", false, true));
    }

    @Test
    void namesAFault() {
        assertRefused("a b\ns t s\n*t t s", "no initial state");
        assertRefused("a b\n->s t s\n*t t", "line 3", "one cell under each heading");
        assertRefused("a b\n->even odd even\n*odd odd", "line 3", "one cell under each heading");
        assertRefused(",a,b\n->s,s,t,s\n*t,t,s", "line 2", "one cell under each heading");
        assertRefused("a b\n->s t x\n*t t s", "row `s`", "column `b`", "`x` is not a state");
        assertRefused("a b\n->s s s\n*s s s", "Two rows are named `s`");
        assertRefused("a b\n->s t s\n(t) t s", "has a mark in its name");
        assertRefused("a b\n->s t s\n*T t s", "Did you mean `T`");
        assertRefused("a c\n->s s s", "`c` is not in the alphabet");
        assertRefused("a a\n->s s s", "two columns");
        assertRefused("|δ|a|not a|" + RULE + "|→s|t|s|\n|*t|t|s|", "`not a` holds states");
        assertRefused("|δ|one|two|" + RULE + "|→s|t|s|\n|*t|t|s|", "needs a header row");
        assertRefused("Start: x\n|δ|a|b|" + RULE + "|q0|q0|q0|", "`Start: x` names none");
        assertRefused(
                "|δ|a|b|" + RULE + "|→s|s|s|\n\n|δ|a|b|" + RULE + "|→*t|t|t|", "line 5", "second transition table");
        assertRefused("from,input,to,final\n->s,a,t,yes\ns,b,s,no", "rows of `s` disagree");
    }
}
