package dev.nerode.server.lti;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.store.StorableText;
import dev.nerode.theory.input.Text;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The values in LTI's JSON, in which a platform describes a launch, a person or itself. */
public final class Claims {
    public static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
    public static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";

    public static final String SECTIONS = "nerode_sections";
    public static final String GROUPS = "nerode_groups";
    /** The custom parameters that ask for a person's sections. An LMS sends back unchanged what it does not know. */
    public static final Map<String, String> SECTION_PARAMETERS =
            Map.of(SECTIONS, "$com.instructure.User.sectionNames", GROUPS, "$Moodle.Person.userGroupIds");

    private static final String MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";
    private static final String TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser";

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private Claims() {}

    /** An instant as LTI writes it: always with milliseconds and a zone. */
    public static String time(Instant instant) {
        return TIME.format(instant);
    }

    /** A string or number as text. Anything else is empty, including the null that Moodle sends for a missing value. */
    public static String text(JsonNode value) {
        return value.isTextual() || value.isNumber() ? StorableText.of(value.asText()) : "";
    }

    public static String line(JsonNode value, int longest) {
        String line = Text.tidy(text(value).replaceAll("\\p{Cc}+", " "));
        return Text.truncated(line, longest);
    }

    /** Only these exact course roles count: a student may well carry an institution's role of instructor. */
    public static Optional<CourseRole> role(JsonNode roles, boolean shortNamesToo) {
        Set<String> held = roles.valueStream().map(JsonNode::asText).collect(Collectors.toSet());
        Predicate<String> has = role ->
                held.contains(MEMBERSHIP + role) || (shortNamesToo && held.contains(role.replaceFirst(".*#", "")));
        if (held.contains(TEST_USER)) {
            return Optional.of(CourseRole.TESTER).filter(role -> has.test("#Learner"));
        }
        if (has.test("/Instructor#TeachingAssistant")) {
            return Optional.of(CourseRole.ASSISTANT);
        }
        return has.test("#Instructor")
                ? Optional.of(CourseRole.INSTRUCTOR)
                : has.test("#Learner") ? Optional.of(CourseRole.STUDENT) : Optional.empty();
    }
}
