package dev.nerode.format.construction;

import dev.nerode.format.diagram.SceneTikz;
import dev.nerode.format.latex.LatexText;
import dev.nerode.format.latex.Preamble;
import dev.nerode.format.maths.Prose;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All steps of a lecture, and of those that lead to it, as one document for pdflatex. */
public final class Handout {
    private static final int MOST_STEPS = 120;

    /** In points. A step that is estimated to be shorter is kept on one page. */
    private static final double TALLEST_KEPT = 480;

    private static final String DEFINITIONS = """
            % A diagram under its caption. Several stand side by side if they fit.
            \\newcommand{\\panel}[2]{\\fitted{\\begin{tabular}[t]{@{}c@{}}\\footnotesize #1\\\\[2pt]#2\\end{tabular}}}
            \\newcommand{\\gap}{\\hspace{2em plus 1em}}
            \\newcommand{\\marked}[1]{{\\color{accent}\\boldmath #1}}
            """;

    private final StringBuilder tex = new StringBuilder(SceneTikz.STYLES).append(DEFINITIONS);

    private Handout() {}

    /** Throws {@link UnreadableException} if there are too many steps to print. */
    public static String of(Lecture last) {
        int steps = last.course().stream().mapToInt(Lecture::size).sum();
        if (steps > MOST_STEPS) {
            throw new UnreadableException("A handout holds at most " + MOST_STEPS + " steps, and this has " + steps
                    + ". Try a smaller input.");
        }
        Handout handout = new Handout();
        last.course().forEach(handout::addLecture);
        return Preamble.around(handout.tex.toString());
    }

    private void addLecture(Lecture lecture) {
        boolean repeats = lecture.room().tableRepeatsDiagram();
        for (int index = 0; index < lecture.size(); index++) {
            Slide slide = repeats ? lecture.slide(index).withoutTable() : lecture.slide(index);
            boolean kept = height(slide) < TALLEST_KEPT;
            tex.append(kept ? "\n\\par\\bigskip\\begin{minipage}{\\linewidth}\\setlength{\\parskip}{5pt}\n" : "\n");
            if (index == 0) {
                tex.append("\\section*{" + LatexText.of(lecture.title()) + "}\n");
                tex.append("Input: " + lecture.subject().tex() + ".\\par\\medskip\n");
            }
            addSlide(slide, index + 1);
            tex.append(kept ? "\\end{minipage}\n" : "");
        }
        if (lecture.outcome().automaton().isEmpty()) {
            tex.append("\n\\subsection*{The result}\n");
            lecture.outcome()
                    .text()
                    .lines()
                    .forEach(line ->
                            tex.append(lecture.typesetter().maths(line).tex()).append("\\par\n"));
        }
    }

    private static double height(Slide slide) {
        double lines = slide.lines().stream()
                        .mapToDouble(line -> Math.ceil(line.width() / 40))
                        .sum()
                + slide.legend().stream()
                        .mapToDouble(entry -> Math.ceil(entry.meaning().width() / 35))
                        .sum()
                + slide.title().width() / 40;
        return 18 * lines
                + 11 * slide.table().map(table -> table.size().height()).orElse(0.0)
                + slide.drawings().stream()
                        .mapToDouble(drawing ->
                                20 + SceneTikz.POINTS * drawing.scene().frame().height())
                        .sum();
    }

    private void addSlide(Slide slide, int number) {
        tex.append("{\\raggedright\\bfseries\\boldmath " + number + ". "
                + slide.title().tex() + "\\par}\\nopagebreak\n");
        tex.append(slide.lines().stream().map(Prose::tex).collect(Collectors.joining("\\par\n", "", "\\par\n")));
        List<String> parts = Stream.concat(
                        slide.drawings().stream()
                                .map(drawing -> "\\panel{" + drawing.caption().tex() + "}{%\n"
                                        + SceneTikz.write(drawing.scene()) + "}"),
                        slide.table().stream().flatMap(table -> TableTex.of(table).stream()))
                .toList();
        if (!parts.isEmpty()) {
            tex.append("{\\centering\\lineskip=8pt\n" + String.join("\\gap\n", parts) + "\\par}\n");
        }
        slide.legend()
                .forEach(entry -> tex.append("{\\raggedright\\small "
                        + entry.name().tex() + " stands for " + entry.meaning().tex() + ".\\par}\n"));
    }
}
