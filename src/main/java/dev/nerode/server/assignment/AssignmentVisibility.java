package dev.nerode.server.assignment;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.server.answer.FeedbackVisibility;
import dev.nerode.server.course.CurrentMember;

/**
 * What a member may see of an assignment now. Every page and API route that a student can reach asks here.
 *
 * @param exercises their titles, prompts and givens
 * @param results all that depends on how an answer did, and all that staff have said or decided about it
 */
public record AssignmentVisibility(boolean exercises, boolean results, boolean solutions) {
    public static final AssignmentVisibility STAFF = new AssignmentVisibility(true, true, true);

    /** {@code terms} are the member's own. */
    public static AssignmentVisibility of(CurrentMember current, Assignment assignment, Terms terms) {
        if (current.staff()) {
            return STAFF;
        }
        boolean open = !assignment.draft && terms.hasOpened();
        boolean results = !assignment.withholdsResults();
        // A solution tells how an answer did, so it waits for the results too. An absent student may get another
        // sitting, and one section would pass it to the next.
        boolean solutions = open
                && assignment.solutionsReleased
                && (assignment.solutionsEarly
                        || (results && terms.isOver() && !terms.awaitsStart() && !assignment.awaitsASection()));
        return new AssignmentVisibility(solutions || (open && !terms.awaitsStart()), results, solutions);
    }

    public FeedbackVisibility feedback(Assignment assignment, Exercise exercise, int attemptsUsed) {
        if (!results) {
            return FeedbackVisibility.WITHHELD;
        }
        return solutions
                ? FeedbackVisibility.FULL
                : FeedbackVisibility.of(exercise.disclosure().atMost(assignment.feedback), attemptsUsed, true);
    }
}
