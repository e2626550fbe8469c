package dev.nerode.server.practice;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.text.Json;
import dev.nerode.grading.compare.Comparison;
import dev.nerode.server.load.GradingTurn;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Feature;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.UnreadableException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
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

    CompareApi(GradingTurn turn) {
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
    public String compare(String body) {
        JsonNode request;
        Comparison comparison;
        try {
            request = Json.parse(body);
            comparison = Comparison.read(request, SourceJson.NO_FILES);
        } catch (UnreadableException e) {
            throw new Refusal(400, "Not a request to compare", e.reason());
        }
        return turn.take(comparison::run)
                .writeTo(Comparison.responseTo(request))
                .toString();
    }
}
