package dev.nerode.format.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.nerode.format.Answers;
import dev.nerode.format.read.picture.MermaidFlowchartReader;
import dev.nerode.format.read.picture.MermaidStateReader;
import dev.nerode.format.read.picture.TikzReader;
import dev.nerode.format.read.picture.WallaceLatexReader;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every reader of pictures. */
class PictureTextTest {
    private static final int LENGTH = 1 << 20;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph",
                "graph LR { a -- b }",
                "graph\n{ a -- b }",
                "graph -> a graph | b",
                "\\begin{tabular}{c|c} state & a \\\\ p & q \\end{tabular}",
                "$S \\to aS \\mid b$\n\\begin{tikzpicture} \\node {S} child {node {b}}; \\end{tikzpicture}",
                "% \\begin{tikzpicture} \\node[state] {};\n(a+b)*",
                "x = \"\\begin{tikzpicture} \\node[state] {};\""
            })
    void takesNoOtherFormat(String text) {
        assertThat(List.of(
                        MermaidStateReader.recognises(text),
                        MermaidFlowchartReader.recognises(text),
                        TikzReader.recognises(text),
                        WallaceLatexReader.recognises(text)))
                .containsOnly(false);
    }

    /** What stands between « and » is repeated. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "«%%{»\nstateDiagram",
                "stateDiagram\n«%%{\n»",
                "stateDiagram\n«p;»",
                "stateDiagram\n«p q;»",
                "stateDiagram\np --> q : a« »b",
                "stateDiagram\np --> q : «<b »",
                "stateDiagram\np --> q : «;p»",
                "stateDiagram\n«accDescr {\n»",
                "stateDiagram\nnote left of p\n«a\n»",
                "stateDiagram\nclass «p,»p «x»",
                "graph LR\n«p & »p --> «q & »q",
                "graph LR\np -- «.» q",
                "graph LR\np -. «.» q",
                "graph LR\n«p-->»",
                "graph LR\np« »q",
                "graph LR\n«subgraph s\n»",
                "graph LR\np[«é→»]\n«p;»",
                "graph LR\np -->|\"`«*a»`\"| q",
                "graph LR\n«style p display: »",
                "\\node[state] {};«{»",
                "\\node[state, «[»] {};",
                "\\node[state, «a-»] {};",
                "\\node[state, label=«a »] {};",
                "\\node[state, opacity=«0»1, right=« »x] {};",
                "\\node[state] (p) {}; \\draw (p) «-- node {a} (0,1) »;",
                "\\node[state] (p) {}; \\draw («. »);",
                "\\node[state] (p) {«\\textcolor{»};",
                "\\node[state] (p) {}; \\path (p) «edge node {a} () »;",
                "\\tikzset{s/.style={s,s}} \\begin{tikzpicture} \\node[state,s] {};",
                "\\tikzset{«s/.append style=thick,»} \\begin{tikzpicture} \\node[state] {};",
                "\\tikzset{s/.style={«thin,»}} \\begin{tikzpicture} «\\node[state,s] {};»",
                "\\def\\x{«\\x»} \\begin{tikzpicture} \\node[state] {\\x};",
                "«\\def\\x[»\\begin{tikzpicture} \\node[state] {};",
                "«\\definecolor{a}{»\\begin{tikzpicture} \\node[state] {};",
                "«\\begin »\\begin{tikzpicture} \\node[state] {};",
                "\\draw (0,0) circle (3); «\\draw (9,0) -- (3,0); \\fill (3,0) -- (0,0) -- (0,0);»"
            })
    void hostileTextTakesLinearTime(String template) {
        StringBuilder text = new StringBuilder();
        String[] parts = template.split("[«»]", -1);
        for (int i = 0; i < parts.length; i++) {
            text.append(parts[i].repeat(i % 2 == 0 ? 1 : LENGTH / parts.length / parts[i].length()));
        }
        assertTimeoutPreemptively(Duration.ofSeconds(20), () -> {
            try {
                Answers.read(text.toString(), "ab", new Notes());
            } catch (UnreadableException e) {
                assertThat(e.reason()).hasSizeLessThan(500);
            }
        });
    }
}
