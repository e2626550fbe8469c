package dev.nerode.server.privacy;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.nerode.format.text.Json;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.LogEntry;
import dev.nerode.server.answer.FeedbackVisibility;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.AssignmentVisibility;
import dev.nerode.server.assignment.Extension;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Sitting;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.SavedWork;
import dev.nerode.server.marks.Submission;
import jakarta.persistence.TypedQuery;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Writes all that the site holds about one account as JSON. It leaves out secrets, and shows a result only as far as the
 * person's own pages do, so that it gives away no verdict or hint.
 */
final class PersonalData {
    private static final int BATCH = 50;

    /** Each list of an account's rows, as the query that {@link #rows} takes. */
    private static final List<Map.Entry<String, String>> OF_THE_ACCOUNT = List.of(
            Map.entry("signIns", "expiresAt from BrowserSession where accountId = ?1 order by expiresAt"),
            Map.entry("passwordLinks", "expiresAt, mailedTo from AccessLink where accountId = ?1 order by expiresAt"),
            Map.entry("apiTokens", "label, createdAt, expiresAt from PersonalToken where accountId = ?1 order by id"),
            Map.entry(
                    "mail",
                    "kind, address, queuedAt, status from OutgoingMail"
                            + " where accountId = ?1 or memberId in (select m.id from Member m where m.accountId = ?1) order by id"),
            Map.entry(
                    "drafts", "page, savedAt, content from Draft where accountId = ?1 and characters > 0 order by id"),
            Map.entry(
                    "practice",
                    "exercise, variant, receivedAt, answerText as answer, fileName,"
                            + " verdict from PracticeAttempt where accountId = ?1 order by id"));

    private static final List<Map.Entry<String, String>> OF_A_MEMBER = List.of(
            Map.entry(
                    "details",
                    "name, email, username, studentNumber, canvasId,"
                            + " keycloakId, courseRole as role, onRoster, removed from Member"
                            + " where id = ?1 or mergedInto = ?1 order by mergedInto nulls first, id"),
            Map.entry(
                    "sections",
                    "s.name from Section s where s.id in (select p.sectionId from SectionStudent p where p.memberId = ?1)"
                            + " or s.id in (select p.sectionId from SectionAssistant p where p.memberId = ?1) order by s.name"),
            Map.entry("accommodations", "timeFactor, extraDays, since from Accommodation where memberId = ?1"),
            Map.entry(
                    "lmsCourses",
                    "c.title, x.launchedAt as lastOpenedAt from LmsMember x join LmsCourse c on c.id = x.lmsCourseId"
                            + " where x.memberId = ?1 order by x.id"));

    /** These take the assignment's id too. */
    private static final List<Map.Entry<String, String>> ON_AN_ASSIGNMENT = List.of(
            Map.entry(
                    "extensions",
                    "dueAt, extraAttempts, extraMinutes from Extension" + " where memberId = ?1 and assignmentId = ?2"),
            Map.entry(
                    "sittings",
                    "startedAt, seenAt as lastSeenAt from Sitting where memberId = ?1 and assignmentId = ?2"));

    private static final String SENT_TO_THE_LMS = "d.status, d.sentAt, d.takenPoints as points, d.takenMaximum as outOf"
            + " from Delivery d join LmsLink l on l.id = d.linkId where d.memberId = ?1 and l.assignmentId = ?2 order by d.id";

    /** These take an item's id too. */
    private static final List<Map.Entry<String, String>> ON_AN_ITEM = List.of(
            Map.entry("savedWork", "savedAt, content from SavedWork where memberId = ?1 and itemId = ?2"),
            Map.entry("receipts", "receivedAt from KeptReceipt where memberId = ?1 and itemId = ?2"));

    private final JsonGenerator json;
    private final ExerciseVersions versions;
    /** The log names marks, so it waits for any of the person's results in its course. */
    private final Set<Long> coursesWithholding = new HashSet<>();

    PersonalData(JsonGenerator json, ExerciseVersions versions) {
        this.json = json;
        this.versions = versions;
    }

    void write(Account account) throws IOException {
        Footprint footprint = Footprint.of(account);
        json.writeStartObject();
        json.writeStringField(
                "about",
                "All that this Nerode site holds about you. Passwords and tokens are stored only as digests,"
                        + " which are left out. Results that are withheld, and the log of their course, are added once they are out.");
        rows(
                "account",
                "login, name, siteRole as role, verifiedEmail, keycloakId,"
                        + " lmsSubject as lmsUserId, createdAt from Account where id = ?1",
                account.id);
        lists(OF_THE_ACCOUNT, account.id);
        json.writeArrayFieldStart("courses");
        for (Member member : footprint.memberships()) {
            course(CurrentMember.of(footprint.courseOf(member), member, account));
        }
        json.writeEndArray();
        log(new LogMentions(Optional.of(account), footprint.members(false)));
        json.writeEndObject();
    }

    private void course(CurrentMember current) throws IOException {
        json.writeStartObject();
        json.writeStringField("title", current.course().title);
        json.writeStringField("term", current.course().term);
        lists(OF_A_MEMBER, current.member().id);
        json.writeArrayFieldStart("assignments");
        for (Assignment assignment : Assignment.of(current.course().id)) {
            assignment(current, assignment);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** A draft may hold their work from when it was published, so it is there without its titles. */
    private void assignment(CurrentMember current, Assignment assignment) throws IOException {
        long memberId = current.member().id;
        List<Item> items = Item.list(
                "from Item i where i.assignmentId = ?2 and (exists (select 1 from Mark k where k.memberId = ?1 and k.itemId = i.id)"
                        + " or exists (select 1 from SavedWork w where w.memberId = ?1 and w.itemId = i.id)"
                        + " or exists (select 1 from KeptReceipt r where r.memberId = ?1 and r.itemId = i.id)) order by i.place, i.id",
                memberId,
                assignment.id);
        if (items.isEmpty()
                && Extension.of(assignment.id, memberId).isEmpty()
                && Sitting.of(assignment.id, memberId).isEmpty()) {
            return;
        }
        AssignmentVisibility visible = AssignmentVisibility.of(current, assignment, assignment.termsFor(memberId));
        json.writeStartObject();
        json.writeStringField("title", assignment.draft && !current.staff() ? "(not published)" : assignment.title);
        json.writeBooleanField("resultsWithheld", !visible.results());
        lists(ON_AN_ASSIGNMENT, memberId, assignment.id);
        if (visible.results()) {
            rows("sentToTheLms", SENT_TO_THE_LMS, memberId, assignment.id);
        } else {
            coursesWithholding.add(assignment.courseId);
        }
        json.writeArrayFieldStart("exercises");
        for (Item item : items) {
            // An override can make a mark for someone who has not answered, and must not show that way.
            if (visible.results()
                    || Submission.countOf(memberId, item.id) > 0
                    || SavedWork.of(memberId, item.id).isPresent()) {
                exercise(memberId, assignment, item, visible);
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void exercise(long memberId, Assignment assignment, Item item, AssignmentVisibility visible)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("title", visible.exercises() ? versions.title(item.versionId) : "(not shown)");
        lists(ON_AN_ITEM, memberId, item.id);
        if (visible.results()) {
            json.writeObjectField("outOf", item.points);
            rows(
                    "marks",
                    "earned, late, attemptsUsed, overridePoints as override,"
                            + " overrideReason from Mark where memberId = ?1 and itemId = ?2",
                    memberId,
                    item.id);
            rows(
                    "notices",
                    "createdAt, message from Notice where memberId = ?1 and itemId = ?2 order by id",
                    memberId,
                    item.id);
        }
        FeedbackVisibility feedback = visible.feedback(
                assignment, versions.family(item.versionId).first(), Mark.of(memberId, item.id).attemptsUsed);
        json.writeArrayFieldStart("answers");
        List<Submission> batch = List.of();
        do {
            long after = batch.isEmpty() ? 0 : batch.get(batch.size() - 1).id;
            batch = Submission.<Submission>find(
                            "memberId = ?1 and itemId = ?2 and id > ?3 order by id", memberId, item.id, after)
                    .range(0, BATCH - 1)
                    .list();
            for (Submission submission : batch) {
                answer(submission, feedback);
            }
            Submission.getEntityManager().clear();
        } while (batch.size() == BATCH);
        json.writeEndArray();
        json.writeEndObject();
    }

    private void answer(Submission submission, FeedbackVisibility feedback) throws IOException {
        json.writeStartObject();
        json.writeObjectField("receivedAt", submission.receivedAt);
        json.writeStringField("answer", submission.answerText);
        json.writeStringField("fileName", submission.fileName);
        json.writeStringField("variant", submission.variant);
        json.writeBooleanField("handedInForYou", submission.automatic);
        json.writeObjectField(
                "result",
                feedback.of(submission.grade())
                        .map(shown -> shown.writeTo(Json.object()))
                        .orElse(null));
        if (!feedback.withheld()) {
            json.writeObjectField("credit", submission.credit);
            json.writeStringField("review", submission.reviewNote);
            json.writeStringField(
                    "comment", submission.note().map(note -> note.remark).orElse(""));
            rows(
                    "earlierGrades",
                    "verdict, credit, replacedAt from EarlierGrade where submissionId = ?1 order by id",
                    submission.id);
            rows(
                    "regradeRequests",
                    "askedAt, message, repliedAt, reply from RegradeRequest where submissionId = ?1",
                    submission.id);
        }
        json.writeEndObject();
    }

    /** What they did as staff to someone else's marks is that person's data, so only its time is given. */
    private void log(LogMentions mentions) throws IOException {
        json.writeArrayFieldStart("log");
        for (LogEntry entry : mentions.about()) {
            if (!coursesWithholding.contains(entry.courseId)) {
                json.writeObject(Json.object()
                        .put("at", entry.happenedAt.toString())
                        .put("by", entry.actorName)
                        .put("entry", entry.description));
            }
        }
        json.writeEndArray();
        json.writeObjectField(
                "timesOfYourOtherLogEntries",
                mentions.others().stream().map(entry -> entry.happenedAt).toList());
    }

    private void lists(List<Map.Entry<String, String>> queries, Long... ids) throws IOException {
        for (Map.Entry<String, String> query : queries) {
            rows(query.getKey(), query.getValue(), ids);
        }
    }

    /** Writes a query's rows as a list of objects. Each key is the last word of its column: its name, or its alias. */
    private void rows(String key, String columnsAndSource, Long... ids) throws IOException {
        List<String> keys = Arrays.stream(columnsAndSource
                        .substring(0, columnsAndSource.indexOf(" from "))
                        .split(",", -1))
                .map(column -> column.replaceFirst(".*\\W", ""))
                .toList();
        TypedQuery<Object[]> query =
                Account.getEntityManager().createQuery("select " + columnsAndSource, Object[].class);
        for (int i = 0; i < ids.length; i++) {
            query.setParameter(i + 1, ids[i]);
        }
        json.writeArrayFieldStart(key);
        for (Object[] row : query.getResultList()) {
            json.writeStartObject();
            for (int i = 0; i < row.length; i++) {
                json.writeObjectField(keys.get(i), row[i]);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
