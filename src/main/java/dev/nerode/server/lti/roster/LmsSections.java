package dev.nerode.server.lti.roster;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.account.Account;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.Placements;
import dev.nerode.server.course.Section;
import dev.nerode.server.course.SectionStudent;
import dev.nerode.server.lti.Claims;
import dev.nerode.theory.input.UnreadableException;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts students in the sections that their LMS names, in a course whose instructor has asked for that. */
@ApplicationScoped
public class LmsSections {
    private final Placements placements;

    LmsSections(Placements placements) {
        this.placements = placements;
    }

    /** Most launches change nothing, and take no lock. It must run outside a transaction. */
    public void followLaunch(LmsCourse linked, Member member, Account account, JsonNode custom) {
        if (member.courseRole == CourseRole.STUDENT) {
            place(linked, account.id, () -> {
                String name = Optional.of(namedIn(custom))
                        .filter(named -> !named.isEmpty())
                        .orElseGet(() -> byCourse(linked));
                Optional<Section> named = Section.called(Section.of(linked.courseId), name);
                boolean settled = name.isEmpty()
                        || SectionStudent.of(member.id)
                                .filter(place -> place.byInstructor
                                        != named.filter(section -> section.id == place.sectionId)
                                                .isPresent())
                                .isPresent();
                return settled ? Map.of() : Map.of(member.id, name);
            });
        }
    }

    /** A roster names no sections, so it only gives its course's title to those who have no section yet. */
    void followRoster(LmsCourse linked, long actorId, List<Long> memberIds) {
        place(linked, actorId, () -> {
            String name = byCourse(linked);
            Map<Long, Section> placed = SectionStudent.byMember(linked.courseId);
            return memberIds.stream()
                    .distinct()
                    .filter(id -> !name.isEmpty() && !placed.containsKey(id))
                    .collect(Collectors.toMap(id -> id, id -> name));
        });
    }

    private void place(LmsCourse linked, long actorId, Supplier<Map<Long, String>> moves) {
        Map<Long, String> wanted = QuarkusTransaction.requiringNew().call(() -> {
            Course course = Course.withId(linked.courseId);
            return course.sectionsFromLms && !course.archived ? moves.get() : Map.of();
        });
        placements.place(linked.courseId, actorId, wanted, Placements.Source.LMS);
    }

    /** Canvas gives a JSON array of names in a string. Moodle gives only the ids of its groups, with commas between. */
    static String namedIn(JsonNode custom) {
        String groups = Claims.text(custom.path(Claims.GROUPS));
        if (groups.matches("[\\d,]{1,200}")) {
            return Section.nameFor(Arrays.stream(groups.split(",", -1))
                    .filter(id -> !id.isEmpty())
                    .map(id -> "Group " + id));
        }
        JsonNode names = custom.path(Claims.SECTIONS);
        try {
            return Section.nameFor((names.asText().startsWith("[") ? Json.parse(names.asText()) : names)
                    .valueStream()
                    .map(Claims::text));
        } catch (UnreadableException e) {
            return "";
        }
    }

    /** Where several LMS courses share this one, each is a section. */
    private static String byCourse(LmsCourse linked) {
        return LmsCourse.linkedTo(linked.courseId).size() > 1 ? Section.nameFor(Stream.of(linked.title)) : "";
    }
}
