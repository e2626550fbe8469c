package dev.nerode.server.demo;

import static java.util.Objects.requireNonNull;

import dev.nerode.server.account.Account;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.Placements;
import dev.nerode.server.course.Section;
import dev.nerode.server.course.SectionAssistant;
import dev.nerode.server.marks.Accommodations;
import dev.nerode.server.marks.Extensions;
import dev.nerode.server.marks.RegradeRequests;
import dev.nerode.server.marks.SectionSchedule;
import dev.nerode.server.marks.Submission;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives the sample course what a large one has: sections, an assistant, accommodations and regrade requests. */
@ApplicationScoped
class DemoPeople {
    private static final List<String> SECTIONS = List.of("Tutorial A", "Tutorial B", "Tutorial C");
    private static final List<String> REASONS = List.of(
            "I think that the counterexample is not in the language. Could you have another look?",
            "I swapped two symbols by mistake, and the rest of my answer is right.",
            "I read the question as excluding the empty word.");

    private final Placements placements;
    private final SectionSchedule schedule;
    private final Accommodations accommodations;
    private final Extensions extensions;
    private final RegradeRequests requests;

    DemoPeople(
            Placements placements,
            SectionSchedule schedule,
            Accommodations accommodations,
            Extensions extensions,
            RegradeRequests requests) {
        this.placements = placements;
        this.schedule = schedule;
        this.accommodations = accommodations;
        this.extensions = extensions;
        this.requests = requests;
    }

    /** The assistant looks after the first section. A second one has yet to be invited. */
    void formSections(CurrentMember current, List<Member> students, Account assistant) {
        long courseId = current.course().id;
        Map<Long, String> sections = new HashMap<>();
        students.forEach(student -> sections.put(student.id, SECTIONS.get(sections.size() % SECTIONS.size())));
        placements.place(courseId, current.account().id, sections, Placements.Source.INSTRUCTOR);
        QuarkusTransaction.requiringNew().run(() -> {
            Member joined = assistant(courseId, assistant.name, assistant.login);
            joined.accountId = assistant.id;
            SectionAssistant.limit(joined.id, List.of(section(current, 0).id));
            assistant(courseId, "Generated Assistant 2", "assistant2@example.org");
        });
    }

    private static Member assistant(long courseId, String name, String email) {
        Member place = new Member();
        place.courseId = courseId;
        place.courseRole = CourseRole.ASSISTANT;
        place.name = name;
        place.email = email;
        place.onRoster = true;
        place.persist();
        return place;
    }

    private static Section section(CurrentMember current, int index) {
        return Section.called(Section.of(current.course().id), SECTIONS.get(index))
                .orElseThrow();
    }

    void adjustTerms(CurrentMember current, List<Member> students, Assignment past, Assignment open) {
        long last = QuarkusTransaction.requiringNew().call(() -> section(current, 2).id);
        schedule.set(
                current,
                open.id,
                Map.of(last, new SectionSchedule.Dates(null, current.time().plusDays(open.dueAt, 2))),
                Optional.empty());
        accommodations.grant(current, students.get(3).id, new BigDecimal("1.5"), 2, Accommodations.Closed.ASK);
        accommodations.grant(current, students.get(10).id, new BigDecimal("1.25"), 0, Accommodations.Closed.ASK);
        extensions.grant(current, past.id, students.get(6).id, current.time().plusDays(past.dueAt, 1), 1, null);
    }

    /** A few students without full marks ask about their last wrong answer, and the last of them has a reply. */
    void askForRegrades(CurrentMember current, Item item) {
        List<Submission> contested = QuarkusTransaction.requiringNew()
                .call(() -> Submission.<Submission>find(
                                "id in (select max(s.id) from Submission s join Mark k on k.memberId = s.memberId and k.itemId = s.itemId"
                                        + " where s.itemId = ?1 and s.verdict = 'different' and k.earned < ?2 group by s.memberId) order by id",
                                item.id,
                                item.points)
                        .range(0, REASONS.size() - 1)
                        .list());
        for (int i = 0; i < contested.size(); i++) {
            Submission answer = contested.get(i);
            CurrentMember student = QuarkusTransaction.requiringNew()
                    .call(() -> CurrentMember.of(
                            current.course(),
                            Account.withId(requireNonNull(Member.<Member>findById(answer.memberId).accountId))));
            requests.ask(student, answer.id, REASONS.get(i));
            if (i == REASONS.size() - 1) {
                requests.reply(current, answer.id, "The question does not exclude it, so the mark stands.", null);
            }
        }
    }
}
