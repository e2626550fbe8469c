package dev.nerode.server.course;

import static java.util.Objects.requireNonNull;

import dev.nerode.server.account.Account;
import dev.nerode.server.mail.Letter;
import dev.nerode.server.mail.LetterWriter;
import dev.nerode.server.mail.MailKind;
import dev.nerode.server.mail.MailedLink;
import dev.nerode.server.mail.OutgoingMail;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Site;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** The mail that carries a personal link to the address of a free place. */
@ApplicationScoped
public class InvitationMail implements LetterWriter {
    private final Site site;

    InvitationMail(Site site) {
        this.site = site;
    }

    /** Empty if the place has none. Some rosters give the address as the username. */
    static String addressOf(Member place) {
        return place.email.isEmpty() && place.username.contains("@") ? place.username : place.email;
    }

    /** The place that a mailed link opens. The link ends when the place gets another address or another role. */
    static Optional<Member> placeOf(MailedLink link) {
        return freePlace(link.mail()).filter(place -> link.issuedFor.equals(place.courseRole.name()));
    }

    private static Optional<Member> freePlace(OutgoingMail mail) {
        return Member.find("id = ?1 and accountId is null and not removed", mail.memberId)
                .<Member>firstResultOptional()
                .filter(place -> addressOf(place).equals(mail.address));
    }

    @Override
    public MailKind kind() {
        return MailKind.INVITATION;
    }

    @Override
    public Optional<Letter> write(OutgoingMail mail) {
        Course course = Course.withId(requireNonNull(mail.courseId));
        return freePlace(mail)
                .filter(place -> !course.archived)
                .map(place -> letter(
                        course,
                        place,
                        mail.askedBy == null ? "An instructor" : Account.withId(mail.askedBy).name,
                        site.address() + "/invitation/" + MailedLink.issue(mail, place.courseRole.name())));
    }

    static Letter letter(Course course, Member place, String inviter, String link) {
        String title = Letter.line(course.titleWithTerm());
        return new Letter("Your invitation to " + title, """
                Hello%s,

                %s invites you to "%s" as %s.
                The course uses Nerode for its exercises. To join, open this link within %s days:

                %s

                The link is yours alone. Do not pass it on: whoever opens it first takes your place.
                """.formatted(
                        place.name.equals(place.person().key()) ? "" : " " + Letter.line(place.name),
                        Letter.line(inviter),
                        title,
                        (place.courseRole.isStaff() ? "an " : "a ") + Markup.lower(place.courseRole),
                        MailKind.INVITATION.linkLifetime().toDays(),
                        link));
    }
}
