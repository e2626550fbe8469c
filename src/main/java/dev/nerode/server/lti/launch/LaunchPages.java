package dev.nerode.server.lti.launch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.lti.OneTimeToken;
import dev.nerode.server.lti.registration.JwtSigner;
import dev.nerode.server.lti.registration.Platform;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Cookies;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import dev.nerode.server.web.Site;
import dev.nerode.theory.input.Text;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * From a click in the LMS to a checked launch in the browser that began it. That tie is a secret which the browser keeps
 * in a cookie, or, in a frame without cookies, in its storage.
 */
@Path("/lti")
@Access(Access.Who.ANYONE)
public class LaunchPages {
    private static final List<String> LOGIN_FIELDS =
            List.of("iss", "client_id", "login_hint", "lti_message_hint", "target_link_uri");
    private static final Duration TIE_LIFETIME = Duration.ofMinutes(10);
    private static final String PROBE = "nerode-probe";

    @CheckedTemplate(basePath = "lti")
    static class Templates {
        static native TemplateInstance cookieless(String again, String authorize, String name, String tie);

        static native TemplateInstance untied(String ticket, String name, boolean staysInFrame);
    }

    private final Form form;
    private final RoutingContext routing;
    private final Cookies cookies;
    private final Site site;
    private final JwtSigner signer;
    private final LaunchVerifier verifier;
    private final LaunchRouter router;

    LaunchPages(
            Form form,
            RoutingContext routing,
            Cookies cookies,
            Site site,
            JwtSigner signer,
            LaunchVerifier verifier,
            LaunchRouter router) {
        this.form = form;
        this.routing = routing;
        this.cookies = cookies;
        this.site = site;
        this.signer = signer;
        this.verifier = verifier;
        this.router = router;
    }

    @GET
    @Path("jwks")
    @Produces(MediaType.APPLICATION_JSON)
    public String keys() {
        return signer.publicKeys();
    }

    @POST
    @Path("login")
    public Response postedLogin() {
        return login();
    }

    /** The message hint works once, so a frame's cookies are tried before it is spent. */
    @GET
    @Path("login")
    public Response login() {
        Map<String, String> fields = new LinkedHashMap<>();
        LOGIN_FIELDS.forEach(name -> fields.put(name, field(name)));
        fields.values().removeIf(String::isEmpty);
        Platform platform = platform(field("iss"), field("client_id"));
        if (field("login_hint").isEmpty()) {
            throw Launch.refused("The LMS did not say who is signing in.");
        }
        String again = LmsClient.withQuery("/lti/login", fields);
        boolean withoutCookies =
                cookies.inAFrame() && cookies.tokenOfThisWindow(PROBE).isEmpty();
        if (withoutCookies && field("probed").isEmpty()) {
            cookies.set(PROBE, Secrets.newToken(), TIE_LIFETIME);
            return Pages.redirect(again + "&probed=yes");
        }
        String tie = Secrets.newToken();
        String nonce = Secrets.newToken();
        String state = OneTimeToken.issue(
                OneTimeToken.Purpose.STATE,
                Json.object()
                        .put("platform", platform.id)
                        .put("nonce", nonce)
                        .put("tie", Secrets.digest(tie))
                        .toString());
        Map<String, String> request = new LinkedHashMap<>(Map.of(
                "scope",
                "openid",
                "response_type",
                "id_token",
                "response_mode",
                "form_post",
                "prompt",
                "none",
                "client_id",
                platform.clientId,
                "redirect_uri",
                site.address() + "/lti/launch",
                "state",
                state,
                "nonce",
                nonce,
                "login_hint",
                field("login_hint")));
        Optional.ofNullable(fields.get("lti_message_hint")).ifPresent(hint -> request.put("lti_message_hint", hint));
        String authorize = LmsClient.withQuery(platform.authorizeUrl, request);
        if (withoutCookies) {
            return Pages.show(Templates.cookieless(again, authorize, tieName(Secrets.digest(tie)), tie));
        }
        cookies.set(tieName(Secrets.digest(tie)), tie, TIE_LIFETIME);
        return Pages.redirect(authorize);
    }

    /** One for each launch, so that two tabs do not disturb each other. */
    private static String tieName(String digest) {
        return "nerode-launch-" + digest.substring(0, 12);
    }

    private String field(String name) {
        return form.has(name)
                ? form.raw(name)
                : Form.storable(Objects.toString(routing.queryParams().get(name), ""));
    }

    private static Platform platform(String issuer, String clientId) {
        List<Platform> found = Platform.<Platform>list("issuer = ?1 and enabled", issuer).stream()
                .filter(platform -> clientId.isEmpty() || platform.clientId.equals(clientId))
                .toList();
        if (found.size() != 1) {
            throw new Refusal(
                    400,
                    "This LMS is not connected",
                    (found.isEmpty()
                                    ? "Nerode has no registration for " + Text.quote(issuer) + " with the client id "
                                            + Text.quote(clientId) + "."
                                    : "The LMS did not say which of its registrations this is.")
                            + " Ask Nerode's administrator to check it under Accounts, Connect an LMS.");
        }
        return found.get(0);
    }

    @GET
    @Path("launch")
    public Response reloaded() {
        throw Launch.refused("This address opens only from an LMS.");
    }

    /** Another site's post brings no cookies, so the tie is checked on the page that follows. */
    @POST
    @Path("launch")
    public Response launch() {
        JsonNode state = Json.parse(OneTimeToken.use(OneTimeToken.Purpose.STATE, form.raw("state"))
                .orElseThrow(() -> Launch.refused("It has been used already, took too long, or did not begin here.")));
        if (form.has("error")) {
            throw Launch.refused("The LMS reported "
                    + Text.quote((form.raw("error") + " " + form.raw("error_description")).strip()) + ".");
        }
        Platform platform = Platform.withId(state.path("platform").asLong());
        if (!platform.enabled) {
            throw Launch.refused("This LMS has been switched off in Nerode.");
        }
        Launch launch = verifier.verify(
                platform, form.raw("id_token"), state.path("nonce").asText());
        return Pages.redirect("/lti/arrive?ticket="
                + OneTimeToken.issue(
                        OneTimeToken.Purpose.UNTIED_LAUNCH,
                        launch.toJson().put("tie", state.path("tie").asText()).toString()));
    }

    @GET
    @Path("arrive")
    public Response arrive() {
        String stored = untied();
        String name = tieName(Json.parse(stored).path("tie").asText());
        Optional<String> tie = cookies.token(name);
        if (tie.isEmpty() && cookies.inAFrame()) {
            return Pages.show(
                    Templates.untied(field("ticket"), name, Launch.parse(stored).isDeepLinking()));
        }
        cookies.set(name, "", Duration.ZERO);
        return tied(stored, tie.orElse(""));
    }

    /** With the tie from the frame's storage. Only a page of ours can have read that. */
    @POST
    @Path("arrive")
    public Response arriveByStorage() {
        if (!"same-origin".equals(routing.request().getHeader("Sec-Fetch-Site"))) {
            throw Launch.refused("It began in another browser.");
        }
        return tied(untied(), form.raw("tie"));
    }

    private String untied() {
        return OneTimeToken.peek(OneTimeToken.Purpose.UNTIED_LAUNCH, field("ticket"))
                .orElseThrow(() -> Launch.refused("It has been used already, or took too long."));
    }

    private Response tied(String stored, String tie) {
        if (OneTimeToken.use(OneTimeToken.Purpose.UNTIED_LAUNCH, field("ticket"))
                        .isEmpty()
                || !Secrets.same(Json.parse(stored).path("tie").asText(), Secrets.digest(tie))) {
            throw Launch.refused("It began in another browser, or this one keeps no cookies.");
        }
        return router.begin(Launch.parse(stored));
    }

    /** An instructor's choice of a course, or of what a link opens. */
    @POST
    @Path("choose")
    public Response choose() {
        return router.resume(
                form.raw("ticket"),
                "same-origin".equals(Objects.toString(routing.request().getHeader("Sec-Fetch-Site"), "same-origin")));
    }
}
