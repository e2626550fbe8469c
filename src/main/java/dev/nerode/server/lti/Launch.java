package dev.nerode.server.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Text;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The claims of a launch whose token has been checked. */
record Launch(long platformId, JsonNode claims) {
    static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
    static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";

    private static final String MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";

    static Launch parse(String stored) {
        JsonNode json = Json.parse(stored);
        return new Launch(json.path("platform").asLong(), json.path("claims"));
    }

    ObjectNode toJson() {
        return Json.object().put("platform", platformId).set("claims", claims);
    }

    JsonNode lti(String claim) {
        return claims.path(LTI + claim);
    }

    boolean isDeepLinking() {
        return lti("message_type").asText().equals("LtiDeepLinkingRequest");
    }

    JsonNode deepLinking() {
        return claims.path(DEEP_LINKING + "deep_linking_settings");
    }

    JsonNode grades() {
        return claims.path("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint");
    }

    String rosterUrl() {
        return text(claims.path("https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice")
                .path("context_memberships_url"));
    }

    String subject() {
        return text(claims.path("sub"));
    }

    String deployment() {
        return text(lti("deployment_id"));
    }

    String context() {
        return text(lti("context").path("id"));
    }

    String resourceLink() {
        return text(lti("resource_link").path("id"));
    }

    String courseTitle() {
        return Stream.of("title", "label")
                .map(key -> line(lti("context").path(key), 200))
                .filter(title -> !title.isEmpty())
                .findFirst()
                .orElse("Course");
    }

    /** Empty for null too, which Moodle sends for what it lacks. */
    static String text(JsonNode value) {
        return value.isTextual() || value.isNumber() ? Form.storable(value.asText()) : "";
    }

    static String line(JsonNode value, int longest) {
        String line = Text.tidy(text(value).replaceAll("\\p{Cc}+", " "));
        return line.substring(0, Math.min(longest, line.length()));
    }

    /** Only these exact course roles count: a student may well carry an institution's role of instructor. */
    static Optional<CourseRole> role(JsonNode roles, boolean shortNamesToo) {
        Set<String> held = roles.valueStream().map(JsonNode::asText).collect(Collectors.toSet());
        Predicate<String> has = role ->
                held.contains(MEMBERSHIP + role) || (shortNamesToo && held.contains(role.replaceFirst(".*#", "")));
        if (has.test("/Instructor#TeachingAssistant")) {
            return Optional.of(CourseRole.ASSISTANT);
        }
        return has.test("#Instructor")
                ? Optional.of(CourseRole.INSTRUCTOR)
                : has.test("#Learner") ? Optional.of(CourseRole.STUDENT) : Optional.empty();
    }

    CourseRole role() {
        return role(lti("roles"), false)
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
