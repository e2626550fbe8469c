package dev.nerode.server.course;

import dev.nerode.server.account.Account;
import dev.nerode.server.account.LogEntry;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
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
     * The copy has the assignments, but none of the people or their work. Having no roster, it admits anyone with
     * its code.
     *
     * @param firstDay the date on which its first assignment is to open, as it was typed
     */
    @Transactional
    public Course copy(Account instructor, Course original, String title, String term, String firstDay) {
        CourseTime time = original.time();
        LocalDate day = LocalDate.ofInstant(time.start("The first day", firstDay + "T12:00"), time.zone());
        Course copy = create(instructor, title, term, original.timeZone);
        copied.fire(new CourseCopied(original, copy, day));
        return copy;
    }
}
