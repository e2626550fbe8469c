package dev.nerode.server.print;

import dev.nerode.format.latex.LatexText;
import dev.nerode.format.latex.Preamble;
import dev.nerode.server.web.Markdown;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A {@link Sheet} as one LaTeX document. What several copies share is written once, so that it is edited once. */
final class SheetLatex {
    private static final String LAYOUT = """

            % The layout. For two-sided printing, add twoside to the class's options:
            % each sheet then starts on the front of a leaf.
            \\usepackage{fancyhdr}
            \\pagestyle{fancy}
            \\fancyhf{}
            \\renewcommand{\\headrulewidth}{0pt}
            \\fancyfoot[R]{\\footnotesize\\thepage}
            \\raggedbottom
            \\tikzset{accepting/.append style={double distance=1.5pt, outer sep=1.2pt}}

            % \\sheet{student}{facts} starts one person's pages. With no student, it has a line for a name.
            \\newcommand{\\sheet}[2]{%
              \\cleardoublepage\\setcounter{page}{1}%
              \\fancyfoot[L]{\\footnotesize\\fitted{#1\\hspace{3em}}}%
              {\\raggedright\\coursetitle\\par{\\LARGE\\bfseries\\sheettitle\\par}#2\\par\\medskip}%
              \\if\\relax\\detokenize{#1}\\relax\\nameline\\else\\fact{Name}{#1}\\fi\\par
              \\medskip\\hrule\\medskip
              \\instructions\\par}

            % \\exercise{number}{title}{points} starts a new page unless the whole exercise fits on this one.
            \\newcommand{\\exercise}[3]{%
              \\filbreak\\bigskip
              \\parbox[t]{0.82\\linewidth}{\\raggedright\\large\\bfseries #1.\\enspace #2\\strut}\\hfill #3\\par\\nobreak}
            \\newcommand{\\figurecaption}[1]{{\\centering\\sffamily\\small #1\\par}\\nobreak}
            \\newcommand{\\solution}[1]{\\filbreak\\textbf{Solution to #1}\\enspace\\dotfill\\par\\nobreak}
            \\newcommand{\\fact}[2]{\\textsf{\\small #1:}~#2}
            \\newcommand{\\choice}[1]{\\hskip 1.2em$\\square$~#1}

            % \\answerline and \\answerbox{height} leave room to write in.
            \\newcommand{\\answerline}{\\par\\nobreak\\rule{0pt}{6mm}\\dotfill\\par}
            \\newcommand{\\answerbox}[1]{%
              \\par\\nobreak\\tikz\\draw[gray] (0,0) rectangle (\\linewidth-1pt,#1);\\par}
            """;

    private static final String SHARING = """

            % An exercise that is on several sheets is defined once. A name such as 2.3 is exercise 2 in its third variant.
            \\newcommand{\\defineexercise}[2]{\\expandafter\\newcommand\\csname exercise #1\\endcsname{#2}}
            \\newcommand{\\useexercise}[1]{\\csname exercise #1\\endcsname}
            """;

    private final Sheet sheet;
    private final List<String> problems = new ArrayList<>();
    private final String[] names;
    private final int[] uses;

    /** All slow work is done here, and none while the parts are sent. */
    SheetLatex(Sheet sheet, LimitedTurn turn) {
        this.sheet = sheet;
        for (Problem problem : sheet.problems()) {
            turn.reach("the LaTeX of variant " + (problems.size() + 1) + " of "
                    + sheet.problems().size());
            problems.add(ProblemLatex.write(problem, sheet.room(), turn));
        }
        uses = new int[problems.size()];
        sheet.copies().forEach(copy -> copy.problems().forEach(index -> uses[index]++));
        names = new String[problems.size()];
        int variant = 0;
        for (int i = 0; i < names.length; i++) {
            int number = sheet.problems().get(i).number();
            variant = i > 0 && sheet.problems().get(i - 1).number() == number ? variant + 1 : 1;
            names[i] = number + "." + variant;
        }
    }

    /** The document, in pieces no larger than one copy. */
    Stream<String> parts() {
        Stream<String> shared = IntStream.range(0, uses.length)
                .filter(index -> uses[index] > 1)
                .mapToObj(index -> "\n\\defineexercise{" + names[index] + "}{%\n" + problems.get(index) + "}\n");
        Stream<String> head =
                Stream.concat(Stream.concat(Stream.of(preamble()), shared), Stream.of("\n\\begin{document}\n"));
        return Stream.concat(
                head, Stream.concat(sheet.copies().stream().map(this::copy), Stream.of("\n\\end{document}\n")));
    }

    private String preamble() {
        return Preamble.TEXT
                + LAYOUT
                + "\n"
                + command("coursetitle", LatexText.of(sheet.course()))
                + command("sheettitle", LatexText.of(sheet.title()) + (sheet.solutions() ? ": solutions" : ""))
                + command("nameline", sheet.solutions() ? "" : "\\medskip\\fact{Name}{\\dotfill}")
                + command("instructions", Markdown.toLatex(sheet.instructions()).strip())
                + (sheet.copies().size() > 1 ? SHARING : "");
    }

    private static String command(String name, String tex) {
        return "\\newcommand{\\" + name + "}{" + tex + "}\n";
    }

    private String copy(Sheet.Copy copy) {
        String facts = copy.facts().stream()
                .map(fact -> "\\fact{" + fact.label() + "}{" + LatexText.of(fact.text()) + "}")
                .collect(Collectors.joining("\\qquad "));
        return "\n\\sheet{" + LatexText.of(copy.student()) + "}{" + facts + "}\n"
                + copy.problems().stream()
                        .map(index ->
                                uses[index] > 1 ? "\\useexercise{" + names[index] + "}\n" : "\n" + problems.get(index))
                        .collect(Collectors.joining());
    }
}
