package dev.nerode.server.lti.roster;

import com.fasterxml.jackson.databind.JsonNode;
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

    RosterSync(LtiServices services) {
        this.services = services;
    }

    /** Adds and renames, and removes nobody. Returns the ids of the members whom the platform lists. */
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
        QuarkusTransaction.requiringNew().timeout(600).run(() -> {
            RowLock.PLATFORM.take(Platform.class, course.platformId);
            Course.locked(course.courseId);
            course.stillLinked();
            for (JsonNode person : people) {
                Member member = LmsPeople.listed(
                        course,
                        LmsPeople.account(course.platformId, Claims.text(person.path("user_id")), person),
                        Claims.role(person.path("roles"), true).orElseThrow(),
                        person);
                members.add(member.id);
                Member.flush();
                Member.getEntityManager().clear();
            }
            current.log("Fetched the roster of " + course.title + " from the LMS: " + people.size() + " people.");
        });
        return members;
    }
}
