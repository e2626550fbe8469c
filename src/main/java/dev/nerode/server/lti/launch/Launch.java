package dev.nerode.server.lti.launch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.lti.Claims;
import dev.nerode.server.lti.roster.LmsCourse;
import dev.nerode.server.web.Refusal;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The claims of a launch whose token has been checked. */
record Launch(long platformId, JsonNode claims) {
    /** The custom parameter by which a link names its assignment. */
    static final String ASSIGNMENT = "nerode_assignment";

    /** The custom parameter that is new each time content is selected, even if it is the same assignment again. */
    static final String SELECTION = "nerode_selection";

    static Launch parse(String stored) {
        JsonNode json = Json.parse(stored);
        return new Launch(json.path("platform").asLong(), json.path("claims"));
    }

    ObjectNode toJson() {
        return Json.object().put("platform", platformId).set("claims", claims);
    }

    JsonNode lti(String claim) {
        return claims.path(Claims.LTI + claim);
    }

    boolean isDeepLinking() {
        return lti("message_type").asText().equals("LtiDeepLinkingRequest");
    }

    JsonNode deepLinking() {
        return claims.path(Claims.DEEP_LINKING + "deep_linking_settings");
    }

    JsonNode grades() {
        return claims.path("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint");
    }

    String rosterUrl() {
        return Claims.text(claims.path("https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice")
                .path("context_memberships_url"));
    }

    String subject() {
        return Claims.text(claims.path("sub"));
    }

    String deployment() {
        return Claims.text(lti("deployment_id"));
    }

    String context() {
        return Claims.text(lti("context").path("id"));
    }

    String resourceLink() {
        return Claims.text(lti("resource_link").path("id"));
    }

    /** The id of the assignment that the link names. An LMS's teacher can write any id there. */
    Optional<Long> namedAssignment() {
        return Optional.of(lti("custom").path(ASSIGNMENT).asText())
                .filter(id -> id.matches("\\d{1,18}"))
                .map(Long::valueOf);
    }

    /** Changes whenever a teacher selects the link's content. It is empty if the link names no assignment. */
    String selection() {
        return namedAssignment()
                .map(id -> id + " " + Claims.line(lti("custom").path(SELECTION), 50))
                .orElse("");
    }

    /** The platform's product family in lower case, or empty if it does not say. Canvas's issuers are its own. */
    String product() {
        return Claims.text(claims.path("iss")).matches("https://canvas\\.(\\w+\\.)?instructure\\.com")
                ? "canvas"
                : Claims.line(lti("tool_platform").path("product_family_code"), 20)
                        .toLowerCase(Locale.ROOT);
    }

    String courseTitle() {
        return Stream.of("title", "label")
                .map(key -> Claims.line(lti("context").path(key), 200))
                .filter(title -> !title.isEmpty())
                .findFirst()
                .orElse("Course");
    }

    Optional<LmsCourse> linkedCourse() {
        return knownCourse().filter(course -> !course.unlinked);
    }

    Optional<LmsCourse> knownCourse() {
        return LmsCourse.of(platformId, deployment(), context());
    }

    /**
     * Records the course's title and services. A launch that lacks a service, as a deep link may, does not take it
     * away.
     */
    void update(LmsCourse course) {
        course.title = courseTitle();
        course.product = LmsCourse.fresh(product(), course.product);
        course.rosterUrl = LmsCourse.fresh(rosterUrl(), course.rosterUrl);
        course.columnsUrl = LmsCourse.fresh(Claims.text(grades().path("lineitems")), course.columnsUrl);
        course.scopes = LmsCourse.fresh(
                grades().path("scope").valueStream().map(Claims::text).collect(Collectors.joining(" ")), course.scopes);
    }

    CourseRole role() {
        return Claims.role(lti("roles"), false)
                .orElseThrow(
                        () -> new Refusal(
                                403,
                                "You have no role in this course",
                                "The LMS does not name you as a student or a teacher of this course. Enrol in it there, and open the link again."));
    }

    static Refusal refused(String why) {
        return new Refusal(
                400,
                "This launch was refused",
                why
                        + " Go back to your course in the LMS, and open the link again. If this keeps happening, show this page to your instructor.");
    }
}
