package dev.nerode.server.lti.grades;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.lti.Claims;
import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.lti.registration.LtiServices;
import dev.nerode.server.lti.registration.Platform;
import dev.nerode.server.lti.roster.LmsCourse;
import java.math.BigDecimal;
import java.util.Map;

/** The calls of a platform's Assignment and Grade Services. A column is named by the address of its line item. */
record GradeService(LtiServices services, Platform platform) {
    private static final String TYPE = "application/vnd.ims.lis.";
    private static final String LINE_ITEM = TYPE + "v2.lineitem+json";

    LmsClient.Reply postScore(String column, Score score, boolean newSubmission) {
        return services.send(
                platform,
                LtiServices.SCORE,
                "POST",
                below(column, "/scores"),
                TYPE + "v1.score+json",
                () -> score.toJson(newSubmission));
    }

    LmsClient.Reply results(String column, String subject) {
        return services.get(
                platform,
                LtiServices.RESULTS,
                LmsClient.withQuery(below(column, "/results"), Map.of("user_id", subject)),
                TYPE + "v2.resultcontainer+json");
    }

    /** Creating a column twice makes two, so it is looked for first. */
    String findOrMakeColumn(LmsCourse course, Assignment assignment, BigDecimal maximum) {
        String resource = LmsLink.resourceId(assignment.id);
        JsonNode column = services
                .pages(
                        platform,
                        LtiServices.COLUMNS,
                        LmsClient.withQuery(course.columnsUrl, Map.of("resource_id", resource)),
                        TYPE + "v2.lineitemcontainer+json")
                .stream()
                .flatMap(JsonNode::valueStream)
                .filter(found -> found.path("resourceId").asText().equals(resource))
                .findFirst()
                .orElseGet(() -> services.send(
                                platform,
                                LtiServices.COLUMNS,
                                "POST",
                                course.columnsUrl,
                                LINE_ITEM,
                                () -> Json.object()
                                        .put("label", assignment.title)
                                        .put("scoreMaximum", maximum)
                                        .put("resourceId", resource))
                        .json());
        return LmsCourse.fresh(Claims.text(column.path("id")), "");
    }

    LmsClient.Reply lineItem(String column) {
        return services.get(platform, LtiServices.COLUMNS, column, LINE_ITEM);
    }

    /** An update replaces the whole line item, so it must be one that was just read. */
    LmsClient.Reply update(String column, JsonNode lineItem) {
        return services.send(platform, LtiServices.COLUMNS, "PUT", column, LINE_ITEM, () -> lineItem);
    }

    /** In the path, before any query. */
    private static String below(String address, String suffix) {
        int query = address.contains("?") ? address.indexOf('?') : address.length();
        return address.substring(0, query).replaceFirst("/+$", "") + suffix + address.substring(query);
    }
}
