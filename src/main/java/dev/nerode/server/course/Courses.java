package dev.nerode.server.course;

import dev.nerode.server.account.Account;
import dev.nerode.server.account.LogEntry;
import dev.nerode.server.web.Markup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Creating and copying courses. */
@ApplicationScoped
public class Courses {
    private final Event<CourseCopied> copied;

    /** A course as one person sees it in their list. */
    public record Listing(Course course, Member member) {}

    Courses(Event<CourseCopied> copied) {
        this.copied = copied;
    }

    /** Current courses first, and the newest of those first. */
    public List<Listing> of(Account account) {
        return listings(Member.list("accountId = ?1 and not removed", account.id));
    }

    static List<Listing> listings(List<Member> members) {
        return members.stream()
                .map(member -> new Listing(Course.withId(member.courseId), member))
                .sorted(Comparator.comparing((Listing listing) -> listing.course().archived)
                        .thenComparing(listing -> -listing.course().id))
                .toList();
    }

    @Transactional
    public Course create(Account instructor, @Nullable String title, @Nullable String term, @Nullable String timeZone) {
        Course course = new Course();
        course.describe(title, term, timeZone);
        course.renewCode();
        course.persist();
        Enrolment.add(course, instructor, CourseRole.INSTRUCTOR);
        LogEntry.write(course.id, instructor, "Created the course, as its instructor.");
        return course;
    }

    /**
     * The copy has the assignments and the sections, but no students or work. Having no roster, it admits anyone with
     * its code.
     *
     * @param firstDay the date on which its first assignment is to open, as it was typed
     * @param withStaff whether the present staff come along, each with their role and their sections
     */
    @Transactional
    public Course copy(
            Account instructor, Course original, String title, String term, String firstDay, boolean withStaff) {
        CourseTime time = original.time();
        LocalDate day = LocalDate.ofInstant(time.start("The first day", firstDay + "T12:00"), time.zone());
        Course copy = create(instructor, title, term, original.timeZone);
        Map<Long, Long> sections = new HashMap<>();
        for (Section section : Section.of(original.id)) {
            Section same = Section.create(copy.id, section.name);
            same.importedAs = section.importedAs;
            sections.put(section.id, same.id);
        }
        if (withStaff) {
            Member.all(original.id).stream()
                    .filter(member -> member.courseRole.isStaff() && !member.removed)
                    .filter(member -> !Objects.equals(member.accountId, instructor.id))
                    .forEach(member -> bringAlong(member, copy, instructor, sections));
        }
        copied.fire(new CourseCopied(original, copy, day, sections));
        return copy;
    }

    /** A place that nobody has taken stays free, and needs a new link. */
    private static void bringAlong(Member member, Course copy, Account instructor, Map<Long, Long> sections) {
        Member same = new Member();
        same.courseId = copy.id;
        same.accountId = member.accountId;
        same.courseRole = member.courseRole;
        same.highestRole = member.highestRole;
        same.studentSince = member.studentSince;
        same.identify(member.person());
        same.keycloakId = member.keycloakId;
        same.onRoster = true;
        same.persist();
        SectionAssistant.limit(
                same.id,
                SectionAssistant.sectionsOf(member.id).stream()
                        .map(sections::get)
                        .toList());
        same.log(instructor, "Kept " + same.label() + " as " + Markup.lower(same.courseRole) + " in this copy.");
    }
}
