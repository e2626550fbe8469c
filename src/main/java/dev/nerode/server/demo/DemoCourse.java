package dev.nerode.server.demo;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.grading.exercise.Library;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.NewAccount;
import dev.nerode.server.account.Passwords;
import dev.nerode.server.account.SiteRole;
import dev.nerode.server.answer.Answer;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Settings;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.Courses;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Enrolment;
import dev.nerode.server.course.Member;
import dev.nerode.server.library.CourseLibrary;
import dev.nerode.server.library.LibraryFile;
import dev.nerode.server.marks.AssignmentChanges;
import dev.nerode.server.marks.Attempts;
import dev.nerode.server.marks.MarkAdjustments;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.privacy.Erasure;
import dev.nerode.server.regrade.Regrades;
import dev.nerode.server.submission.Submissions;
import dev.nerode.server.web.Secrets;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/** Fills an empty database with a sample course. Its people are generated, and every answer goes through the grader. */
@ApplicationScoped
public class DemoCourse {
    public static final String INSTRUCTOR = "instructor@example.org";
    public static final String STUDENT = "student01@example.org";
    public static final String ASSISTANT = "assistant@example.org";
    private static final int STUDENTS = 24;

    private final Library library;
    private final CourseLibrary files;
    private final Regrades regrades;
    private final MarkAdjustments adjustments;
    private final Courses courses;
    private final Enrolment enrolment;
    private final AssignmentChanges assignments;
    private final Submissions submissions;
    private final DemoPeople people;
    private final Erasure erasure;
    private final Random random = new Random(1958);

    DemoCourse(
            Library library,
            Courses courses,
            Enrolment enrolment,
            AssignmentChanges assignments,
            Submissions submissions,
            CourseLibrary files,
            Regrades regrades,
            MarkAdjustments adjustments,
            DemoPeople people,
            Erasure erasure) {
        this.erasure = erasure;
        this.people = people;
        this.files = files;
        this.regrades = regrades;
        this.adjustments = adjustments;
        this.library = library;
        this.courses = courses;
        this.enrolment = enrolment;
        this.assignments = assignments;
        this.submissions = submissions;
    }

    /** Returns the password of all its accounts. */
    @ActivateRequestContext
    public String create() {
        String password = Secrets.newToken().replaceAll("[-_]", "").substring(0, 12);
        String hash = Passwords.hashNew(password);
        Account instructor = account(new NewAccount(INSTRUCTOR, "Generated Instructor", hash), SiteRole.ADMINISTRATOR);
        Course course = courses.create(instructor, "Automata and Languages", "Sample course", "UTC");
        List<Member> students = new ArrayList<>();
        for (int i = 1; i <= STUDENTS; i++) {
            String number = String.format(Locale.ROOT, "%02d", i);
            Account account = account(
                    new NewAccount("student" + number + "@example.org", "Generated Student " + number, hash),
                    SiteRole.STUDENT);
            enrolment.joinByCode(course.id, account);
            students.add(Member.of(course.id, account.id).orElseThrow());
        }
        CurrentMember current = CurrentMember.of(course, instructor);
        people.formSections(
                current, students, account(new NewAccount(ASSISTANT, "Generated Assistant", hash), SiteRole.STUDENT));
        Assignment past = assignment(current, "Homework 1: Prefixes and factors", -14);
        List<Item> items = DemoExercise.PAST.stream()
                .map(sample -> answer(bundled(current, past, sample.exercise()), sample, students))
                .toList();
        comment(current, items.get(1));
        Assignment open = assignment(current, "Homework 2: Counting", -4);
        List<Member> some = students.subList(1, STUDENTS - 6);
        DemoExercise.CURRENT.forEach(sample -> answer(bundled(current, open, sample.exercise()), sample, some));
        bundled(current, open, "counting/remainder-of-a-count");
        DemoExercise.OWN.forEach(sample -> correct(
                current,
                sample.equals(DemoExercise.OWN.get(0)) ? past : open,
                sample,
                sample.equals(DemoExercise.OWN.get(0)) ? students : some));
        bundled(current, assignment(current, "Homework 3: Closure", 3), "closure/reversal");
        people.adjustTerms(current, students, past, open);
        people.askForRegrades(current, items.get(0));
        // The log then shows what an erasure leaves.
        Account leaver = account(new NewAccount("leaver@example.org", "Generated Leaver", hash), SiteRole.STUDENT);
        enrolment.joinByCode(course.id, leaver);
        erasure.ofAccount(instructor.id, leaver.id, leaver.login, false);
        return password;
    }

    private void comment(CurrentMember current, Item item) {
        Submission wrong = Submission.<Submission>list(
                        "itemId = ?1 and answerText = ?2",
                        item.id,
                        DemoExercise.PAST.get(1).wrong().get(0))
                .get(0);
        adjustments.note(
                current,
                item.assignmentId,
                item.id,
                wrong.mistake,
                "After aa you have still just read an a, so there is no need to start again.",
                70);
    }

    /**
     * A wrong key, answered and then corrected. In an assignment that is still open, publishing is left to the visitor.
     */
    private void correct(CurrentMember current, Assignment assignment, DemoExercise sample, List<Member> students) {
        LibraryFile file = files.create(current, "Our own exercises", new ExerciseText(sample.ownYaml(">"), Map.of()));
        regrades.publish(current, file.id, file.revision, false);
        long version = QuarkusTransaction.requiringNew()
                .call(() -> requireNonNull(LibraryFile.exercise(file.courseId, file.id).versionId));
        answer(
                assignments
                        .add(current, assignment.id, List.of(() -> version), null)
                        .get(0),
                sample,
                students);
        files.save(current, file.id, file.revision, sample.ownYaml(">="));
        if (assignment.dueAt.isBefore(Instant.now())) {
            regrades.publish(current, file.id, file.revision + 1, true);
        }
    }

    private static Account account(NewAccount request, SiteRole role) {
        return QuarkusTransaction.requiringNew().call(() -> request.create(role));
    }

    private Assignment assignment(CurrentMember current, String title, int opensInDays) {
        Instant opens = Instant.now().truncatedTo(ChronoUnit.DAYS).plus(Duration.ofDays(opensInDays));
        Instant due = opens.plus(Duration.ofDays(8)).minusMillis(1);
        return assignments.create(
                current, Settings.of(title, opens, due, due.plus(Duration.ofDays(2)), 20, 5, "best", 14));
    }

    private Item bundled(CurrentMember current, Assignment assignment, String id) {
        return assignments.add(
                current, assignment.id, library.find(id).orElseThrow().text(), null);
    }

    private Item answer(Item item, DemoExercise sample, List<Member> students) {
        Assignment assignment = item.assignment();
        long minutes = Duration.between(
                                assignment.opensAt,
                                Collections.min(List.of(assignment.dueAt.plus(Duration.ofHours(8)), Instant.now())))
                        .toMinutes()
                - 60;
        for (Member student : students) {
            // The later of two times, since most work comes near the deadline.
            Instant received = assignment.opensAt.plus(
                    Duration.ofMinutes(Math.max(random.nextLong(minutes), random.nextLong(minutes))));
            for (Source source : sample.answers(random)) {
                received = received.plusSeconds(60L + random.nextInt(600));
                submissions.submit(
                        new Attempts.Request(
                                student.id,
                                item.id,
                                new Answer(source, ""),
                                Secrets.newToken(),
                                received,
                                false,
                                Attempts.Origin.API),
                        item,
                        Supplier::get);
            }
        }
        return item;
    }
}
