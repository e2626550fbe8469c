package dev.nerode.server.course;

import dev.nerode.server.mail.MailKind;
import dev.nerode.server.mail.MailedLink;
import dev.nerode.server.mail.OutgoingMail;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A free place, and how its invitation by mail stands. */
public record Invitee(Member place, State state, Optional<OutgoingMail> mail) {
    /** Those that need the instructor come first. */
    public enum State {
        FAILED("failed", "different"),
        NO_ADDRESS("no address", "undecided"),
        NOT_MAILED("not mailed", ""),
        WAITING("waiting", "undecided"),
        SENT("sent", "equal");

        public final String label;
        public final String tone;

        State(String label, String tone) {
            this.label = label;
            this.tone = tone;
        }
    }

    /** Staff first, and then by name. It takes three queries for any number of places. */
    static List<Invitee> in(long courseId, StudentScope scope) {
        Map<Long, OutgoingMail> latest = new HashMap<>();
        OutgoingMail.<OutgoingMail>list("courseId = ?1 and kind = ?2 order by id", courseId, MailKind.INVITATION)
                .forEach(mail -> latest.put(mail.memberId, mail));
        Map<Long, String> linkedRoles = new HashMap<>();
        MailedLink.ofCourse(courseId).stream()
                .sorted(Comparator.comparing(link -> link.expiresAt))
                .forEach(link -> linkedRoles.put(link.mailId, link.issuedFor));
        return freePlaces(courseId, scope).stream()
                .map(place -> of(place, Optional.ofNullable(latest.get(place.id)), linkedRoles))
                .toList();
    }

    /** A section has only its students. */
    static List<Member> freePlaces(long courseId, StudentScope scope) {
        return Member.list(
                "from Member m where courseId = ?1 and accountId is null and not removed and "
                        + scope.coversAmongAll("m")
                        + " order by " + MemberPage.STAFF_FIRST + ", m.id",
                courseId);
    }

    /** A mail whose link no longer works counts as none. */
    private static Invitee of(Member place, Optional<OutgoingMail> latest, Map<Long, String> linkedRoles) {
        String address = InvitationMail.addressOf(place);
        Optional<OutgoingMail> mail = latest.filter(found -> found.address.equals(address))
                .filter(found -> found.status != OutgoingMail.Status.SENT
                        || place.courseRole.name().equals(linkedRoles.get(found.id)));
        State state = mail.map(found -> switch (found.status) {
                    case WAITING -> State.WAITING;
                    case SENT -> State.SENT;
                    case FAILED -> State.FAILED;
                    case DROPPED -> State.NOT_MAILED;
                })
                .orElse(address.isEmpty() ? State.NO_ADDRESS : State.NOT_MAILED);
        return new Invitee(place, state, mail);
    }

    public String address() {
        return InvitationMail.addressOf(place);
    }

    /** Whether it has an address, and no mail on its way. */
    public boolean canBeMailed() {
        return lacksMail() || state == State.SENT;
    }

    public boolean lacksMail() {
        return state == State.NOT_MAILED || state == State.FAILED;
    }

    public String problem() {
        return mail.map(found -> found.problem).orElse("");
    }

    public Optional<Instant> sentAt() {
        return mail.filter(found -> state == State.SENT).map(found -> found.dueAt);
    }
}
