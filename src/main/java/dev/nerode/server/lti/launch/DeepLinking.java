package dev.nerode.server.lti.launch;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.lti.Claims;
import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.lti.grades.LmsLink;
import dev.nerode.server.lti.registration.JwtSigner;
import dev.nerode.server.lti.registration.Platform;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Secrets;
import dev.nerode.server.web.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The reply to a deep-linking request, which asks the LMS for a link and a grade column for each assignment. */
@ApplicationScoped
public class DeepLinking {
    private static final BigDecimal MOODLES_MOST = BigDecimal.valueOf(100);

    @CheckedTemplate(basePath = "lti")
    static class Templates {
        static native TemplateInstance returning(String address, String jwt);
    }

    /** An assignment, with the maximum of the column that the launch's LMS would give it. */
    public record Offer(Assignment assignment, BigDecimal points, BigDecimal maximum) {
        /**
         * Moodle takes only a whole number from 1 to 100, and otherwise makes a column that shows no grade. The nearest
         * one keeps the assignment's weight in the course, and the LMS scales each mark to it. An assignment that is
         * still empty gets 100.
         */
        static Offer of(Launch launch, Assignment assignment) {
            BigDecimal points = Item.total(assignment.items());
            boolean mayBeMoodle = List.of("", "moodle").contains(launch.product());
            BigDecimal whole =
                    points.setScale(0, RoundingMode.HALF_UP).max(BigDecimal.ONE).min(MOODLES_MOST);
            return new Offer(assignment, points, points.signum() == 0 ? MOODLES_MOST : mayBeMoodle ? whole : points);
        }

        public boolean scaled() {
            return points.signum() > 0 && points.compareTo(maximum) != 0;
        }
    }

    private final Site site;
    private final JwtSigner signer;
    private final LmsClient lmsClient;

    DeepLinking(Site site, JwtSigner signer, LmsClient lmsClient) {
        this.site = site;
        this.signer = signer;
        this.lmsClient = lmsClient;
    }

    Response respond(Launch launch, List<Assignment> chosen) {
        Platform platform = Platform.withId(launch.platformId());
        Map<String, Object> claims = new HashMap<>(Map.of(
                "nonce",
                Secrets.newToken(),
                Claims.LTI + "message_type",
                "LtiDeepLinkingResponse",
                Claims.LTI + "version",
                "1.3.0",
                Claims.LTI + "deployment_id",
                launch.deployment(),
                Claims.DEEP_LINKING + "content_items",
                chosen.stream()
                        .map(assignment -> contentItem(Offer.of(launch, assignment)))
                        .toList()));
        if (launch.deepLinking().hasNonNull("data")) {
            claims.put(
                    Claims.DEEP_LINKING + "data",
                    launch.deepLinking().path("data").asText());
        }
        return Pages.show(Templates.returning(
                lmsClient
                        .wellFormed(
                                "The LMS's return address",
                                launch.deepLinking()
                                        .path("deep_link_return_url")
                                        .asText())
                        .toString(),
                signer.sign(platform, platform.issuer, claims)));
    }

    /**
     * Without a line item, Moodle makes no grade column. No window of availability is given, since the LMS would shut
     * out a student who has an extension here.
     */
    private Map<String, Object> contentItem(Offer offer) {
        Assignment assignment = offer.assignment();
        Map<String, String> custom = new TreeMap<>(Claims.SECTION_PARAMETERS);
        custom.put(Launch.ASSIGNMENT, String.valueOf(assignment.id));
        custom.put(Launch.SELECTION, String.valueOf(Instant.now().toEpochMilli()));
        return Map.of(
                "type",
                "ltiResourceLink",
                "title",
                assignment.title,
                "url",
                site.address() + "/lti/launch",
                "custom",
                custom,
                "submission",
                Map.of("endDateTime", Claims.time(assignment.dueAt)),
                "lineItem",
                Map.of(
                        "scoreMaximum",
                        offer.maximum().doubleValue(),
                        "label",
                        assignment.title,
                        "resourceId",
                        LmsLink.resourceId(assignment.id)));
    }
}
