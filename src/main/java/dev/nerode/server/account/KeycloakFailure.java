package dev.nerode.server.account;

import dev.nerode.theory.input.Text;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Why a call to Keycloak's admin API failed.
 *
 * @param status the HTTP status of the answer, or 0 if there was none
 * @param cause the start of the answer's body, or else the innermost exception
 */
public record KeycloakFailure(int status, String cause) {
    private static final int LONGEST_CAUSE = 200;

    /** The admin client wraps a refusal of our client's secret in other exceptions, so all causes are searched. */
    public static KeycloakFailure of(RuntimeException failure) {
        List<Throwable> causes = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .toList();
        for (Throwable cause : causes) {
            if (cause instanceof WebApplicationException refusal) {
                return new KeycloakFailure(refusal.getResponse().getStatus(), body(refusal.getResponse()));
            }
        }
        return new KeycloakFailure(0, causes.get(causes.size() - 1).toString());
    }

    private static String body(Response response) {
        try {
            String text = Objects.toString(response.readEntity(String.class), "")
                    .replaceAll("\\s+", " ")
                    .strip();
            return Text.truncated(text, LONGEST_CAUSE);
        } catch (ProcessingException | IllegalStateException e) {
            return "";
        }
    }

    /** The status alone does not tell: a missing realm gives 404 too, and so may a proxy that hides the admin API. */
    boolean isUnknownUser() {
        return status == 404 && cause.contains("\"User not found\"");
    }

    /** For the log. */
    public String description() {
        String advice = switch (status) {
            case 400, 401 -> " Check NERODE_KEYCLOAK_SECRET, and that the client and its service account are enabled.";
            case 403 -> " The client's service account needs the roles view-users and query-groups.";
            default -> "";
        };
        return status == 0
                ? "Keycloak cannot be reached: " + cause
                : "Keycloak answered " + status + ": " + cause + advice;
    }
}
