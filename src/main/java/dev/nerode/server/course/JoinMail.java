package dev.nerode.server.course;

import static java.util.Objects.requireNonNull;

import dev.nerode.server.account.Account;
import dev.nerode.server.mail.Letter;
import dev.nerode.server.mail.LetterWriter;
import dev.nerode.server.mail.MailKind;
import dev.nerode.server.mail.MailedLink;
import dev.nerode.server.mail.Outbox;
import dev.nerode.server.mail.OutgoingMail;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * With mail on, the code admits only those who have shown that they read an address. They give the address first, and
 * the mailed link then leads to signing up or signing in. So the link is tied to no account that a stranger could have
 * prepared, and only the address's owner learns whether it has a place or an account.
 */
@ApplicationScoped
public class JoinMail implements LetterWriter {
    private final Outbox outbox;
    private final Site site;

    JoinMail(Outbox outbox, Site site) {
        this.outbox = outbox;
        this.site = site;
    }

    /**
     * Runs the same statements for any address. The account and the place are looked up only so that the row is
     * deleted with them.
     */
    @Transactional
    void request(long courseId, String address, @Nullable Long askedBy) {
        OutgoingMail mail = OutgoingMail.of(MailKind.JOIN, address);
        mail.courseId = courseId;
        mail.askedBy = askedBy;
        mail.accountId = Account.find("verifiedEmail = ?1 or login = ?1", address)
                .<Account>firstResultOptional()
                .map(account -> account.id)
                .orElse(askedBy);
        mail.memberId = Member.find("courseId = ?1 and (email = ?2 or username = ?2)", courseId, address)
                .<Member>firstResultOptional()
                .map(member -> member.id)
                .orElse(null);
        outbox.queue(mail, address);
    }

    /** The link ends with the code that it was asked for by. */
    static MailedLink open(String token) {
        return MailedLink.open(MailKind.JOIN, token)
                .filter(link -> !courseOf(link).archived && link.issuedFor.equals(courseOf(link).joinCode))
                .orElseThrow(JoinMail::spent);
    }

    static Refusal spent() {
        return new Refusal(
                410,
                "This link no longer works",
                "If you have joined by it, sign in. Otherwise enter the course's code again, and you get a new link.");
    }

    static Course courseOf(MailedLink link) {
        return Course.withId(requireNonNull(link.mail().courseId));
    }

    @Override
    public MailKind kind() {
        return MailKind.JOIN;
    }

    @Override
    public Optional<Letter> write(OutgoingMail mail) {
        Course course = Course.withId(requireNonNull(mail.courseId));
        if (course.joinCode == null || course.archived) {
            return Optional.empty();
        }
        String title = Letter.line(course.title);
        String link = site.address() + "/join/" + MailedLink.issue(mail, course.joinCode);
        return Optional.of(new Letter("Your link to join " + title, """
                To join "%s" on Nerode, open this link within a day:

                %s

                It lets you create an account, or use the one that you have.
                Do not pass it on: whoever opens it can join under your address.

                If you did not ask for it, ignore this mail.
                """.formatted(title, link)));
    }
}
