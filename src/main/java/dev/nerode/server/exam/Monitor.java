package dev.nerode.server.exam;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.assignment.Allowances;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.ClassTerms;
import dev.nerode.server.assignment.Results;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.SectionFilter;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.web.Markup;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where each student stands in a running assignment. It takes a few queries, whatever the size of the class. */
public record Monitor(
        Assignment assignment, Terms terms, boolean narrowed, int exercises, List<Line> lines, Instant readAt) {
    private static final int NAMED = 20;

    /** A browser lets a tab in the background report only once a minute. */
    private static final Duration SILENT_AFTER = Duration.ofSeconds(90);

    /** In the order in which they need the staff's attention. */
    public enum Status {
        SILENT("Silent", "different"),
        NOT_STARTED("Not started", "undecided"),
        WORKING("Working", "equal"),
        FINISHED("Finished", ""),
        ABSENT("Absent", "");

        private final String title;
        private final String tone;

        Status(String title, String tone) {
            this.title = title;
            this.tone = tone;
        }

        public String title() {
            return title;
        }

        /** The class of its badge. */
        public String tone() {
            return tone;
        }

        public String id() {
            return Markup.lower(this).replace('_', '-');
        }
    }

    /**
     * One student.
     *
     * @param heardAt when a page or an answer of theirs last reached the server
     * @param answered how many exercises have an answer of theirs that could be read
     */
    public record Line(
            Member student, Terms terms, Status status, Optional<Instant> heardAt, int extraMinutes, long answered) {}

    private record Answers(Long memberId, Long exercises, Instant latest) {}

    /** Its terms are the chosen section's, or else the class's. */
    public static Monitor of(Assignment assignment, SectionFilter sections) {
        ClassTerms all = ClassTerms.of(assignment);
        List<Long> items = assignment.items().stream().map(item -> item.id).toList();
        Map<Long, Answers> answers = Submission.getEntityManager()
                .createQuery(
                        "select memberId, count(distinct case when verdict <> 'unreadable' then itemId end), max(receivedAt)"
                                + " from Submission where itemId in ?1 group by memberId",
                        Answers.class)
                .setParameter(1, items)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(Answers::memberId, row -> row));
        return new Monitor(
                assignment,
                assignment.termsOfSectionOrClass(sections.section()),
                sections.scope().narrowed(),
                items.size(),
                sections.students().stream()
                        .map(student -> line(student, all, Optional.ofNullable(answers.get(student.id))))
                        .toList(),
                Instant.now());
    }

    private static Line line(Member student, ClassTerms all, Optional<Answers> answers) {
        Terms terms = all.forMember(student.id);
        Optional<Instant> heardAt = Stream.concat(
                        Stream.ofNullable(all.sittings().get(student.id)).map(sitting -> sitting.seenAt),
                        answers.stream().map(Answers::latest))
                .max(Comparator.naturalOrder());
        return new Line(
                student,
                terms,
                status(terms, heardAt),
                heardAt,
                Optional.ofNullable(all.allowances().get(student.id))
                        .map(Allowances::extension)
                        .map(extension -> extension.extraMinutes)
                        .orElse(0),
                answers.map(Answers::exercises).orElse(0L));
    }

    private static Status status(Terms terms, Optional<Instant> heardAt) {
        if (terms.awaitsStart() || heardAt.isEmpty()) {
            return terms.isOver() ? Status.ABSENT : Status.NOT_STARTED;
        }
        if (terms.isOver()) {
            return Status.FINISHED;
        }
        return terms.isRunning() && heardAt.get().plus(SILENT_AFTER).isBefore(Instant.now())
                ? Status.SILENT
                : Status.WORKING;
    }

    /** The due time by which {@link Extensions#addTimeForAll} tells that time was added already. */
    public Instant seenDue() {
        return (narrowed && !lines.isEmpty() ? lines.get(0).terms() : terms).dueAt();
    }

    /** Only the statuses that someone has. */
    public Map<Status, Long> counts() {
        return lines.stream().collect(Collectors.groupingBy(Line::status, TreeMap::new, Collectors.counting()));
    }

    public List<Line> silent() {
        return lines.stream().filter(line -> line.status() == Status.SILENT).toList();
    }

    public String silentNames() {
        return Sentences.firstFew(
                silent().stream().map(line -> line.student().name).toList(), NAMED);
    }

    public long finished() {
        return counts().getOrDefault(Status.FINISHED, 0L);
    }

    /** What students whose time is over may know already, and could use if they get more; empty if nothing. */
    public String seenAlready() {
        boolean results = finished() > 0 && !assignment.withholdsResults();
        if (assignment.solutionsEverReleased && (results || assignment.solutionsEarly)) {
            return "the solutions";
        }
        return results && assignment.results == Results.AFTER_CLOSE ? "their results" : "";
    }
}
