package dev.nerode.server.print;

import dev.nerode.grading.construction.ArdenTask;
import dev.nerode.grading.construction.EliminationTask;
import dev.nerode.grading.construction.RefinementTask;
import dev.nerode.grading.task.AnswerForm;
import dev.nerode.grading.task.EitherTask;
import dev.nerode.grading.task.FoolingTask;
import dev.nerode.grading.task.NonRegularTask;
import dev.nerode.grading.task.PumpingTask;
import dev.nerode.grading.task.Question;
import dev.nerode.grading.task.QuestionTask;
import dev.nerode.grading.task.Responses;
import dev.nerode.grading.task.Task;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.print.PaperQuestion.Room;
import java.util.List;

/**
 * Words a task's questions for paper, where nothing is typed and no opponent replies. A task that is not named here
 * keeps the labels of its form.
 */
final class PaperQuestions {
    private static final String FOOLING_SET = "a family of words, one for each i, and a suffix that separates the words"
            + " for i and j whenever i < j. With the suffix, which may depend on i and j, exactly one of the two words"
            + " must be in the language.";

    private PaperQuestions() {}

    static List<PaperQuestion> of(Task task) {
        if (task instanceof EitherTask either) {
            return List.of(
                    new PaperQuestion(
                            "Tick one:",
                            List.of(either.sides().described(), either.sides().asked()),
                            Room.NONE),
                    new PaperQuestion(
                            "If it is regular, give " + task.rules().summary() + ". If it is not, give a fooling set: "
                                    + FOOLING_SET,
                            Room.DRAWING));
        } else if (task instanceof FoolingTask) {
            return List.of(new PaperQuestion("Give " + FOOLING_SET, Room.PARAGRAPH));
        } else if (task instanceof NonRegularTask game) {
            return againstEverySplit(game.splitter().length());
        } else if (task instanceof PumpingTask game) {
            return forEveryWord(game.shortest());
        } else if (task instanceof EliminationTask) {
            return working("Name each state that you remove, and write each arrow that changes with its whole label."
                    + " You may add a new initial and a new accepting state. Finish with the regex.");
        } else if (task instanceof ArdenTask) {
            return working("Write an equation for each state, whose unknown stands either for the words accepted from"
                    + " it or for the words that reach it. Show each use of Arden's lemma, and finish with the regex.");
        } else if (task instanceof RefinementTask) {
            return List.of(new PaperQuestion(
                    "Write each round's blocks on a line. Round 0 separates the accepting states from the others, and"
                            + " each later round makes every split that the round before it allows. Stop when nothing"
                            + " splits.",
                    Room.DRAWING));
        } else if (task instanceof QuestionTask asked) {
            return asked.questions(Responses.NONE).stream()
                    .map(PaperQuestions::asOnTheForm)
                    .toList();
        }
        boolean oneLine = task.rules().forms().equals(List.of(AnswerForm.REGEX));
        return List.of(new PaperQuestion("", oneLine ? Room.PARAGRAPH : Room.DRAWING));
    }

    private static List<PaperQuestion> working(String text) {
        return List.of(new PaperQuestion(text, Room.WORKING));
    }

    private static List<PaperQuestion> againstEverySplit(int length) {
        String symbols = Sentences.counted(length, "symbol");
        return List.of(
                new PaperQuestion(
                        "Nerode claims that p = " + length + " is a pumping length. Give a word of the language with at"
                                + " least " + symbols + ":",
                        Room.LINE),
                new PaperQuestion(
                        "For every split of your word into xyz, with y not empty and at most " + symbols
                                + " in xy, give an exponent i for which xyⁱz is not in the language:",
                        Room.PARAGRAPH));
    }

    private static List<PaperQuestion> forEveryWord(boolean shortest) {
        return List.of(
                new PaperQuestion(shortest ? "The minimum pumping length p:" : "A pumping length p:", Room.LINE),
                new PaperQuestion(
                        "On paper no word is picked for you. Say how to split any word of the language with at least p"
                                + " symbols into xyz,"
                                + " with y not empty and at most p symbols in xy, so that every xyⁱz is in the"
                                + " language:",
                        Room.PARAGRAPH));
    }

    private static PaperQuestion asOnTheForm(Question question) {
        List<String> choices = question.choices().stream()
                .map(choice -> question.takesSeveral() && !choice.contains(" ") ? Sentences.quoteWord(choice) : choice)
                .toList();
        Room room = !choices.isEmpty() ? Room.NONE : question.hasLines() ? Room.WORKING : Room.LINE;
        return new PaperQuestion(label(question), choices, room);
    }

    static String label(Question question) {
        return question.label() + (question.label().endsWith("?") ? "" : ":");
    }
}
