package dev.nerode.grading.task;

import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Result;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.fooling.FoolingSet;
import dev.nerode.theory.fooling.SymbolicLanguage;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.language.WordPattern;
import java.util.List;

/** A fooling set as a student gives it: its questions, and the feedback on it. */
final class FoolingAnswer {
    static final List<String> NAMES = List.of("family", "suffix");

    private static final Credit LATE_START = new Credit(80, "it is a proof once its first few words are left out.");

    private FoolingAnswer() {}

    /** The examples are over the alphabet, and depend on nothing else. */
    static List<Question> questions(Alphabet alphabet) {
        String first = alphabet.symbol(0);
        String last = alphabet.symbol(alphabet.size() - 1);
        String group = alphabet.contains('(') ? "{" + first + last + "}" : "(" + first + last + ")";
        return List.of(
                Question.line(
                        "family",
                        "A family of words: one for each i",
                        "",
                        "Such as " + Text.quote(last + "^{2i+1} " + group + "^i")
                                + ". Here i counts from 0. To start later, write "
                                + Text.quote(last + "^i, i >= 1") + "."),
                Question.line(
                        "suffix",
                        "A suffix that separates the words for i and j, whenever i < j",
                        "",
                        "It may use i and j, as " + Text.quote(last + " " + first + "^{j-i}")
                                + " does. With it, exactly one of the two words must be in the language."));
    }

    static FoolingSet read(Responses responses, Alphabet alphabet) {
        return new FoolingSetReader(alphabet).read(responses.required("family"), responses.required("suffix"));
    }

    static Grade grade(FoolingSet set, SymbolicLanguage language) {
        FoolingSet.Outcome outcome = set.check(language, Budget.standard());
        if (outcome instanceof FoolingSet.Failed failed) {
            return failure(failed);
        } else if (outcome instanceof FoolingSet.Undecided undecided) {
            return Grade.of(new Result(
                    undecided.linear()
                            ? Verdict.overBudget("checking the fooling set for all i < j")
                            : new Verdict.Undecided(
                                    "Nerode found no small i and j for which this fails, but that is no"
                                            + " proof, so there is no verdict. It can check all i < j only if each exponent is a"
                                            + " sum such as `2i + j - 1`, and no group with a variable is raised to a variable."),
                    List.of()));
        }
        return Grade.right("For all " + (set.start() == 0 ? "" : set.start() + " ≤ ")
                + "i < j, the suffix puts exactly one of the two words in the language. So a DFA would need a state for"
                + " each word of the family, and the language is not regular.");
    }

    private static Grade failure(FoolingSet.Failed failed) {
        String message = "It fails for i = " + failed.i() + " and j = " + failed.j() + ". " + why(failed.reason());
        if (failed.goodStart().isEmpty()) {
            return Grade.wrong(message, Credit.NONE);
        }
        Hint hint = new Hint(
                Hint.Kind.REPAIR,
                "Only small i fail. End the family with `, i >= "
                        + failed.goodStart().getAsLong() + "`, and it is a proof.");
        return new Grade(new Result(new Verdict.Mistaken(message), List.of()), LATE_START, List.of(hint), message);
    }

    private static String why(FoolingSet.Reason reason) {
        if (reason instanceof FoolingSet.NegativeExponent negative) {
            return "In "
                    + (negative.index().isPresent()
                            ? "the family's word number " + negative.index().getAsLong()
                            : "the suffix")
                    + ", the exponent " + Text.quote(negative.exponent()) + " is then −" + -negative.value()
                    + ", and an exponent cannot be negative.";
        }
        FoolingSet.SameSide same = (FoolingSet.SameSide) reason;
        String first = quote(same.first().then(same.suffix()));
        String second = quote(same.second().then(same.suffix()));
        return "The two words are " + quote(same.first()) + " and " + quote(same.second()) + ", and the suffix is "
                + quote(same.suffix()) + ". But "
                + (same.inLanguage()
                        ? "both " + first + " and " + second + " are"
                        : "neither " + first + " nor " + second + " is")
                + " in the language, so the suffix does not separate them.";
    }

    private static String quote(WordPattern word) {
        return Sentences.quoteWord(word.shown());
    }
}
