package dev.nerode.server.account;

import java.util.Optional;

/** Tells {@link Features} of exams, which belong to a package that this one may not import. */
public interface ExamClosure {
    /** Until when an exam closes the site's tools to this request's user, in words; empty if none does. */
    Optional<String> closedUntil();
}
