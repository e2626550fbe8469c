package dev.nerode.server.course;

import dev.nerode.format.lms.Person;
import dev.nerode.server.account.KeycloakFailure;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.keycloak.admin.client.Keycloak;
import org.keycloak.admin.client.resource.RealmResource;
import org.keycloak.representations.idm.GroupRepresentation;
import org.keycloak.representations.idm.UserRepresentation;

/** Reads a group's members through Keycloak's admin API. */
@ApplicationScoped
public class KeycloakGroups {
    private static final Logger LOG = Logger.getLogger(KeycloakGroups.class);
    private static final int PAGE = 100;

    private final Instance<Keycloak> client;
    private final String realm;

    KeycloakGroups(Instance<Keycloak> client, @ConfigProperty(name = "nerode.keycloak.realm") String realm) {
        this.client = client;
        this.realm = realm;
    }

    /** The enabled, direct members of the group at a path such as {@code /students/theory}. */
    List<Roster.Entry> members(String path, boolean asSection) {
        if (Arrays.asList(path.split("/", -1)).contains("..")) {
            throw unknown(path);
        }
        try {
            RealmResource resource = client.get().realm(realm);
            GroupRepresentation group = resource.getGroupByPath(path.replaceFirst("^/+", ""));
            List<UserRepresentation> users = new ArrayList<>();
            List<UserRepresentation> page;
            do {
                page = resource.groups().group(group.getId()).members(users.size(), PAGE, true);
                users.addAll(page);
                Limit.SHEET_ROWS.check(users.size());
            } while (!page.isEmpty());
            return users.stream()
                    .filter(user -> Boolean.TRUE.equals(user.isEnabled()))
                    .map(user -> entry(user, asSection ? group.getName() : ""))
                    .toList();
        } catch (WebApplicationException | ProcessingException e) {
            KeycloakFailure failure = KeycloakFailure.of(e);
            if (failure.status() == 404) {
                throw unknown(path);
            }
            LOG.warn("A group could not be read. " + failure.description());
            throw Refusal.invalid(
                    failure.status() / 100 == 4
                            ? "Keycloak refused to list the group, with status " + failure.status()
                                    + ". Nerode's client needs the roles `view-users` and `query-groups`."
                            : "Keycloak cannot be reached. Try again in a moment.");
        }
    }

    private static Refusal unknown(String path) {
        return Refusal.invalid(
                "Keycloak has no group " + Text.quote(path) + ". Give its whole path, as in `/students/theory`.");
    }

    private static Roster.Entry entry(UserRepresentation user, String section) {
        String name = Objects.toString(user.getFirstName(), "") + " " + Objects.toString(user.getLastName(), "");
        Person person = new Person(name, Objects.toString(user.getEmail(), ""), user.getUsername(), "", "");
        return new Roster.Entry("User " + user.getUsername(), person, user.getId(), section);
    }
}
