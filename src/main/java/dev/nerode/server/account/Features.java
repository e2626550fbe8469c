package dev.nerode.server.account;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.web.Feature;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.transaction.Transactional;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which features this request may use. */
@Named
@RequestScoped
public class Features {
    private final CurrentUser user;
    private final ExamClosure exams;
    private @Nullable List<String> closed;

    Features(CurrentUser user, ExamClosure exams) {
        this.exams = exams;
        this.user = user;
    }

    public boolean isOn(Feature feature) {
        if (closed == null) {
            closed = ClosedFeature.<ClosedFeature>listAll().stream()
                    .map(row -> row.feature)
                    .toList();
        }
        return !closed.contains(feature.name());
    }

    /** Instructors keep what an administrator has switched off. */
    public boolean isSwitchedOff(Feature feature) {
        return !isOn(feature) && !(user.signedIn() && user.account().createsCourses());
    }

    /** Why an exam closes every feature to this user. It does not name the course, since anyone may read it. */
    public Optional<String> examNotice() {
        return exams.closedUntil()
                .map(until -> "Practice, the workbench and open comparison are closed while an exam is running, until "
                        + until + ". They reopen by themselves.");
    }

    /** Refuses if an administrator or an exam has closed the feature to this user. */
    public void require(Feature feature) {
        if (isSwitchedOff(feature)) {
            throw new Refusal(
                    403, "Switched off", "An administrator has switched this off for now, perhaps for an exam.");
        }
        examNotice().ifPresent(notice -> {
            throw new Refusal(403, "An exam is running", notice);
        });
    }

    @Transactional
    void keepOn(List<String> names) {
        ClosedFeature.deleteAll();
        ClosedFeature.getEntityManager().clear();
        List<Feature> off = Arrays.stream(Feature.values())
                .filter(feature -> !names.contains(feature.name()))
                .toList();
        for (Feature feature : off) {
            ClosedFeature row = new ClosedFeature();
            row.feature = feature.name();
            row.persist();
        }
        LogEntry.write(
                null,
                user.account(),
                off.isEmpty()
                        ? "Switched everything on."
                        : "Switched off "
                                + Sentences.listed(
                                        off.stream().map(Markup::lower).toList(), "and") + ".");
    }
}
