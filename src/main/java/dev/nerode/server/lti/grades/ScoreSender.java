package dev.nerode.server.lti.grades;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.account.Account;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.background.BackgroundJobs;
import dev.nerode.server.course.Member;
import dev.nerode.server.lti.Claims;
import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.lti.OneTimeToken;
import dev.nerode.server.lti.registration.LtiServices;
import dev.nerode.server.lti.registration.Platform;
import dev.nerode.server.lti.registration.PlatformLease;
import dev.nerode.server.lti.roster.LmsCourse;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.web.Secrets;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Takes the outbox to the LMS. Each mark is read, and stamped, at the moment of sending. */
@ApplicationScoped
public class ScoreSender {
    private static final String TYPE = "application/vnd.ims.lis.";
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    /** Moodle compares whole seconds, against its own clock. */
    private static final Duration BETWEEN_POSTS = Duration.ofSeconds(2);

    /** Long enough for a token and a post, twice. After a crash, other nodes wait this long. */
    private static final Duration LEASE = LmsClient.TIMEOUT.multipliedBy(4).plusSeconds(5);

    /** Then the next platform has its turn. */
    private static final Duration TURN = Duration.ofSeconds(5);

    private static final long LONGEST_WAIT_SECONDS = 900;
    private static final int MOST_CONFLICTS = 6;

    private record Score(
            Delivery delivery,
            LmsLink link,
            LmsCourse course,
            String title,
            String subject,
            BigDecimal points,
            BigDecimal maximum,
            Optional<Instant> submittedAt) {}

    /** {@code pause} holds back all of the platform's calls. */
    private record Outcome(Delivery.Status status, String remark, boolean conflict, Duration pause) {
        Outcome(Delivery.Status status, String remark) {
            this(status, remark, false, Duration.ZERO);
        }
    }

    private final String node = Secrets.newToken();
    private final LtiServices services;

    private final BackgroundJobs background;

    ScoreSender(LtiServices services, BackgroundJobs background) {
        this.services = services;
        this.background = background;
    }

    void start(@Observes StartupEvent event) {
        background.repeat("Sending marks to the LMS", Duration.ofSeconds(1), this::work);
        background.repeat("Forgetting old launches", Duration.ofMinutes(10), this::forgetWhatHasExpired);
    }

    private void work() {
        List<Platform> platforms = QuarkusTransaction.requiringNew()
                .call(() -> Platform.list(
                        "from Platform p where p.enabled and exists (select 1 from Delivery d where d.platformId = p.id and d.status = ?1 and d.dueAt <= ?2)",
                        Delivery.Status.WAITING,
                        Instant.now()));
        for (Platform platform : platforms) {
            Instant end = Instant.now().plus(TURN);
            Duration pause = Duration.ZERO;
            while (pause.isZero()
                    && !background.stopping()
                    && Instant.now().isBefore(end)
                    && PlatformLease.take(platform.id, node, LEASE)) {
                Optional<Score> score = QuarkusTransaction.requiringNew().call(() -> next(platform));
                if (score.isEmpty()) {
                    break;
                }
                Outcome outcome = deliver(platform, score.get());
                QuarkusTransaction.requiringNew().run(() -> settle(score.get().delivery(), outcome));
                pause = outcome.pause();
            }
            PlatformLease.release(platform.id, node, Instant.now().plus(pause));
        }
    }

    @Transactional
    void forgetWhatHasExpired() {
        OneTimeToken.delete("expiresAt < ?1", Instant.now());
    }

    /** The revision is read before the mark, so the mark is at least that new. */
    private static Optional<Score> next(Platform platform) {
        Instant now = Instant.now();
        return Delivery.find(
                        "platformId = ?1 and status = ?2 and dueAt <= ?3 and sentAt < ?4 order by dueAt",
                        platform.id,
                        Delivery.Status.WAITING,
                        now,
                        now.minus(BETWEEN_POSTS))
                .<Delivery>firstResultOptional()
                .map(delivery -> {
                    Delivery.update("sentAt = ?1 where id = ?2", now, delivery.id);
                    LmsLink link = LmsLink.findById(delivery.linkId);
                    Assignment assignment = Assignment.findById(link.assignmentId);
                    List<Item> items = assignment.items();
                    List<Long> ids = items.stream().map(item -> item.id).toList();
                    BigDecimal points =
                            Mark.<Mark>list("memberId = ?1 and itemId in ?2", delivery.memberId, ids).stream()
                                    .flatMap(mark -> mark.points().stream())
                                    .reduce(BigDecimal.ZERO, BigDecimal::add);
                    Member member = Member.findById(delivery.memberId);
                    return new Score(
                            delivery,
                            link,
                            LmsCourse.findById(link.lmsCourseId),
                            assignment.title,
                            requireNonNull(Account.withId(requireNonNull(member.accountId)).lmsSubject),
                            points,
                            Item.total(items),
                            submittedAt(delivery.memberId, ids, assignment));
                });
    }

    /**
     * When the student's latest graded answer was received. A late one that raised no mark does not make the work late.
     */
    private static Optional<Instant> submittedAt(long member, List<Long> items, Assignment assignment) {
        boolean late = Mark.count("memberId = ?1 and itemId in ?2 and late", member, items) > 0;
        Terms terms = assignment.termsFor(member);
        return Optional.ofNullable(Submission.getEntityManager()
                .createQuery(
                        "select max(receivedAt) from Submission where memberId = ?1 and itemId in ?2 and credit is not null and receivedAt <= ?3",
                        Instant.class)
                .setParameter(1, member)
                .setParameter(2, items)
                .setParameter(3, late ? Instant.now() : terms.dueAt())
                .getSingleResult());
    }

    private Outcome deliver(Platform platform, Score score) {
        if (!score.course().offers(LtiServices.SCORE)
                || (score.link().columnUrl.isEmpty()
                        && !(score.course().offers(LtiServices.COLUMNS)
                                && !score.course().columnsUrl.isEmpty()))) {
            return new Outcome(
                    Delivery.Status.REFUSED,
                    "The LMS offers no grade column for this link. Allow the tool to send grades there, and open the link again.");
        }
        if (score.maximum().signum() == 0) {
            return new Outcome(Delivery.Status.REFUSED, "The assignment is worth no points.");
        }
        try {
            String column =
                    score.link().columnUrl.isEmpty() ? findOrMakeColumn(platform, score) : score.link().columnUrl;
            LmsClient.Reply reply = services.post(
                    platform, LtiServices.SCORE, below(column, "/scores"), TYPE + "v1.score+json", () -> body(score));
            return reply.status() / 100 == 2
                    ? new Outcome(Delivery.Status.DELIVERED, overruled(platform, score, column))
                    : failure(reply, score.delivery());
        } catch (LmsClient.Failure e) {
            return new Outcome(Delivery.Status.WAITING, String.valueOf(e.getMessage()));
        }
    }

    private static Outcome failure(LmsClient.Reply reply, Delivery delivery) {
        String body = reply.body().toLowerCase(Locale.ROOT);
        if (reply.status() == 409 || (reply.status() == 400 && body.contains("timestamp"))) {
            return delivery.conflicts + 1 < MOST_CONFLICTS
                    ? new Outcome(
                            Delivery.Status.WAITING,
                            "The LMS took the score for an old one. It will be sent with a new time.",
                            true,
                            Duration.ZERO)
                    : new Outcome(
                            Delivery.Status.REFUSED,
                            "The LMS keeps taking the score for an old one. Its clock is probably ahead of this server's.");
        }
        if (reply.status() == 429 || (reply.status() == 403 && body.contains("rate limit"))) {
            long seconds = reply.headers()
                    .firstValue("Retry-After")
                    .filter(value -> value.matches("\\d{1,6}"))
                    .map(Long::parseLong)
                    .orElse(2L);
            return new Outcome(
                    Delivery.Status.WAITING,
                    "The LMS asked us to slow down.",
                    false,
                    Duration.ofSeconds(Math.min(seconds, LONGEST_WAIT_SECONDS)));
        }
        boolean passing = reply.status() >= 500 || List.of(401, 408).contains(reply.status());
        return new Outcome(
                passing ? Delivery.Status.WAITING : Delivery.Status.REFUSED,
                reply.summary()
                        + (reply.status() == 400 && body.isBlank()
                                ? " Moodle says so for someone who is not a student of the course."
                                : ""));
    }

    /** Always final and with a score: anything less erases the grade. */
    private static JsonNode body(Score score) {
        ObjectNode json = Json.object()
                .put("userId", score.subject())
                .put("scoreGiven", score.points())
                .put("scoreMaximum", score.maximum())
                .put("activityProgress", "Completed")
                .put("gradingProgress", "FullyGraded")
                .put("timestamp", STAMP.format(Instant.now()));
        // Canvas would count each post against its own limit on attempts.
        ObjectNode canvas =
                json.putObject("https://canvas.instructure.com/lti/submission").put("new_submission", false);
        score.submittedAt().map(STAMP::format).ifPresent(time -> {
            json.putObject("submission").put("submittedAt", time);
            canvas.put("submitted_at", time);
        });
        return json;
    }

    /** Creating a column twice makes two, so it is looked for first. */
    private String findOrMakeColumn(Platform platform, Score score) {
        String resource = LmsLink.resourceId(score.link().assignmentId);
        String columns = score.course().columnsUrl;
        JsonNode column = services
                .pages(
                        platform,
                        LtiServices.COLUMNS,
                        LmsClient.withQuery(columns, Map.of("resource_id", resource)),
                        TYPE + "v2.lineitemcontainer+json")
                .stream()
                .flatMap(JsonNode::valueStream)
                .filter(found -> found.path("resourceId").asText().equals(resource))
                .findFirst()
                .orElseGet(() -> services.post(
                                platform,
                                LtiServices.COLUMNS,
                                columns,
                                TYPE + "v2.lineitem+json",
                                () -> Json.object()
                                        .put("label", score.title())
                                        .put("scoreMaximum", score.maximum())
                                        .put("resourceId", resource))
                        .json());
        String address = LmsCourse.fresh(Claims.text(column.path("id")), "");
        QuarkusTransaction.requiringNew()
                .run(() -> LmsLink.update("columnUrl = ?1 where id = ?2 and columnUrl = ''", address, score.link().id));
        if (!PlatformLease.take(platform.id, node, LEASE)) {
            throw new LmsClient.Failure("Finding the column took too long.");
        }
        return address;
    }

    /**
     * Moodle takes a score with 200 and keeps a teacher's own grade over it. This is only a courtesy, so it may fail.
     */
    private String overruled(Platform platform, Score score, String column) {
        try {
            return !score.course().offers(LtiServices.RESULTS)
                    ? ""
                    : services.get(
                                    platform,
                                    LtiServices.RESULTS,
                                    LmsClient.withQuery(below(column, "/results"), Map.of("user_id", score.subject())),
                                    TYPE + "v2.resultcontainer+json")
                            .json()
                            .valueStream()
                            .filter(result -> Claims.text(result.path("userId")).equals(score.subject())
                                    && result.path("resultScore").isNumber()
                                    && result.path("resultMaximum").asDouble() > 0)
                            .filter(result ->
                                    Math.abs(result.path("resultScore").asDouble()
                                                            / result.path("resultMaximum")
                                                                    .asDouble()
                                                    - score.points().doubleValue()
                                                            / score.maximum().doubleValue())
                                            > 0.005)
                            .map(result -> "The LMS shows "
                                    + result.path("resultScore").asDouble() + " of "
                                    + result.path("resultMaximum").asDouble()
                                    + " instead. It was probably changed or penalised there.")
                            .findFirst()
                            .orElse("");
        } catch (LmsClient.Failure e) {
            return "";
        }
    }

    /** In the path, before any query. */
    private static String below(String address, String suffix) {
        int query = address.contains("?") ? address.indexOf('?') : address.length();
        return address.substring(0, query).replaceFirst("/+$", "") + suffix + address.substring(query);
    }

    /** If the mark has changed meanwhile, it stays waiting. */
    private static void settle(Delivery delivery, Outcome outcome) {
        long wait = Math.min(
                LONGEST_WAIT_SECONDS,
                BETWEEN_POSTS.toSeconds() << Math.min(delivery.failures / 2 + delivery.conflicts / 2, 10));
        Delivery.update(
                "status = ?1, remark = ?2, failures = failures + 1, conflicts = conflicts + ?3, dueAt = ?4 where id = ?5 and revision = ?6",
                outcome.status(),
                outcome.remark(),
                outcome.conflict() ? 1 : 0,
                Instant.now().plusSeconds(wait),
                delivery.id,
                delivery.revision);
        Delivery.update("sentAt = ?1 where id = ?2", Instant.now(), delivery.id);
    }
}
