package dev.nerode.grading.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.format.model.Source;
import dev.nerode.format.read.SourceJson;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Disclosure;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Sentences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers as students write them. A row has the exercise, the answer with / for line ends, and what it must get. */
class ConstructionTasksTest {
    private static final Library LIBRARY = Library.bundled();

    private static Exercise bundled(String name) {
        return LIBRARY.find("constructions/" + name).orElseThrow().exercise();
    }

    static Exercise read(String keys) {
        return ExerciseFile.read("title: T\nprompt: P\n" + keys, SourceJson.NO_FILES);
    }

    private static Exercise on(String task, String alphabet, String table) {
        return read("task: " + task + "\nalphabet: " + alphabet + "\ngiven:\n  table: |\n"
                + table.replace('/', '\n').indent(4));
    }

    private static Grade grade(Exercise exercise, String answer) {
        return exercise.grade(Source.file(answer.replace('/', '\n')));
    }

    static String message(Grade grade) {
        return Sentences.verdict(grade.verdict(), Sentences.Subject.ANSWER);
    }

    private static void assertGrade(Grade grade, String verdict, int percent, String says) {
        assertThat(grade.verdict().id()).as(grade.toJson()).isEqualTo(verdict);
        assertThat(message(grade)).contains(says);
        assertThat(grade.credit().percent()).as(grade.toJson()).isEqualTo(percent);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "product-for-and; a b/->ep op eq/op ep oq/eq op er/oq ep or/*er or er/or er or",
                "product-for-and; a b/->[p,e] [p,o] [q,e]/[p,o] [p,e] [q,o]/[q,e] [p,o] [r,e]/[q,o] [p,e] [r,o]/*[r,e] [r,o] [r,e]/[r,o] [r,e] [r,o]",
                "product-for-and; a b/->(e, p) (o, p) (e, q)/(o, p) (e, p) (o, q)/(e, q) (o, p) (e, r)/(o, q) (e, p) (o, r)/*(e, r) (o, r) (e, r)/(o, r) (e, r) (o, r)",
                "product-with-missing-moves; a b/->(p,x) (q,x) (∅,y)/(q,x) (∅,x) (r,y)/*(r,y) (r,y) (r,x)/*(r,x) (r,x) (r,y)/*(∅,y) (∅,y) (∅,x)/(∅,x) (∅,x) (∅,y)/*(p,y) (q,y) (∅,x)/*(q,y) (∅,y) (r,x)",
                "a-chain-of-epsilon-moves; a b/->p {p,q,r} -/->q - r/->*r {q,r} -",
                "a-chain-of-epsilon-moves; a b/->*p {p,q,r} r/q {q,r} r/*r {q,r} -",
                "a-chain-of-epsilon-moves; a b/->*p {p,q} r/->*q q r/->*r q -",
                "a-chain-of-epsilon-moves; a b/->*p {p,q,r} r/*q q r/*r q -",
                "a-chain-of-epsilon-moves; ~|State|ε-closure|a|b|/|-|-|-|-|/|->*p|{p,q,r}|{p,q}|r|/|*q|{q,r}|q|r|/|*r|{r}|q|-|~",
                "eliminate-three-states; remove q/p -> r: aa*b/r -> r: a^+b/(b + aa*b(aa*b)*b)*aa*b(aa*b)*",
                "eliminate-three-states; ~Eliminate state p:/s → q = b*a/R(r,q) = a + bb*a/= b*a/# a remark/Eliminate r/q, q: a/q, q: bb*a/q --b--> f/rip q/s to f: b*a(a+bb*a)*b~",
                "eliminate-three-states; ~in -> p: eps/r -> out: λ/1. remove q/p -> p: b + ε/p -> r: aa*b/r -> p: b/r -> r: aa*b/r -> in: ∅/2. remove r/p -> p: b + aa*b(aa*b)*b/p -> out: (aa*b)^+/L = (b*aa*b)^+~",
                "eliminate-with-two-accepting; remove D/B -> B: 00/B -> C: 01/remove B/A -> A: 0(00)*1/A -> C: 1 + 0(00)*01/regex for C: (0(00)*1 + (1+0(00)*01)1*0)*(1+0(00)*01)1*/remove C/A -> A: 0(00)*1 + (1+0(00)*01)1*0/regex: (0(00)*1 + (1+0(00)*01)1*0)*(ε + (1+0(00)*01)1*)",
                "three-equations; ~X0 = aX1 + bX0/X_1 = aX_2 + bX_0/X₂ = aX₂ + bX₁ + λ/X[q2] = a*bX1 + a*/X1 = (aa*b)*(aa* + bX0)/X0 = (b + a(aa*b)*b)*a(aa*b)*aa*~",
                "three-equations; ~q0 = q0b + q1b + ε ... (1)/q1 = q0a + q2b  (2)/q2 = q1a + q2a --- (3)/⇒ q2 = q1aa*/q1 = q0a + q1aa*b/= q0a(aa*b)*/q0 = (b + a(aa*b)*b)*/q2 = (b + a(aa*b)*b)*a(aa*b)*aa*  # the accepting state~",
                "three-equations; q0 = a q1 + b q0/q1 = a q2 + b q0 + a/q2 = a q2 + b q1 + a/q2 = a*b q1 + a*a/q1 = (aa*b)*(aa* + b q0)/L(M) = (b + a(aa*b)*b)*a(aa*b)*aa*",
                "equations-of-an-nfa; ~A = A.1 + C.0 + Λ   (1)/B = A0 + B0/C = (B + D)1/D = C0 + D1/B = A00*/D = C01*/C = A00*1(01*1)*/A = (1 + 00*1(01*1)*0)*/C + D = (1 + 00*1(01*1)*0)*00*1(01*1)*(ε + 01*)~",
                "equations-of-an-nfa; A = A1 + C0 + ε/B = A0 + B0/C = B1 + D1/D = C0 + D1/B = A00*/D = C01*/C = A00*1(01*1)*/A = (1 + 00*1(01*1)*0)*/C = (1 + 00*1(01*1)*0)*00*1(01*1)*/D = (1 + 00*1(01*1)*0)*00*1(01*1)*01*/L = C + D",
                "three-equations; q0 = q0b + q1b + ε/q1 = q0a + q2b/q2 = q1a + q2a/Apply Arden's lemma to equation (3):/R = Q + RP/R = QP*/q2 = q1aa* [using Arden’s rule]/Put q2 into (2)/Hence q1 = q0a(aa*b)*, by Arden's lemma/q0 = (b + a(aa*b)*b)* (from (1))/L = (b + a(aa*b)*b)*a(aa*b)*aa* is the required regex",
                "eliminate-three-states; remove q: p -> r: aa*b, r -> r: aa*b/regex: (b*aa*b)^+",
                "eliminate-three-states; Add a new start state s and a new accept state f./remove q/p -> r: aa*b/r -> r: aa*b/(b*aa*b)^+",
                "three-equations; q0 = aq1 + bq0/q1 = aq2 + bq0/q2 = aq2 + bq1 + ε/q2 = a*bq1 + a*/q1 = (aa*b)*(aa* + bq0)/(b + a(aa*b)*b)*a(aa*b)*aa*",
                "three-equations; q0 = aq1 + bq0/q1 = aq2 + bq0/q2 = aq2 + bq1 + ε/q2 = a*bq1 + a*/q1 = (aa*b)*(aa* + bq0)/So the regular expression is (b + a(aa*b)*b)*a(aa*b)*aa*",
                "rounds-of-refinement; {A,B,C,D,E} {F}/{A,B,D,E} {C} {F}/{A,D} {B,E} {C} {F}/No more changes.",
                "eliminate-three-states; Remove Q/R_pr = aa*b/R_{r,r} = aa*b/R = (b*aa*b)^+",
                "eliminate-three-states; remove q/P - r: aa*b/Loop at r: aa*b/regex: (b*aa*b)^+",
                "rounds-of-refinement; {A,B,C,D,E} F/{{A,B,D,E}, C, F}/C, {a,d}, {b,e}, F/P3 = P2, so we stop/Thus A ≡ D and B ≡ E",
                "rounds-with-a-stray-state; State q7 cannot be reached/{0,1,2,4,5} {3,6,8}/{0,1,4} {2} {5} {3,6,8}/{0,4} {Q1} {2} {5} {3,6,8}/{0,4} {1} {2} {5} {3,6} {8}",
                "rounds-of-refinement; ABCDE|F/ABDE|C|F/AD|BE|C|F",
                "rounds-of-refinement; {A,B,C,D,E,F}/π0 = {{F}, {A,B,C,D,E}}/1-equivalence [A B D E] [C] [F]/Round 2: (D,A), (E,B), (C), (F)/P4 = P3",
                "rounds-with-a-stray-state; {q0,q1,q2,q4,q5,q7} {q3,q6,q8}/{q0,q1,q4} {q2,q7} {q5} {q3,q6,q8}/{q0,q4} {q1} {q2,q7} {q5} {q3,q6,q8}/{q0,q4} {q1} {q2,q7} {q5} {q3,q6} {q8}/{q_0,q₄} {q1} {q2} {q5} {q3,q6} {q8}",
            })
    void everyTextbooksWayIsRight(String name, String answer) {
        Grade grade = grade(bundled(name), answer);
        assertThat(grade.credit()).as(grade.toJson()).isEqualTo(Credit.FULL);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "product-for-and; a b/->ep op eq/op ep oq/eq op er/oq ep oq/*er or er/or er or; 83; The row of `oq` is wrong: on `b`, the second DFA goes from `q` to `r`. Your automaton rejects `abba`",
                "product-for-and; a b/->*ep op eq/op ep oq/*eq op er/oq ep or/*er or er/*or er or; 50; only if, both states accept. It is not the only wrong row.",
                "product-with-missing-moves; a b/->px qx -/qx - ry/*ry ry rx/*rx rx ry; 33; the first DFA has no move from `p`",
                "a-chain-of-epsilon-moves; a b/->p p -/q - r/*r q -; 0; The row of `p` is wrong",
                "a-chain-of-epsilon-moves; a b/->*p {p,q} r/q q r/*r q -; 50; it must accept",
                "a-cycle-of-epsilon-moves; a b/->q0 q4 {q1,q2}/q1 q3 -/q2 q4 {q1,q2}/q3 q4 {q1,q2}/*q4 - -; 75; The row of `q4` is wrong: with the ε-closure taken before each symbol, `a` leads from there to `q3`.",
                "eliminate-three-states; regex: (a+b)*ab; 0; The regex is right, but the work is not finished",
                "eliminate-three-states; remove q/remove p/remove r/start -> end: (a+b)*ab; 0; Line 1 is not finished",
                "eliminate-three-states; p -> q: a/p -> q: a/q -> r: b/regex: (a+b)*ab; 0; not finished",
                "eliminate-three-states; remove q/p -> r: ab/r -> r: aa*b; 25; Line 2, `p -> r: ab`, is wrong: `aab` leads from `p` to `r`",
                "eliminate-three-states; remove q/p -> r: aa*b/regex: (a+b)*ab; 25; the arrow from `r` back to itself is missing: `ab`",
                "eliminate-three-states; remove q/p -> r: aa*b/r -> r: a*b; 25; Line 3, `r -> r: a*b`, is wrong: its label has `b`",
                "eliminate-three-states; remove q/p -> r: aa*b = ab/r -> r: aa*b; 25; `aab` is on the left of an `=`",
                "eliminate-three-states; remove q/p -> r: aa*b/r -> r: aa*b; 50; End with `regex:`",
                "eliminate-three-states; remove q/p -> r: aa*b/r -> r: aa*b/regex: b*aa*b; 50; the automaton accepts `abab`",
                "eliminate-three-states; remove r/q -> q: a + ba/q -> p: bb; 0; `r` accepts, so its words are lost",
                "three-equations; L = (b + a(aa*b)*b)*a(aa*b)*aa*; 0; the equation of `q0` is missing",
                "three-equations; q0 = q0/q1 = q1/q2 = q2 + a q2 + b q1/L = (b + a(aa*b)*b)*a(aa*b)*aa*; 0; the equation of `q0` is missing",
                "three-equations; q0 = a q1 + b q0/q0 = a q1 + b q0/q0 = b q0 + a q1; 14; the equation of `q1` is missing",
                "three-equations; q0 = a q1 + b q0/q1 = a q2 + b q0/q2 = a q2 + b q1 + ε/q1 = q1/q2 = q2/L = (b + a(aa*b)*b)*a(aa*b)*aa*; 42; skips work",
                "three-equations; q0 = a q1 + b q0/q1 = a q2 + b q0/q2 = a q2 + b q1; 28; Line 3, `q2 = a q2 + b q1`, is wrong: `ε` is among the words that are accepted from `q2`",
                "three-equations; q2 = a q2 + b q1 + ε = a*b q1; 14; what follows the second `=` lacks it",
                "three-equations; q2 = a q2 + b q1/q0 = a q1 + b q0/q1 = a q2 + b q0; 28; Line 1",
                "three-equations; q2 = a q2 + b q1/q2 = a q2 + b q1 + ε/q0 = a q1/q0 = a q1 + b q0; 0; Line 1",
                "eliminate-three-states; remove q/p -> r: b/p -> r: aa*b/r -> r: b/r -> r: aa*b; 0; Line 2",
                "three-equations; q0 = q0 b + q1 b/q1 = q0 a + q2 b; 14; `ε` is among the words that lead from the start to `q0`",
                "three-equations; q0 = a q1 + b q0/q1 = a q2 + b q0/q2 = a q2 + b q1 + ε/q2 = a*b q1 + a*; 57; The lines hold so far",
                "three-equations; q0 = a q1 + b q0/q1 = a q2 + b q0/q2 = a q2 + b q1 + ε/q0 = b*a q1/q2 = a*(b q1 + ε)/L = (b + a(aa*b)*b)*a(aa*b)*aa*; 71; skips work",
                "equations-of-an-nfa; A = A1 + C0 + ε/B = A0 + B0/C = B1 + D1/D = C0 + D1/B = A00*/D = C01*/C = A00*1(01*1)*/A = (1 + 00*1(01*1)*0)*/C = (1 + 00*1(01*1)*0)*00*1(01*1)*/L = C + D; 88; The lines hold so far",
                "eliminate-with-two-accepting; C -> end: ε; 0; `A` accepts too",
                "eliminate-with-two-accepting; C -> end: ε/remove C/A -> end: 11*; 0; lacks that word. `A` accepts too",
                "eliminate-with-two-accepting; A, C -> end: ε; 0; The lines are right so far",
                "a-cycle-of-epsilon-moves; a b/->q0 - q1/q1 q3 -/q2 - q2/q3 q4 -/*q4 - -; 0; The row of `q3` is wrong",
                "rounds-of-refinement; ABCDE|F/ABDE|C|F/AD|BE|C|F/A|D|BE|C|F; 75; Line 4",
                "rounds-of-refinement; {A,D} {B,E} {C} {F}; 0; `A` and `B` belong in one block here, since neither accepts",
                "rounds-of-refinement; {A,B,C,D,E} {F}/{A,D} {B,E} {C} {F}; 33; Line 2",
                "rounds-of-refinement; {A,B,C,D,E} {F}/{A,B,C,D,E} {F}; 33; on `a`, `A` and `C` go to `B` and `F`, which are apart already. The word `a`",
                "rounds-of-refinement; {A,B,C,D,E} {F}/{A,B,D,E} {C} {F}; 66; can still be split",
                "rounds-of-refinement; {A,B,C,D,E} {F}/{A,B,D} {C} {F}; 33; `E` is in none of its blocks",
                "rounds-of-refinement; {A,B,C,D,E} {F,A}; 0; `A` stands in it twice",
            })
    void theFirstFaultIsNamedAndOnlyWorkEarnsCredit(String name, String answer, int percent, String says) {
        assertGrade(grade(bundled(name), answer), "different", percent, says);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "product-for-and; a b/->x y x/*y y y; is not a pair",
                "product-for-and; (a+b)*; This exercise asks for a DFA",
                "a-chain-of-epsilon-moves; a b/->*z z z; `z` is not a state of the given NFA",
                "eliminate-three-states; remove q/p -> r: b/r -> r: a(b; Line 3, `r -> r: a(b`, cannot be read. At character 10",
                "eliminate-three-states; remove z; `z` is not a state",
                "eliminate-three-states; remove q/p -> z: a; `z` is not a state",
                "eliminate-three-states; remove q/p -> q: a; `q` has been removed",
                "eliminate-three-states; remove q/p r: aa*b, r r: aa*b; a line of its own",
                "eliminate-three-states; # nothing; Write down your steps",
                "three-equations; q0 = b/q7 = a; Line 2, `q7 = a`, cannot be read. `q7` is not an unknown",
                "three-equations; q0 = a q1 b q0; A term may hold one unknown",
                "three-equations; q0 = a q1 + b q0/q1; Write an equation",
                "three-equations; q0 = c q1; `c` is not in the alphabet `{a, b}`",
                "three-equations; q0 = b*a q1 as we saw; A remark goes after `#`",
                "rounds-of-refinement; {A} {F}/{A,G}; Line 2, `{A,G}`, cannot be read. `G` is not a state",
                "rounds-of-refinement; {A,B,D,E} C,F; Put each block in braces",
                "rounds-of-refinement; {A,B,C,D,E} {F} {dead}; `dead` is not a state",
                "rounds-with-a-stray-state; 0 q0 q1 q2 q4 q5 | q3 q6 q8; `0` is not a state",
                "rounds-with-a-stray-state; {q10,q2,q4,q5} {q3,q6,q8}; `q10` is not a state",
                "eliminate-three-states; Now take q out/p -> r: aa*b; A remark goes after `#`",
                "eliminate-three-states; remove q/So from p to r we get aa*b/r -> r: aa*b; Line 2",
            })
    void anUnreadableLineIsNamedBeforeAnyIsJudged(String name, String answer, String says) {
        assertGrade(grade(bundled(name), answer), "unreadable", 0, says);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "arden; '01'; 0 1/->q1 q1 q2/*q2 - q2; q1 = q10 + ε/q2 = q11 + q21/q1 = 0*/q2 = 0*11*",
                "arden; '01'; 0 1/->0 0 1/*1 - 1; X0 = 0X0 + 1X1/X1 = 1*/X0 = 0*11*",
                "arden; [if, fi]; if fi/->i i f/*f - f; i = if i + fi f/f = fi f + eps/f = (fi)*/i = (if)* fi (fi)*",
                "arden; ab; a b/->A A B/*B z B/z z z; A = Aa + ε/B = Ab + Bb/z = Ba + z(a+b)/A = a*/L(A) = a*bb*",
                "arden; ab; a b/->p p r/*r - r; p = ap + br/r = b*/R = a*bb*",
                "arden; ab; a b/->p p r/*r - r; P = aP + bR/R = b*/P = a*bb*",
                "arden; ab; a b/->A A B/*B - B; L(A) = aL(A) + bL(B)/L(B) = b*/L(A) = a*bb*",
                "arden; ab; a b/->x x y/*y - y; x = ax + by/y = by + ε/y = b* (by Arden's lemma)/x = a*bb*",
                "eliminate; ab; a b/->1 1 2/*2 2 2; s -> 1: ε/2 -> f: ε/remove 2/1 -> f: b(a+b)*/remove 1/regex: a*b(a+b)*",
                "eliminate; ab; a b/->1 1 2/*2 2 2; remove 1/start -> 2: a*b/regex: a*b(a+b)*",
                "eliminate; [if, fi]; if fi/->s t -/t t f/*f - -; remove t/s -> f: if (if)* fi/regex: if (if)* fi",
                "eliminate; ab; a b/->p q r/*q p -/*r - r; remove r/regex for q: a(aa)*/restore r/remove q/p -> p: aa/regex for r: (aa)*bb*/regex: a(aa)* + (aa)*bb*",
                "refine; ab; a b/->p q -/q r p/*r - -; {p,q,dead} {r}/{p,dead} {q} {r}/{p} {dead} {q} {r}",
                "refine; ab; a b/->p q -/q q r/*r q s/s q r; {p,q,s} {r}/{p} {q,s} {r}",
                "refine; ab; a b/->p q -/q s p/s r s/*r r r; {p,q,s} {r}/{p,q} {s} {r}/{p} {q} {s} {r}",
                "refine; ab; a b/->p q -/q s p/s r s/*r r r; {p,q,s} {r}/{p} {q} {s} {r}",
            })
    void namesSymbolsAndDeadStatesOfEveryKindWork(String task, String alphabet, String table, String answer) {
        Grade grade = grade(on(task, alphabet, table), answer);
        assertThat(grade.credit()).as(grade.toJson()).isEqualTo(Credit.FULL);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "product; a b/->*p p p; two automata",
                "remove-epsilon; a b/->*p p p; an ε move that matters",
                "eliminate; a b/->*p q p/q q q; use `task: convert`",
                "arden; a b ε/->p p - q/*q - q -; no ε moves",
                "refine; a b/->p p,q p/*q q q; It must be a DFA",
                "refine; a b/->p q p/*q q q; nothing to refine",
            })
    void anAutomatonThatGivesNoWorkIsRefused(String task, String table, String says) {
        assertThatThrownBy(() -> on(task, "ab", table)).hasMessageContaining(says);
    }

    @Test
    void twoStatesNeedARemovalWithItsArrows() {
        Exercise two = on("eliminate", "ab", "a b/->p p q/*q q q");
        assertGrade(grade(two, "regex: a*b(a+b)*"), "different", 0, "the work is not finished");
        assertGrade(grade(two, "remove p/regex: a*b(a+b)*"), "different", 0, "Line 1 is not finished");
    }

    @Test
    void aSolvedUnknownDoesNotExcuseARegexThatSkipsWork() {
        Exercise exercise = on("arden", "ab", "a b/->p p q/q q r/*r - r");
        String work = "p = ap + bq/q = aq + br/r = br + ε/r = b*/L = a*ba*bb* + bbr";
        assertGrade(grade(exercise, work), "different", 57, "skips work");
    }

    @Test
    void aSkippedRemarkIsNoted() {
        assertThat(grade(bundled("three-equations"), "q0 = a q1 + b q0/By Arden's lemma")
                        .notes())
                .containsExactly("This text was not read: `By Arden's lemma`.");
        assertThat(grade(bundled("rounds-of-refinement"), "D is unreachable, so we remove it./{A,B,C,D,E} {F}")
                        .notes())
                .containsExactly("This text was not read: `D is unreachable, so we remove it.`.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "q0 = q0b + q1b; and `ε` if it is initial",
                "q0 = aq1 + bq0/q1 = aq2 + bq0/q2 = aq2 + bq1 + ε/L = (a(aa*b)*b)*a(aa*b)*aa*; has the solution `X = A*B`",
                "q1 = aq0 + bq2; each symbol goes after its unknown",
                "q1 = q2a + q0b; each symbol goes before its unknown",
                "q0 = q0b + q1b + ε/q1 = q0a + q2b/q2 = q1a + q2a/q2 = a*q1a; has the solution `X = BA*`",
                "q0 = q0b + q1b + ε/q1 = q0a + q2b/q2 = q1a + q2a/q1 = q0a + q1a + q2ab; To substitute",
                "q0 = q0b + q1b + ε/q1 = q0a + q2b/q2 = q1a + q2a/L = (b + a(aa*b)*b)*; This is the solution for `q0`",
            })
    void theHintForAnEquationFitsItsMistake(String answer, String says) {
        assertThat(grade(bundled("three-equations"), answer).hints().get(0).text())
                .contains(says);
    }

    @Test
    void anEpsilonMoveThatIsLeftBreaksTheRule() {
        assertGrade(
                grade(bundled("a-chain-of-epsilon-moves"), "a b ε/->p p - q/q - r r/*r q - -"),
                "breaks-rule",
                0,
                "still has an ε move");
    }

    @Test
    void aPlusThatIsNoUnionInTheDialectCostsNoAttempt() {
        Exercise sipser =
                read("task: arden\ndialect: sipser\nalphabet: ab\ngiven:\n  table: \"a b\\n->p p q\\n*q - q\"");
        assertGrade(grade(sipser, "p = ap + bq"), "unreadable", 0, "Between terms, write `∪`");
        assertGrade(grade(sipser, "p = ap ∪ bq/q = bq ∪ ε/q = b*/p = a*b+"), "equal", 100, "Every equation holds");
    }

    @Test
    void theFeedbackLevelWithholdsTheLineAndTheRule() {
        Grade grade = grade(bundled("eliminate-three-states"), "remove q/p -> r: ab");
        assertThat(grade.hints()).hasSize(1);
        assertThat(grade.upTo(Disclosure.Level.COUNTEREXAMPLE).toJson())
                .contains("Line 2")
                .doesNotContain("starred");
        assertThat(grade.upTo(Disclosure.Level.VERDICT).toJson())
                .doesNotContain("Line")
                .doesNotContain("aab");
    }

    @Test
    void workBeyondTheBudgetIsUndecided() {
        String costly = "q0 = a q1 + b q0 + ∅(a+b)^{100000}/";
        assertThat(grade(bundled("three-equations"), costly.repeat(50))
                        .verdict()
                        .id())
                .isEqualTo("undecided");
    }
}
