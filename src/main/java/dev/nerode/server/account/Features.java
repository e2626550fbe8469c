package dev.nerode.server.account;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.web.Feature;
import dev.nerode.server.web.Markup;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.transaction.Transactional;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which features this request may use. */
@Named
@RequestScoped
public class Features {
    private final CurrentUser user;
    private @Nullable List<String> closed;

    Features(CurrentUser user) {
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

    /** Instructors keep everything during an exam. */
    public boolean allow(Feature feature) {
        return isOn(feature) || (user.signedIn() && user.account().createsCourses());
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
