package dev.nerode.server.lti.registration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.LogEntry;
import dev.nerode.server.lti.Claims;
import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.lti.OneTimeToken;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Site;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestQuery;

/** LTI Dynamic Registration, by which an LMS registers itself with an administrator's one-time invitation. */
@Path("/lti/register")
@Access(Access.Who.ANYONE)
public class RegistrationPages {
    private static final String TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";

    @CheckedTemplate(basePath = "lti")
    static class Templates {
        static native TemplateInstance registered(Platform platform);
    }

    private final Site site;
    private final LmsClient lmsClient;

    RegistrationPages(Site site, LmsClient lmsClient) {
        this.site = site;
        this.lmsClient = lmsClient;
    }

    /** The LMS opens this. Nothing is fetched without an invitation, and one that fails can be tried again. */
    @GET
    public Response register(
            @RestQuery @DefaultValue("") String invitation,
            @RestQuery("openid_configuration") @DefaultValue("") String configuration,
            @RestQuery("registration_token") @DefaultValue("") String token) {
        Refusal uninvited = new Refusal(
                400,
                "This invitation does not work",
                "It has been used or has expired. Nerode's administrator can make another under Accounts, Connect an LMS.");
        if (OneTimeToken.peek(OneTimeToken.Purpose.INVITATION, invitation).isEmpty()) {
            throw uninvited;
        }
        if (configuration.isEmpty() || !token.matches("[!-~]*")) {
            throw Refusal.invalid(
                    "Paste this address into the LMS's dynamic registration. It does nothing on its own.");
        }
        try {
            Platform platform = negotiate(configuration, token);
            QuarkusTransaction.requiringNew().run(() -> {
                long inviter = Long.parseLong(OneTimeToken.use(OneTimeToken.Purpose.INVITATION, invitation)
                        .orElseThrow(() -> uninvited));
                platform.save(lmsClient);
                LogEntry.write(null, Account.withId(inviter), "Their invitation registered " + platform.name + ".");
            });
            return Pages.show(Templates.registered(platform));
        } catch (LmsClient.Failure e) {
            throw new Refusal(422, "The LMS was not registered", e.getMessage() + " The invitation still works.");
        }
    }

    private Platform negotiate(String address, String token) {
        Function<String, HttpRequest.Builder> to = url ->
                token.isEmpty() ? lmsClient.to(url) : lmsClient.to(url).header("Authorization", "Bearer " + token);
        JsonNode configuration = lmsClient
                .send(to.apply(address).header("Accept", "application/json"))
                .json();
        Platform platform = new Platform();
        platform.issuer = Claims.text(configuration.path("issuer"));
        platform.name = Objects.toString(
                lmsClient.wellFormed("The configuration's address", address).getHost());
        platform.authorizeUrl = Claims.text(configuration.path("authorization_endpoint"));
        platform.tokenUrl = Claims.text(configuration.path("token_endpoint"));
        platform.keysUrl = Claims.text(configuration.path("jwks_uri"));
        // Canvas gives a bare host here, yet takes its token URL as the audience.
        platform.tokenAudience = Optional.of(Claims.text(configuration.path("authorization_server")))
                .filter(server -> server.startsWith("https://"))
                .orElse("");
        boolean canvas = configuration
                .path("https://purl.imsglobal.org/spec/lti-platform-configuration")
                .path("product_family_code")
                .asText()
                .equals("canvas");
        JsonNode answer = lmsClient
                .send(to.apply(Claims.text(configuration.path("registration_endpoint")))
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(
                                request(canvas).toString())))
                .json();
        platform.clientId = Claims.text(answer.path("client_id"));
        // Canvas makes a deployment for each account or course that installs the tool.
        platform.deployments = canvas ? "" : Claims.text(answer.path(TOOL).path("deployment_id"));
        return platform;
    }

    private JsonNode request(boolean canvas) {
        String launch = site.address() + "/lti/launch";
        ObjectNode json = Json.object()
                .put("application_type", "web")
                .put("client_name", "Nerode")
                .put("initiate_login_uri", site.address() + "/lti/login")
                .put("jwks_uri", site.address() + "/lti/jwks")
                .put("token_endpoint_auth_method", "private_key_jwt")
                .put(
                        "scope",
                        String.join(
                                " ", LtiServices.SCORE, LtiServices.COLUMNS, LtiServices.RESULTS, LtiServices.ROSTER));
        json.putArray("response_types").add("id_token");
        json.putArray("grant_types").add("implicit").add("client_credentials");
        json.putArray("redirect_uris").add(launch);
        ObjectNode tool = json.putObject(TOOL)
                .put("domain", URI.create(launch).getAuthority())
                .put("target_link_uri", launch)
                .put("description", "Exercises on regular languages");
        tool.set("claims", Json.array(List.of("iss", "sub", "name", "given_name", "family_name", "email")));
        Claims.SECTION_PARAMETERS.forEach(tool.putObject("custom_parameters")::put);
        ObjectNode deepLinking = tool.putArray("messages")
                .addObject()
                .put("type", "LtiDeepLinkingRequest")
                .put("target_link_uri", launch)
                .put("label", "Nerode");
        if (canvas) {
            deepLinking.putArray("placements").add("assignment_selection");
            tool.put("https://canvas.instructure.com/lti/privacy_level", "public");
        }
        return json;
    }
}
