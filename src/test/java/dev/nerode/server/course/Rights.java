package dev.nerode.server.course;

import java.util.Set;

/** The routes that each kind of visitor may reach, with ~ for a course. All others are for instructors or administrators. */
final class Rights {
    static final Set<String> FOR_ANYONE = Set.of(
            "GET /",
            "GET /practice",
            "GET /lti/jwks",
            "GET /lti/login",
            "POST /lti/login",
            "GET /lti/launch",
            "POST /lti/launch",
            "GET /lti/arrive",
            "POST /lti/arrive",
            "POST /lti/choose",
            "GET /lti/register",
            "GET /workbench",
            "POST /workbench",
            "POST /workbench/text",
            "POST /workbench/handout",
            "GET /practice/{set}",
            "POST /diagram",
            "GET /practice/{set}/{name}",
            "POST /practice/{set}/{name}",
            "GET /practice/{set}/{name}/solution",
            "POST /reading",
            "POST /reading/words",
            "POST /download",
            "POST /api/v1/compare",
            "GET /sign-in",
            "POST /sign-in",
            "POST /sign-out",
            "GET /welcome/{token}",
            "POST /welcome/{token}",
            "GET /join",
            "POST /join",
            "GET /invitation/{token}",
            "POST /invitation/{token}");
    static final Set<String> FOR_ANY_ACCOUNT = Set.of(
            "POST /practice/{set}/{name}/drafts",
            "GET /courses",
            "GET /account",
            "GET /account/data",
            "POST /account/password",
            "POST /account/tokens",
            "GET /api/v1/courses");
    static final Set<String> FOR_COURSE_CREATORS = Set.of("POST /courses", "POST /api/v1/courses");
    static final Set<String> FOR_STUDENTS = Set.of(
            "GET ~",
            "POST ~/view",
            "GET ~/assignments/{id}",
            "GET ~/assignments/{id}/items/{item}",
            "POST ~/assignments/{id}/start",
            "GET ~/assignments/{id}/clock",
            "POST ~/assignments/{id}/items/{item}/work",
            "POST ~/assignments/{id}/items/{item}/drafts",
            "POST /api/v1~/assignments/{id}/start",
            "POST ~/assignments/{id}/items/{item}",
            "GET /api/v1~",
            "GET /api/v1~/assignments",
            "GET /api/v1~/assignments/{id}",
            "GET /api/v1~/assignments/{id}/submissions",
            "POST /api/v1~/assignments/{id}/items/{item}/submissions",
            "GET /api/v1~/grades");
    static final Set<String> FOR_THE_AUTHOR = Set.of("GET /api/v1~/submissions/{submission}");
    static final Set<String> FOR_THE_AUTHOR_ALONE =
            Set.of("GET ~/submissions/{submission}/request", "POST ~/submissions/{submission}/request");
    static final Set<String> FOR_ASSISTANTS = Set.of(
            "GET ~/assignments/{id}/sheet",
            "GET ~/assignments/{id}/sheet/latex",
            "GET ~/accommodations",
            "POST ~/accommodations",
            "GET ~/marks-by-exercise.csv",
            "POST ~/submissions/{submission}/reply",
            "POST ~/assignments/{id}/students/{member}/items/{item}/outdated-override",
            "GET ~/gradebook",
            "GET ~/assignments/{id}/monitor",
            "POST ~/assignments/{id}/monitor",
            "GET /api/v1~/assignments/{id}/sittings",
            "POST /api/v1~/assignments/{id}/time",
            "GET ~/lms",
            "POST ~/lms/resend",
            "GET ~/assignments/{id}/insight",
            "GET ~/assignments/{id}/similar",
            "GET ~/assignments/{id}/items/{item}/mistakes",
            "POST ~/assignments/{id}/items/{item}/mistakes",
            "GET ~/log",
            "GET ~/review",
            "GET ~/export",
            "POST ~/export",
            "POST ~/export/filled",
            "GET ~/marks.csv",
            "GET ~/submissions/{submission}",
            "POST ~/submissions/{submission}/review",
            "GET ~/assignments/{id}/students/{member}",
            "POST ~/assignments/{id}/students/{member}/extension",
            "POST ~/assignments/{id}/students/{member}/items/{item}/override",
            "PUT /api/v1~/assignments/{id}/extensions/{member}",
            "PUT /api/v1~/assignments/{id}/items/{item}/overrides/{member}");
    static final Set<String> PREVIEWS = Set.of(
            "GET ~/library-preview/{set}/{name}",
            "POST ~/library-preview/{set}/{name}",
            "GET ~/library-preview/{file}",
            "POST ~/library-preview/{file}");

    private Rights() {}
}
