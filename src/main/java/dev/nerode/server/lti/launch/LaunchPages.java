package dev.nerode.server.lti.launch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.lti.OneTimeToken;
import dev.nerode.server.lti.registration.JwtSigner;
import dev.nerode.server.lti.registration.Platform;
import dev.nerode.server.store.StorableText;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Cookies;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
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
import java.util.function.BinaryOperator;

/**
 * The OpenID Connect login that leads from a click in the LMS to a verified launch. A launch counts only in the browser
 * that began it. That browser proves itself with a secret, the tie, which it keeps in a cookie or, in a frame without
 * cookies, in its storage.
 */
@Path("/lti")
@Access(Access.Who.ANYONE)
public class LaunchPages {
    private static final Duration TIE_LIFETIME = Duration.ofMinutes(10);
    private static final String PROBE = "nerode-probe";

    @CheckedTemplate(basePath = "lti")
    static class Templates {
        static native TemplateInstance cookieless(String again, String authorize, String name, String tie);

        static native TemplateInstance untied(String ticket, String name, boolean staysInFrame);
    }

    /** The parameters with which a platform begins a login. It may post them or put them in the query. */
    record LoginRequest(
            @FormField(name = "iss") String issuer,
            @FormField(name = "client_id") String clientId,
            @FormField(name = "login_hint") String loginHint,
            @FormField(name = "lti_message_hint") String messageHint,
            @FormField(name = "target_link_uri") String target,
            String probed) {
        LoginRequest completedBy(BinaryOperator<String> orQuery) {
            return new LoginRequest(
                    orQuery.apply(issuer, "iss"),
                    orQuery.apply(clientId, "client_id"),
                    orQuery.apply(loginHint, "login_hint"),
                    orQuery.apply(messageHint, "lti_message_hint"),
                    orQuery.apply(target, "target_link_uri"),
                    orQuery.apply(probed, "probed"));
        }

        /** The address that begins the same login again. */
        String address() {
            Map<String, String> fields = new LinkedHashMap<>();
            fields.put("iss", issuer);
            fields.put("client_id", clientId);
            fields.put("login_hint", loginHint);
            fields.put("lti_message_hint", messageHint);
            fields.put("target_link_uri", target);
            fields.values().removeIf(String::isEmpty);
            return LmsClient.withQuery("/lti/login", fields);
        }
    }

    record AuthenticationResponse(
            String state,
            @FormField(name = "id_token") String idToken,
            Optional<String> error,
            @FormField(name = "error_description") String errorDescription) {}

    /** The one-time token of a verified launch that waits for its tie to be checked. */
    record PendingLaunch(String ticket) {}

    record StoredTie(String tie) {}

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

    /**
     * A platform accepts its message hint only once, so a redirect first finds out whether this frame keeps cookies.
     */
    @GET
    @Path("login")
    public Response login() {
        LoginRequest login = form.as(LoginRequest.class).completedBy(this::orQuery);
        Platform platform = platform(login.issuer(), login.clientId());
        if (login.loginHint().isEmpty()) {
            throw Launch.refused("The LMS did not say who is signing in.");
        }
        String again = login.address();
        boolean withoutCookies =
                cookies.inAFrame() && cookies.tokenOfThisWindow(PROBE).isEmpty();
        if (withoutCookies && login.probed().isEmpty()) {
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
                login.loginHint()));
        if (!login.messageHint().isEmpty()) {
            request.put("lti_message_hint", login.messageHint());
        }
        String authorize = LmsClient.withQuery(platform.authorizeUrl, request);
        if (withoutCookies) {
            return Pages.show(Templates.cookieless(again, authorize, tieName(Secrets.digest(tie)), tie));
        }
        cookies.set(tieName(Secrets.digest(tie)), tie, TIE_LIFETIME);
        return Pages.redirect(authorize);
    }

    /** Each launch keeps its tie under a name of its own, so that two tabs do not disturb each other. */
    private static String tieName(String digest) {
        return "nerode-launch-" + digest.substring(0, 12);
    }

    /** The posted value or, if that is empty, the query's parameter of that name. */
    private String orQuery(String posted, String name) {
        return posted.isEmpty()
                ? StorableText.of(Objects.toString(routing.queryParams().get(name), ""))
                : posted;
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
        AuthenticationResponse response = form.as(AuthenticationResponse.class);
        JsonNode state = Json.parse(OneTimeToken.use(OneTimeToken.Purpose.STATE, response.state())
                .orElseThrow(() -> Launch.refused("It has been used already, took too long, or did not begin here.")));
        if (response.error().isPresent()) {
            throw Launch.refused("The LMS reported "
                    + Text.quote((response.error().get() + " " + response.errorDescription()).strip()) + ".");
        }
        Platform platform = Platform.withId(state.path("platform").asLong());
        if (!platform.enabled) {
            throw Launch.refused("This LMS has been switched off in Nerode.");
        }
        Launch launch = verifier.verify(
                platform, response.idToken(), state.path("nonce").asText());
        return Pages.redirect("/lti/arrive?ticket="
                + OneTimeToken.issue(
                        OneTimeToken.Purpose.UNTIED_LAUNCH,
                        launch.toJson().put("tie", state.path("tie").asText()).toString()));
    }

    @GET
    @Path("arrive")
    public Response arrive() {
        String stored = pendingLaunch();
        String name = tieName(Json.parse(stored).path("tie").asText());
        Optional<String> tie = cookies.token(name);
        if (tie.isEmpty() && cookies.inAFrame()) {
            return Pages.show(
                    Templates.untied(ticket(), name, Launch.parse(stored).isDeepLinking()));
        }
        cookies.set(name, "", Duration.ZERO);
        return checkTieAndBegin(stored, tie.orElse(""));
    }

    /** Takes the tie from the frame's storage, which only a page of ours can have read. */
    @POST
    @Path("arrive")
    public Response arriveByStorage() {
        if (!"same-origin".equals(routing.request().getHeader("Sec-Fetch-Site"))) {
            throw Launch.refused("It began in another browser.");
        }
        return checkTieAndBegin(pendingLaunch(), form.as(StoredTie.class).tie());
    }

    private String ticket() {
        return orQuery(form.as(PendingLaunch.class).ticket(), "ticket");
    }

    private String pendingLaunch() {
        return OneTimeToken.peek(OneTimeToken.Purpose.UNTIED_LAUNCH, ticket())
                .orElseThrow(() -> Launch.refused("It has been used already, or took too long."));
    }

    private Response checkTieAndBegin(String stored, String tie) {
        if (OneTimeToken.use(OneTimeToken.Purpose.UNTIED_LAUNCH, ticket()).isEmpty()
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
                "same-origin".equals(Objects.toString(routing.request().getHeader("Sec-Fetch-Site"), "same-origin")));
    }
}
