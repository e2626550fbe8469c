package dev.nerode.server.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.web.Refusal;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The students whom this request's list, chart or export covers: those of the section in {@code ?section=}, within the
 * sections that the user is limited to. The template {@code course/filter} is its menu.
 */
@Named("sections")
@RequestScoped
public class SectionFilter {
    public static final String ABOUT =
            "For staff: only the students of the section with this id, or with `none` those who have no section.";

    private static final String NONE = "none";

    private final CurrentMember current;
    private final RoutingContext routing;
    private @Nullable List<Section> visible;
    private @Nullable Map<Long, Section> byMember;

    SectionFilter(CurrentMember current, RoutingContext routing) {
        this.current = current;
        this.routing = routing;
    }

    /** The sections that the user may see, by name. */
    public List<Section> all() {
        if (visible == null) {
            StudentScope limit = current.scope();
            visible = Section.of(current.course().id).stream()
                    .filter(section -> !limit.narrowed() || limit.sectionIds().contains(section.id))
                    .toList();
        }
        return visible;
    }

    /** A section's id, {@code none} for the students who have no section, or empty for all. */
    public String chosen() {
        return Objects.toString(routing.queryParams().get("section"), "");
    }

    /** Refuses a section that the user cannot see, since showing everyone in its place would mislead. */
    public StudentScope scope() {
        if (chosen().isEmpty()) {
            return current.scope();
        }
        if (chosen().equals(NONE) && !current.scope().narrowed()) {
            return StudentScope.WITHOUT_A_SECTION;
        }
        return StudentScope.of(List.of(section().orElseThrow(Refusal::notFound).id));
    }

    public Optional<Section> section() {
        return all().stream().filter(this::isChosen).findFirst();
    }

    public boolean isChosen(Section section) {
        return chosen().equals(String.valueOf(section.id));
    }

    /** Whether the menu has an entry for the students without a section. */
    public boolean offersNone() {
        return !current.scope().narrowed()
                && (chosen().equals(NONE) || StudentScope.WITHOUT_A_SECTION.count(current.course().id) > 0);
    }

    public List<Member> students() {
        return scope().students(current.course().id);
    }

    /** The name of a member's section, or empty. */
    public String nameFor(long memberId) {
        if (byMember == null) {
            byMember = SectionStudent.byMember(current.course().id);
        }
        return byMember.containsKey(memberId) ? requireNonNull(byMember.get(memberId)).name : "";
    }

    /** Who is covered, for a sentence; empty for the whole course. */
    public String label() {
        StudentScope scope = scope();
        return scope.equals(StudentScope.WITHOUT_A_SECTION)
                ? "the students without a section"
                : Sentences.listed(
                        all().stream()
                                .filter(section -> scope.sectionIds().contains(section.id))
                                .map(section -> section.name)
                                .toList(),
                        "and");
    }

    /** An address below the course's, with the chosen section in its query. */
    public String link(String path) {
        return keptIn(current.path() + path);
    }

    /** The address, with the chosen section in its query. */
    public String keptIn(String address) {
        return chosen().isEmpty()
                ? address
                : address + (address.contains("?") ? "&" : "?") + "section=" + URLEncoder.encode(chosen(), UTF_8);
    }
}
