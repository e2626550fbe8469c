package dev.nerode.server.print;

import dev.nerode.format.diagram.TikzWriter;
import dev.nerode.format.latex.LatexTable;
import dev.nerode.format.latex.LatexTable.Cell;
import dev.nerode.format.latex.LatexText;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.grading.solution.StateMeaning;
import dev.nerode.server.load.Memo;
import dev.nerode.server.web.Markdown;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One {@link Problem} in LaTeX, with the commands that {@link SheetLatex} defines. */
final class ProblemLatex {
    private static final Memo<NamedAutomaton, Optional<String>> PICTURES = new Memo<>(TikzWriter::write);

    private static final Pattern BEYOND_ASCII = Pattern.compile("\\P{ASCII}+");

    /** A regex that is no longer than this is centred, as a formula would be. */
    private static final int LONGEST_CENTRED = 60;

    private final StringBuilder tex = new StringBuilder();
    private final Memo.Turn turn;

    private ProblemLatex(Memo.Turn turn) {
        this.turn = turn;
    }

    static String write(Problem problem, boolean room, Memo.Turn turn) {
        ProblemLatex writer = new ProblemLatex(turn);
        writer.statement(problem);
        problem.questions().forEach(question -> writer.question(question, room));
        problem.solution().ifPresent(solution -> writer.solution(problem.number(), solution));
        return writer.tex.toString().strip() + "\n";
    }

    private void statement(Problem problem) {
        tex.append("\\exercise{" + problem.number() + "}{" + LatexText.of(problem.title()) + "}{" + problem.points()
                + "}\n");
        paragraph(Markdown.toLatex(problem.prompt()));
        problem.givens().forEach(this::figure);
        String rules = problem.rules().stream().map(ProblemLatex::fact).collect(Collectors.joining("\\qquad\n"));
        paragraph(Stream.concat(Stream.of(rules), problem.examples().stream().map(ProblemLatex::fact))
                .collect(Collectors.joining("\\\\\n", "{\\raggedright ", "\\par}")));
    }

    private static String fact(Sheet.Fact fact) {
        return "\\fact{" + fact.label() + "}{" + LatexText.withCode(fact.text()) + "}";
    }

    private void question(PaperQuestion question, boolean room) {
        StringBuilder asked = new StringBuilder(LatexText.withCode(question.text()));
        question.choices().forEach(choice -> asked.append("\n\\choice{" + LatexText.withCode(choice) + "}"));
        if (room && question.needsRoom()) {
            asked.append(
                    question.room() == PaperQuestion.Room.LINE
                            ? "\n\\answerline"
                            : "\n\\answerbox{" + question.room().millimetres + "mm}");
        }
        paragraph(question.choices().isEmpty() ? asked.toString() : "{\\raggedright " + asked + "\\par}");
    }

    private void solution(int number, PaperSolution solution) {
        tex.append("\\solution{" + number + "}\n");
        solution.lines().forEach(line -> paragraph(LatexText.withCode(line)));
        solution.figure().ifPresent(this::figure);
        paragraph(Markdown.toLatex(solution.explanation()));
        if (!solution.meanings().isEmpty()) {
            List<List<Cell>> rows = new ArrayList<>();
            rows.add(List.of(Cell.of("State"), Cell.of("The words that lead to it")));
            for (StateMeaning meaning : solution.meanings()) {
                rows.add(List.of(
                        Cell.code(meaning.state()),
                        new Cell(
                                LatexText.withCode(meaning.text()),
                                meaning.text().length())));
            }
            paragraph(LatexTable.write(rows));
        }
    }

    private void figure(Figure figure) {
        if (!figure.caption().isEmpty()) {
            tex.append("\\figurecaption{" + figure.caption() + "}\n");
        }
        figure.automaton()
                .flatMap(automaton -> PICTURES.get(automaton, turn))
                .map(ProblemLatex::embedded)
                .ifPresent(picture -> paragraph("\\begin{center}\\fitted{%\n" + picture + "}\\end{center}"));
        if (!figure.table().isEmpty()) {
            paragraph(LatexTable.write(figure.table().stream()
                            .map(row -> row.stream().map(Cell::code).toList())
                            .toList())
                    + LatexText.of(figure.legend()));
        }
        String text = figure.text();
        if (!text.isEmpty()) {
            paragraph(
                    text.length() <= LONGEST_CENTRED && !text.contains("\n")
                            ? "\\begin{center}" + LatexText.code(text) + "\\end{center}"
                            : LatexText.lines(text));
        }
    }

    /** The picture without its advice on packages, and with no character that pdflatex would refuse. */
    private static String embedded(String picture) {
        return BEYOND_ASCII
                .matcher(picture.substring(picture.indexOf("\\begin{tikzpicture}"))
                        .strip())
                .replaceAll(run -> Matcher.quoteReplacement(LatexText.code(run.group())));
    }

    private void paragraph(String paragraph) {
        if (!paragraph.isBlank()) {
            tex.append(paragraph.strip()).append("\n\n");
        }
    }
}
