package dev.nerode.format.read;

import static dev.nerode.format.Answers.assertDenotes;
import static dev.nerode.format.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.Answers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TikzReaderTest {
    private static final String STATES =
            "\\node[state, initial] (p) {$p$};\n\\node[state, accepting] (q) at (2,0) {$q$};\n";
    private static final String MOVE = "\\path[->] (p) edge node {a} (q);";

    /** The statements are on line 4. */
    private static String picture(String statements) {
        return "\\begin{tikzpicture}\n" + STATES + statements + "\n\\end{tikzpicture}\n";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " is ", quoteCharacter = '`', textBlock = """
            \\path[->] (p) edge node {a} (q) edge[loop above] node {b} (); is b*a
            \\draw[->] (p) to[bend left] node[above] {$a, b$} (q); is a|b
            \\draw[-stealth] (p.east) -- node {\\texttt{a}} (q.180); is a
            \\draw[-{Latex[length=2mm, open]}] (p) -- (q) node[midway] {a}; is a
            \\path[->] { node[state] (r) {} (p) edge["a"] (r) (r) edge["b"] (q) }; is ab
            \\draw[<-] (q) -- node {a} (p); is a
            \\path[->] (q) edge[<-] node {a} (p); is a
            \\path[<->] (p) edge node {a} (q); is a(aa)*
            \\path[->] (p) edge["a"'] (q) (q) edge["{a,b}" below, loop] (q); is a(a|b)*
            \\path[->] (p) edge[edge label=a] (q); is a
            \\path[->] (p) edge node {a} node[swap] {b} (q); is a|b
            \\path[->] (p) edge node[align=left] {$a$,\\\\$b$} (q); is a|b
            \\path[->] (p) edge node {\\shortstack{a\\\\[2pt]\\textcolor{red}{b}}} (q); is a|b
            \\path[->] (p) edge node {$\\lambda$} (q); % (q) edge node {a} (q); is ()
            \\draw[->] (p) -- ++(0,1) -| node {a} (q); is a
            \\draw[->] (p) .. controls (1,1) and +(0,1) .. node {a} (q); is a
            \\node[state] (r) {} edge[<-] node {a} (p) edge[->] node {b} (q); is ab
            \\node[circle, draw, double] (r) {}; \\path[->] (p) edge["a"] (q) edge["b"] (r); is a|b
            \\node[state, accepting by arrow] (r) {}; \\path[->] (p) edge["a"] (q) edge["b"] (r); is a|b
            \\node[state, initial text=go] (r) {}; \\draw[->] (r) to node {b} (q); is [^ab]
            \\node[state, initial above] (r) {}; \\draw[->] (r) to node {b} (q); is b
            \\draw[->] (2,1) node[above] {start} -- (q); is ()
            \\draw[<-] (q) -- ++(0,1) node[above] {start}; is ()
            \\draw[->] ([xshift=-1cm]q.west) -- (q.west); is ()
            \\draw[->] ([yshift=2pt]p.east) -- node {\\verb|a|} ([yshift=2pt]q.west); is a
            \\node (in) at (2,1) {}; \\draw[->] (in) to (q); is ()
            \\tikzset{go/.style={->, thick}} \\draw[go] (p) to node {a} (q); is a
            \\tikzstyle{every edge}=[draw, <-] \\path (q) edge node {a} (p); is a
            \\begin{scope}[<-] \\path (q) edge node {a} (p); \\end{scope} is a
            {[every state/.style=double] \\node[state] (r) {};} \\node[state] (s) {}; \
            \\path[->] (p) edge["a"] (r) edge["b"] (s) (s) edge["b"] (q); is a|bb
            """)
    void readsWithoutANote(String statements, String regex) {
        assertThat(assertDenotes(picture(statements), regex)).isEmpty();
    }

    @Test
    void readsTheDefinitionsOfADocument() {
        String document = """
                \\documentclass[a4paper]{article}
                \\usepackage{tikz} \\usetikzlibrary{automata} \\pgfplotsset{compat=1.18}
                \\newcommand{\\eps}{\\varepsilon} \\newcommand{\\sym}[1]{\\mathtt{#1}}
                \\tikzset{->, final/.style={state, accepting}}
                \\begin{document} \\section*{Problem 1}
                \\begin{figure}[h] \\centering \\resizebox{5cm}{!}{
                %s}\\label{one}\\end{figure}
                \\end{document}
                """.formatted(picture(
                "\\node[final] (r) {}; \\path (p) edge node {$\\eps, \\sym{b}$} (r) (r) edge node {b} (q);"));
        assertThat(assertDenotes(document, "b?b?")).isEmpty();
        assertThat(assertDenotes(document.replace("\\label", "\\caption{Swap $p$ and $q$}\\label"), "b?b?"))
                .anyMatch(note -> note.contains("Swap p and q"));
    }

    @Test
    void needsNoEnvironment() {
        assertThat(assertDenotes(STATES + MOVE, "a")).isEmpty();
        assertThat(assertDenotes("\\tikz[auto]{" + STATES + MOVE + "}", "a")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " says ", textBlock = """
            \\path (p) edge node {a} (q); says line 4, no arrow tip
            \\draw[->] (p) to node {a} (q) (p) to node {a} (q); says no arrow tip
            \\path[->] (p) to node {b} (q); says invisible
            \\path[->] (p) edge[draw=none] node {b} (q); says invisible
            \\node[state, acepting] (r) {}; says `acepting` is not known
            \\node at (0,2) {a legend}; says a legend
            \\node[state, label=above:odd] (r) {}; says odd
            \\node (n) {look}; \\draw[->] (n) -- (p); says `look` was not read as a state
            \\draw[->] (q) -- ++(1,0); says mark of an accepting state
            \\draw (0,1) -- (2,1); says no arrow to or from a state
            \\node[state] (q) {}; says a second node is called `q`
            \\node[state] (r) {}; \\path[->] (r) edge[loop] node {b} (q); says as a loop on `r`
            \\node (d) {$\\cdots$}; \\path[->] (q) edge node {b} (d); says read as one state
            \\path[accepting] (p); says belongs on a node
            """)
    void notesWhatIsInDoubt(String statements, String says) {
        assertThat(assertDenotes(picture(MOVE + statements), "a")).anyMatch(note -> note.contains(says));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " says ", textBlock = """
            \\foreach \\x in {a,b} \\path[->] (p) edge node {\\x} (q); says does not run TeX
            \\path[->] (p) edge node {\\eps} (q); says `\\eps`
            \\path[->] (p) edge node {a} (r); says no node called `r`
            \\path[->] (p) edge node {a} (q) \\path (p); says `;` is missing
            \\draw[->] (p) -- node {a} (5,5); says does not join two named nodes
            \\draw[->] (0,0) -- (q); says coordinates of a state
            \\node[state] (r); says text in braces
            \\node[state (r) {}; says never closed
            \\end{tikzpicture} \\begin{tikzpicture} says second picture
            """)
    void refusesWithTheLine(String statements, String says) {
        assertRefused(picture(statements), "line 4", says);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            at (1,-2); 48; 96
            at (90:10mm); 0; -48
            [right of=q]; 144; 0
            [node distance=2cm, below right of=p]; 68; 68
            [on grid, above left=1cm and 2cm of q]; 0; -48
            [below=of q.south, xshift=1cm]; 144; 90
            """)
    void keepsTheLayout(String placement, long x, long y) {
        assertThat(Answers.automaton(picture("\\node[state] (r) " + placement + " {};"))
                        .states()
                        .get(2)
                        .position())
                .hasValueSatisfying(point -> assertThat(new long[] {Math.round(point.x()), Math.round(point.y())})
                        .containsExactly(x, y));
    }
}
