package dev.nerode.server.lti.roster;

import dev.nerode.grading.verdict.Sentences;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;

/** The students whom this request's {@link RosterSync} left out, for the page that reports on it. */
@Named("skipped")
@RequestScoped
public class SkippedStudents {
    private static final int MOST_NAMED = 10;

    private final List<String> names = new ArrayList<>();

    void add(List<String> more) {
        names.addAll(more);
    }

    public boolean any() {
        return !names.isEmpty();
    }

    public String names() {
        return Sentences.firstFew(names, MOST_NAMED);
    }
}
