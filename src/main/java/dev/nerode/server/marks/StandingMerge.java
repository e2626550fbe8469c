package dev.nerode.server.marks;

import dev.nerode.server.assignment.Accommodation;
import dev.nerode.server.assignment.Allowances;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.SectionDates;
import dev.nerode.server.course.MemberMerge;
import dev.nerode.server.course.Section;
import dev.nerode.server.course.SectionStudent;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The section and the accommodation of two members who are merged. The one who stays keeps their section, or else takes
 * the other's. Of two accommodations they get the larger factor and the larger number of days.
 */
final class StandingMerge {
    private final long staying;
    private final Optional<SectionStudent> ownPlace;
    private final Optional<SectionStudent> movingPlace;
    private final List<Accommodation> accommodations;
    /** Until {@link #apply} it is not stored. */
    private final Accommodation joint = new Accommodation();

    StandingMerge(MemberMerge members) {
        staying = members.stays().id;
        ownPlace = SectionStudent.of(staying);
        movingPlace = SectionStudent.of(members.leaves().id);
        accommodations = Accommodation.list("memberId in (?1, ?2)", staying, members.leaves().id);
        joint.memberId = staying;
        for (Accommodation granted : accommodations) {
            joint.timeFactor = joint.timeFactor.max(granted.timeFactor);
            joint.extraDays = Math.max(joint.extraDays, granted.extraDays);
        }
        joint.since = accommodations.stream()
                .map(granted -> Objects.requireNonNullElse(granted.since, Instant.MIN))
                .min(Comparator.naturalOrder())
                .filter(Instant.MIN::isBefore)
                .orElse(null);
    }

    private Optional<SectionStudent> place() {
        return ownPlace.or(() -> movingPlace);
    }

    Allowances allowancesOn(Assignment assignment) {
        SectionDates dates = place().flatMap(place -> SectionDates.of(assignment.id, place.sectionId))
                .orElse(null);
        return new Allowances(dates, joint, null);
    }

    /** Sentences for the preview, each after a space. */
    String inWords() {
        return place().map(place -> " Their section is " + Section.<Section>findById(place.sectionId).name + ".")
                        .orElse("")
                + (accommodations.isEmpty() ? "" : " Their accommodation is " + joint.summary() + ".");
    }

    /** Needs both members' locks. */
    void apply() {
        movingPlace.ifPresent(moving -> {
            if (ownPlace.isPresent()) {
                moving.delete();
            } else {
                moving.memberId = staying;
            }
        });
        if (!accommodations.isEmpty()) {
            accommodations.forEach(Accommodation::delete);
            Accommodation.flush();
            joint.persist();
        }
    }
}
