package dev.nerode.server.course;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.store.Names;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.RequestScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** An instructor's changes to the course's sections, and to which assistants are limited to them. Each is logged. */
@RequestScoped
public class Sections {
    private final CurrentMember current;
    private final Placements placements;

    Sections(CurrentMember current, Placements placements) {
        this.current = current;
        this.placements = placements;
    }

    @Transactional
    void add(String name) {
        long courseId = Course.locked(current.course().id).id;
        current.log("Added the section " + Section.create(courseId, unused(name, 0)).name + ".");
    }

    @Transactional
    void rename(long id, String name) {
        Section section = Section.in(Course.locked(current.course().id).id, id);
        String wanted = unused(name, id);
        if (!wanted.equals(section.name)) {
            current.log("Renamed the section " + section.name + " to " + wanted + ".");
            section.name = wanted;
        }
    }

    /** Every name must lead to one section, so it may not be another's name or what another was imported as. */
    private String unused(String typed, long ownId) {
        String name = Fields.required("The section's name", typed, Section.LONGEST_NAME);
        List<Section> others = Section.of(current.course().id).stream()
                .filter(other -> other.id != ownId)
                .toList();
        Section.called(others, name).ifPresent(other -> {
            throw Refusal.invalid("The section " + other.name
                    + (other.name.equalsIgnoreCase(name)
                            ? " exists already."
                            : " had that name first, and imports still find it by that."));
        });
        return name;
    }

    void move(List<Long> memberIds, Optional<Long> sectionId) {
        String name =
                sectionId.map(id -> Section.in(current.course().id, id).name).orElse("");
        placements.place(
                current.course().id,
                current.account().id,
                memberIds.stream().distinct().collect(Collectors.toMap(id -> id, id -> name)),
                Placements.Source.INSTRUCTOR);
    }

    /** Its students go first, through the ledger, since they lose the section's dates. */
    void delete(long id) {
        requireNoAssistantDependsOn(Section.in(current.course().id, id));
        move(
                SectionStudent.<SectionStudent>list("sectionId", id).stream()
                        .map(place -> place.memberId)
                        .toList(),
                Optional.empty());
        QuarkusTransaction.requiringNew().run(() -> {
            Section section = Section.in(Course.locked(current.course().id).id, id);
            requireNoAssistantDependsOn(section);
            if (SectionStudent.count("sectionId", id) > 0) {
                throw Refusal.invalid("A student has just joined " + section.name + ". Delete it again.");
            }
            SectionAssistant.delete("sectionId", id);
            section.delete();
            current.log("Deleted the section " + section.name + ".");
        });
    }

    /** An assistant who lost their last section would see the whole course. */
    private void requireNoAssistantDependsOn(Section section) {
        for (Member assistant : assistants()) {
            if (SectionAssistant.sectionsOf(assistant.id).equals(List.of(section.id))) {
                throw Refusal.invalid(assistant.name + " is limited to " + section.name
                        + ". Give them another section first, or none to let them see all.");
            }
        }
    }

    List<Member> assistants() {
        return Member.list(
                "courseId = ?1 and courseRole = ASSISTANT and not removed order by " + Names.plainIn("name") + ", id",
                current.course().id);
    }

    /** {@code sectionIds} has each assistant's by their member id. An assistant whom it lacks stays as they are. */
    @Transactional
    void limit(Map<Long, List<Long>> sectionIds) {
        long courseId = Course.locked(current.course().id).id;
        for (Member assistant : assistants()) {
            List<Long> before = SectionAssistant.sectionsOf(assistant.id);
            List<Long> wanted = sectionIds.getOrDefault(assistant.id, before);
            if (!Set.copyOf(wanted).equals(Set.copyOf(before))) {
                List<String> names =
                        wanted.stream().map(id -> Section.in(courseId, id).name).toList();
                SectionAssistant.limit(assistant.id, wanted);
                current.log(
                        assistant,
                        names.isEmpty()
                                ? "Let " + assistant.label() + " see all sections."
                                : "Limited " + assistant.label() + " to " + Sentences.listed(names, "and") + ".");
            }
        }
    }

    @Transactional
    void followTheLms(boolean follow) {
        Course course = Course.locked(current.course().id);
        if (course.sectionsFromLms != follow) {
            course.sectionsFromLms = follow;
            current.log(follow ? "Set the sections to follow the LMS." : "Stopped taking sections from the LMS.");
        }
    }
}
