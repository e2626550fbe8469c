package dev.nerode.server.practice;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.read.Sources;
import dev.nerode.format.text.Json;
import dev.nerode.grading.compare.Comparison;
import dev.nerode.grading.verdict.Result;
import dev.nerode.server.assignment.ToolRestrictions;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.load.GradingTurn;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Feature;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.workbench.InputGuard;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.ExampleObject;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

@Path("/api/v1/compare")
@Access(
        value = Access.Who.ANYONE,
        needs = {Feature.PRACTICE, Feature.COMPARISON})
public class CompareApi {
    private final GradingTurn turn;
    private final ToolRestrictions restrictions;
    private final ExerciseVersions versions;

    CompareApi(GradingTurn turn, ToolRestrictions restrictions, ExerciseVersions versions) {
        this.restrictions = restrictions;
        this.versions = versions;
        this.turn = turn;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Decide whether two languages are equal",
            description =
                    "`target` and `answer` each have one key: `regex`, `language`, `automaton`, `table` or `grammar`."
                            + " `alphabet`, `dialect` and `id` are optional.")
    @RequestBody(
            content =
                    @Content(
                            schema = @Schema(type = SchemaType.OBJECT),
                            examples =
                                    @ExampleObject(
                                            name = "regexes",
                                            value =
                                                    "{\"alphabet\":\"ab\",\"target\":{\"regex\":\"(a+b)*a\"},\"answer\":{\"regex\":\"a*\"}}")))
    @APIResponse(
            responseCode = "200",
            description = "The verdict: `equal`, `different`, `unreadable` or `undecided`",
            content =
                    @Content(
                            schema = @Schema(type = SchemaType.OBJECT),
                            examples =
                                    @ExampleObject(
                                            name = "different",
                                            value =
                                                    "{\"verdict\":\"different\",\"counterexample\":\"\",\"missing\":\"ba\",\"extra\":\"\",\"notes\":[]}")))
    @APIResponse(responseCode = "400", description = "The body is not a request, or it names a `file`")
    @APIResponse(
            responseCode = "403",
            description = "Comparison is closed for an exam, or an assignment's guard refuses one of the two")
    public String compare(String body) {
        JsonNode request;
        Comparison comparison;
        try {
            request = Json.parse(body);
            comparison = Comparison.read(request, SourceJson.NO_FILES);
        } catch (UnreadableException e) {
            throw new Refusal(400, "Not a request to compare", e.reason());
        }
        InputGuard guard = InputGuard.of(restrictions, versions);
        return turn.take(() -> run(comparison, guard))
                .writeTo(Comparison.responseTo(request))
                .toString();
    }

    private static Result run(Comparison comparison, InputGuard guard) {
        List<Source> sides = List.of(comparison.target(), comparison.answer());
        guard.objection(
                        sides,
                        () -> Sources.describeAll(sides, comparison.alphabet(), comparison.dialect(), new Notes()))
                .ifPresent(reason -> {
                    throw new Refusal(403, "Not taken for now", reason);
                });
        return comparison.run();
    }
}
