package dev.nerode.server.marks;

import dev.nerode.server.account.FailedSignIn;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Sitting;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import dev.nerode.theory.input.Text;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Starts students' clocks, and keeps their work in progress. Each call locks only that student, as an answer does. */
@ApplicationScoped
public class Sittings {
    private static final int TRIES = 8;
    private static final Duration WINDOW = Duration.ofMinutes(5);

    /**
     * One save of an exercise's form.
     *
     * @param page the same for all saves from one load of the page
     * @param knownUntil the page has seen whatever was saved before this
     */
    public record Save(String content, String page, Instant knownUntil, Instant receivedAt) {}

    private final Ledger ledger;

    Sittings(Ledger ledger) {
        this.ledger = ledger;
    }

    /**
     * Returns the member's terms once they have started. Starting again changes nothing, except that someone whose
     * answers are trials may begin anew when their time is over. Refuses with 403 without the right code, with 429
     * after too many wrong ones, and with 409 outside the member's time.
     */
    public Terms start(CurrentMember current, long assignmentId, @Nullable String code) {
        return ledger.forMember(
                        current.member().id,
                        member -> start(member, Assignment.seenFrom(current, assignmentId), code, current.time()))
                .orElseThrow(
                        () -> new Refusal(403, "Not started", "That is not the access code. Check it and try again."));
    }

    /** Empty for a wrong code, since a refusal would roll back the count of tries. */
    private static Optional<Terms> start(Member member, Assignment assignment, @Nullable String code, CourseTime time) {
        Terms terms = assignment.termsFor(member.id);
        if (terms.startedAt().isPresent() && !terms.mayStart(member.courseRole)) {
            return Optional.of(terms);
        }
        Instant now = Instant.now().truncatedTo(ChronoUnit.MICROS);
        terms.with(Optional.empty()).outOfTime(now, time).ifPresent(reason -> {
            throw new Refusal(409, "Not started", reason);
        });
        if (!terms.needsStart()) {
            return Optional.of(terms);
        }
        if (assignment.accessCode != null && !admits(member, assignment.id, assignment.accessCode, code)) {
            return Optional.empty();
        }
        Sitting sitting = Sitting.of(assignment.id, member.id).orElseGet(Sitting::new);
        sitting.assignmentId = assignment.id;
        sitting.memberId = member.id;
        sitting.startedAt = now;
        sitting.seenAt = now;
        sitting.persist();
        return Optional.of(terms.with(Optional.of(sitting)));
    }

    /** Wrong tries count against one member and one code, so nobody locks out a classmate, and a new code starts afresh. */
    private static boolean admits(Member member, long assignmentId, String code, @Nullable String typed) {
        String guess = comparable(Objects.toString(typed, ""));
        if (guess.isEmpty()) {
            throw new Refusal(403, "Not started", "This assignment needs its access code. Staff will tell it to you.");
        }
        FailedSignIn failure = new FailedSignIn();
        failure.bucket = Secrets.digest("access code " + assignmentId + " " + member.id + " " + code);
        if (failure.triesSince(Instant.now().minus(WINDOW)) >= TRIES) {
            throw new Refusal(
                    429,
                    "Too many tries",
                    "There have been too many wrong codes. Wait " + WINDOW.toMinutes()
                            + " minutes, and tell the staff.");
        }
        if (Secrets.same(comparable(code), guess)) {
            return true;
        }
        failure.persist();
        return false;
    }

    /** A code is copied from a board, so neither its case nor its spaces matter. */
    private static String comparable(String code) {
        return Text.tidy(code).replaceAll("\\s", "").toLowerCase(Locale.ROOT);
    }

    /**
     * Refuses with 409 outside the member's time.
     *
     * @return false, with nothing saved, if that would replace work from another page that this one has not seen
     */
    public boolean save(CurrentMember current, long assignmentId, long itemId, Save save) {
        String page = Secrets.digest(save.page());
        return ledger.forMember(current.member().id, member -> {
            Assignment assignment = Assignment.in(member.courseId, assignmentId);
            Terms terms = assignment.termsFor(member.id);
            if (terms.startedAt().isEmpty()) {
                throw new Refusal(409, "Not saved", "Work is saved only in an assignment that you have started.");
            }
            terms.outOfTime(save.receivedAt(), current.time()).ifPresent(reason -> {
                throw new Refusal(409, "Not saved", reason);
            });
            SavedWork work =
                    SavedWork.of(member.id, Item.in(assignment, itemId).id).orElseGet(SavedWork::new);
            Instant receivedAt = save.receivedAt().truncatedTo(ChronoUnit.MICROS);
            if (work.isPersistent()
                    && !work.pageKey.equals(page)
                    && !work.savedAt.isBefore(save.knownUntil())
                    && !work.content.equals(save.content())) {
                return false;
            }
            // Of two saves from one page that were under way at once, the one that arrived later stays.
            if (!receivedAt.isBefore(work.savedAt)) {
                work.memberId = member.id;
                work.itemId = itemId;
                work.content = save.content();
                work.pageKey = page;
                work.savedAt = receivedAt;
                work.pending = true;
                work.persist();
            }
            return true;
        });
    }

    /** Of two starts the earlier stays, so that a merge gives no fresh clock. Needs both members' locks. */
    static void move(long fromMember, long toMember) {
        for (Sitting moving : Sitting.<Sitting>list("memberId", fromMember)) {
            Sitting kept = Sitting.of(moving.assignmentId, toMember).orElse(moving);
            kept.memberId = toMember;
            kept.startedAt = Collections.min(List.of(kept.startedAt, moving.startedAt));
            if (kept.id != moving.id) {
                moving.delete();
            }
        }
        SavedWork.move(fromMember, toMember);
    }
}
