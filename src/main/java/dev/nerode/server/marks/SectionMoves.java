package dev.nerode.server.marks;

import dev.nerode.format.model.Source;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.account.Account;
import dev.nerode.server.assignment.Accommodation;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.Placements;
import dev.nerode.server.course.Section;
import dev.nerode.server.course.SectionStudent;
import dev.nerode.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Moves students between sections, and works out their marks by their new dates. */
@ApplicationScoped
public class SectionMoves implements Placements {
    private static final int MOST_NAMED = 10;

    private final Ledger ledger;

    SectionMoves(Ledger ledger) {
        this.ledger = ledger;
    }

    @Override
    public void place(long courseId, long actorId, Map<Long, String> sections, Source source) {
        if (sections.isEmpty()) {
            return;
        }
        List<Long> ids = List.copyOf(sections.keySet());
        List<String> held = new ArrayList<>();
        ledger.acrossAssignments(courseId, ids, course -> {
            Account actor = Account.withId(actorId);
            List<Section> known = new ArrayList<>(Section.of(courseId));
            TermsGuard guard = new TermsGuard(courseId, ids);
            List<Member> students = Member.list(
                    "courseId = ?1 and id in ?2 and courseRole = STUDENT and mergedInto is null order by id",
                    courseId,
                    ids);
            Map<Long, SectionStudent> places = SectionStudent.<SectionStudent>list("memberId in ?1", ids).stream()
                    .collect(Collectors.toMap(place -> place.memberId, place -> place));

            Set<Long> hadASection = Set.copyOf(places.keySet());
            for (Member student : students) {
                String name = sections.getOrDefault(student.id, "");
                if (wouldShutOut(guard.running(student.id), Section.called(known, name))) {
                    held.add(student.name);
                    continue;
                }
                move(student, places.getOrDefault(student.id, new SectionStudent()), name, known, source)
                        .ifPresent(where -> student.log(
                                actor,
                                "Moved " + student.label() + " " + where
                                        + (source == Source.LMS ? ", as the LMS says." : ".")));
            }
            return guard.settle(actor, course.time(), hadASection);
        });
        if (source == Source.INSTRUCTOR && !held.isEmpty()) {
            throw Refusal.invalid(
                    "Not moved: " + Sentences.firstFew(held, MOST_NAMED) + ". Their clock is running in an assignment"
                            + " that would no longer be open to them, so move them once their time is over. Any other student in your list was saved.");
        }
    }

    private static boolean wouldShutOut(List<Assignment> running, Optional<Section> section) {
        return running.stream()
                .anyMatch(
                        assignment -> !assignment.termsOfSectionOrClass(section).hasOpened());
    }

    @Override
    public void handOver(long courseId, long claimantId, long placeId) {
        ledger.acrossAssignments(courseId, List.of(claimantId, placeId), course -> {
            int moved = SectionStudent.update("memberId = ?1 where memberId = ?2", placeId, claimantId)
                    + Accommodation.update("memberId = ?1 where memberId = ?2", placeId, claimantId);
            return moved == 0 ? List.of() : Assignment.of(courseId);
        });
    }

    /** Says where the student went; empty if they stay. */
    private static Optional<String> move(
            Member student, SectionStudent place, String name, List<Section> known, Source source) {
        Optional<Section> named = Section.called(known, name);
        boolean stays = named.filter(section -> section.id == place.sectionId).isPresent();
        if (source == Source.LMS && place.byInstructor && !stays) {
            return Optional.empty();
        }
        if (name.isEmpty()) {
            if (place.id == 0) {
                return Optional.empty();
            }
            place.delete();
            return Optional.of("out of their section");
        }
        Section section = named.orElseGet(() -> Section.create(student.courseId, name));
        if (named.isEmpty()) {
            known.add(section);
        }
        // Once the LMS agrees with the instructor, the student follows the LMS again.
        place.byInstructor = source == Source.INSTRUCTOR;
        place.memberId = student.id;
        place.sectionId = section.id;
        place.persist();
        return Optional.of("to the section " + section.name).filter(where -> !stays);
    }
}
