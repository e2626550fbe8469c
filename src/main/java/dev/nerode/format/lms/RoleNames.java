package dev.nerode.format.lms;

import java.util.List;
import java.util.regex.Pattern;

/** Tells staff from students by what a roster's role column says. */
final class RoleNames {
    private static final Pattern BETWEEN_ROLES = Pattern.compile("[,;|\\n]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern STAFF = Pattern.compile("(?:[gu]?ta|(?:non)?(?:editing)?teacher|instructor|assistant"
            + "|designer|observer|grader|marker|manager|tutor|lecturer|professor|faculty|staff|admin|administrator"
            + "|builder|creator|facilitator|coordinator|mentor|librarian|guest"
            + "|trainer|dozent|lehrer|lehrende|lehrkraft|enseignant|tuteur|gestionnaire|profesor|gestor|docent|leraar)"
            + "(?:s|in|e|a)?");
    private static final Pattern STUDENT = Pattern.compile(
            "(?:student|learner|teilnehmer|studierende|etudiant|estudiante|alumn[oa]).{0,2}(?:enrollment)?");

    private RoleNames() {}

    /** Someone who is a student as well counts as one, and so does someone whose role is blank or unknown. */
    static boolean isStaff(String cell) {
        List<String> roles = BETWEEN_ROLES.splitAsStream(cell).toList();
        return roles.stream().map(PersonColumn::simplified).noneMatch(STUDENT.asMatchPredicate())
                && roles.stream()
                        .flatMap(role -> BETWEEN_WORDS.splitAsStream(role.replace(".", "")))
                        .map(PersonColumn::simplified)
                        .anyMatch(STAFF.asMatchPredicate());
    }
}
