package dev.nerode.grading.hint;

import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Hint;

/** A hint, and the credit that what it proves would earn. */
record Finding(Hint hint, Credit credit) {
    /** For the complement, a neighbouring condition, or another dialect. */
    static final int MISREADING = 50;

    Finding(Hint.Kind kind, String text, int percent, String reason) {
        this(new Hint(kind, text), new Credit(percent, reason));
    }
}
