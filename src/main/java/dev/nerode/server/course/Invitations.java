package dev.nerode.server.course;

import dev.nerode.format.lms.Directory;
import dev.nerode.format.lms.Person;
import dev.nerode.format.text.Spreadsheet;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.mail.MailKind;
import dev.nerode.server.mail.Outbox;
import dev.nerode.server.mail.OutgoingMail;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Site;
import jakarta.enterprise.context.RequestScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An instructor's invitations to the course's free places: by mail, or as a file of personal links. */
@RequestScoped
public class Invitations {
    /**
     * What a request did.
     *
     * @param held the mails that a rate limit did not allow
     */
    public record Outcome(int added, int queued, int held) {
        public boolean isNothing() {
            return added == 0 && queued == 0 && held == 0;
        }
    }

    private static final int ROLE_COLUMN = 4;

    private final CurrentMember current;
    private final CurrentUser user;
    private final People people;
    private final Outbox outbox;
    private final Site site;
    private final SectionFilter sections;

    Invitations(
            CurrentMember current, CurrentUser user, People people, Outbox outbox, Site site, SectionFilter sections) {
        this.sections = sections;
        this.current = current;
        this.user = user;
        this.people = people;
        this.outbox = outbox;
        this.site = site;
    }

    /** A place whose mail is still waiting gets no second one, so pressing a button twice does no harm. */
    @Transactional
    Outcome mail(Predicate<Invitee> chosen) {
        long courseId = Course.locked(current.course().id).id;
        List<OutgoingMail> mails = Invitee.in(courseId, sections.scope()).stream()
                .filter(invitee -> invitee.canBeMailed() && chosen.test(invitee))
                .map(this::mailTo)
                .toList();
        int queued = outbox.queueAll(mails);
        if (queued > 0) {
            current.log("Asked for " + Sentences.counted(queued, "invitation") + " to be mailed.");
        }
        return new Outcome(0, queued, mails.size() - queued);
    }

    private OutgoingMail mailTo(Invitee invitee) {
        OutgoingMail mail = OutgoingMail.of(MailKind.INVITATION, invitee.address());
        mail.memberId = invitee.place().id;
        mail.courseId = invitee.place().courseId;
        mail.askedBy = user.account().id;
        return mail;
    }

    /** Adds all of them or none, and invites them if mail is on. Those who are assistants already stay as they are. */
    @Transactional
    Outcome addAssistants(AddressList pasted) {
        Directory<Member> members = new Directory<>(Member.all(Course.locked(current.course().id).id), Member::person);
        List<AddressList.Fault> faults = new ArrayList<>(pasted.faults());
        List<Person> newcomers = new ArrayList<>();
        for (AddressList.Entry entry : pasted.entries()) {
            List<Member> known = members.matching(entry.person());
            if (known.isEmpty()) {
                newcomers.add(entry.person());
            }
            known.stream()
                    .flatMap(member -> obstacle(member).stream())
                    .forEach(reason -> faults.add(new AddressList.Fault(entry.line(), reason)));
        }
        if (!faults.isEmpty()) {
            throw Refusal.invalid("Nobody was added.\n" + AddressList.describe(faults));
        }
        newcomers.forEach(person -> people.add(person, CourseRole.ASSISTANT));
        if (!outbox.enabled()) {
            return new Outcome(newcomers.size(), 0, 0);
        }
        Set<String> addresses =
                pasted.entries().stream().map(entry -> entry.person().email()).collect(Collectors.toSet());
        Outcome mailed = mail(invitee -> invitee.lacksMail() && addresses.contains(invitee.address()));
        return new Outcome(newcomers.size(), mailed.queued(), mailed.held());
    }

    /** A pasted list never raises anyone's rights, since a student's address may have slipped into it. */
    private static Optional<String> obstacle(Member member) {
        if (member.removed) {
            return Optional.of(member.label() + " was removed from the course. Restore them under People.");
        }
        return member.courseRole == CourseRole.ASSISTANT
                ? Optional.empty()
                : Optional.of(member.label() + " is in the course as " + Markup.lower(member.courseRole)
                        + ". Change their role under People.");
    }

    /**
     * A CSV file with a new link for each free place. Links from an earlier file end, and mailed ones do not.
     *
     * @param withStaff without it, the file has the first release's columns
     */
    @Transactional
    String links(boolean withStaff) {
        List<Member> places = Invitee.freePlaces(Course.locked(current.course().id).id, sections.scope()).stream()
                .filter(place -> withStaff || place.courseRole == CourseRole.STUDENT)
                .toList();
        StringBuilder csv = new StringBuilder(
                row(List.of("Name", "Email", "Username", "Student number", "Role", "Link"), withStaff));
        for (Member place : places) {
            csv.append(row(
                    List.of(
                            place.name,
                            place.email,
                            place.username,
                            place.studentNumber,
                            Markup.lower(place.courseRole),
                            site.address() + People.invite(place)),
                    withStaff));
        }
        current.log("Downloaded " + Sentences.counted(places.size(), "personal link") + ".");
        return csv.toString();
    }

    private static String row(List<String> cells, boolean withRole) {
        return Spreadsheet.row(IntStream.range(0, cells.size())
                .filter(column -> withRole || column != ROLE_COLUMN)
                .mapToObj(column -> Spreadsheet.text(cells.get(column)))
                .toList());
    }
}
