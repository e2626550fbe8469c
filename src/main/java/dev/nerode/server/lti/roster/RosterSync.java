package dev.nerode.server.lti.roster;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.server.account.Account;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.lti.Claims;
import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.lti.registration.LtiServices;
import dev.nerode.server.lti.registration.Platform;
import dev.nerode.server.store.RowLock;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Limit;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;

/** Brings a linked course's people in through the Names and Role Provisioning Services. */
@ApplicationScoped
public class RosterSync {
    private final LtiServices services;
    private final SkippedStudents skipped;
    private final LmsSections sections;

    RosterSync(LtiServices services, SkippedStudents skipped, LmsSections sections) {
        this.sections = sections;
        this.skipped = skipped;
        this.services = services;
    }

    /** Adds and renames, and removes nobody. Returns the ids of the members whom the platform lists, who are then on the roster. A course that admits only its roster leaves out any {@link Doubles}. */
    public List<Long> fetch(CurrentMember current, LmsCourse course) {
        List<JsonNode> people;
        try {
            people = services
                    .pages(
                            Platform.withId(course.platformId),
                            LtiServices.ROSTER,
                            course.rosterUrl,
                            "application/vnd.ims.lti-nrps.v2.membershipcontainer+json")
                    .stream()
                    .flatMap(page -> page.path("members").valueStream())
                    .filter(person -> person.path("status").asText("Active").equals("Active")
                            && Claims.role(person.path("roles"), true)
                                    .filter(role -> role != CourseRole.TESTER)
                                    .isPresent()
                            && Claims.text(person.path("user_id")).matches("(?s).{1,255}"))
                    .toList();
        } catch (LmsClient.Failure e) {
            throw Refusal.invalid("The roster of " + course.title + " was not fetched. " + e.getMessage());
        }
        Limit.SHEET_ROWS.check(people.size());
        List<Long> members = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        QuarkusTransaction.requiringNew().timeout(600).run(() -> {
            RowLock.PLATFORM.take(Platform.class, course.platformId);
            Course.locked(course.courseId).hasRoster = true;
            course.stillLinked();
            // Places are taken first, so that a newcomer is compared only with the students who remain unmatched.
            List<JsonNode> newcomers = new ArrayList<>();
            for (JsonNode about : people) {
                Account account = account(course, about);
                if (LmsAdmission.admits(course, account, role(about), LmsPeople.person(account, about))) {
                    members.add(enrol(course, account, about));
                } else {
                    newcomers.add(about);
                }
            }
            Doubles doubles = new Doubles(course);
            for (JsonNode about : newcomers) {
                Account account = account(course, about);
                if (doubles.mayInclude(LmsPeople.person(account, about))) {
                    leftOut.add(account.name);
                } else {
                    members.add(enrol(course, account, about));
                }
            }
            current.log("Fetched the roster of " + course.title + " from the LMS: " + people.size() + " people."
                    + (leftOut.isEmpty()
                            ? ""
                            : " Left out, as possibly here already: " + String.join(", ", leftOut) + "."));
        });
        sections.followRoster(course, current.account().id, members);
        skipped.add(leftOut);
        return members;
    }

    private static Account account(LmsCourse course, JsonNode about) {
        return LmsPeople.account(course.platformId, Claims.text(about.path("user_id")), about);
    }

    private static CourseRole role(JsonNode about) {
        return Claims.role(about.path("roles"), true).orElseThrow();
    }

    /** Returns the member's id. Someone whose claimed place was given back stays off the roster. */
    private static long enrol(LmsCourse course, Account account, JsonNode about) {
        Member member = LmsPeople.listed(course, account, role(about), about);
        member.onRoster |= !member.removed;
        Member.flush();
        Member.getEntityManager().clear();
        return member.id;
    }
}
