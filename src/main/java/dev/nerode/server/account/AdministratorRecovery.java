package dev.nerode.server.account;

import dev.nerode.server.store.Database;
import dev.nerode.server.store.Environment;
import dev.nerode.server.store.StartupException;
import dev.nerode.server.web.Secrets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Gets a locked-out operator back in. Access to the database is the proof of who they are. */
public final class AdministratorRecovery {
    private AdministratorRecovery() {}

    /** Returns what to tell them: a link that resets the administrator with that login, or else creates a new one. */
    public static String administrator(Path data, Optional<String> login) {
        try (Database database = Database.existing(data);
                Connection connection = database.connect()) {
            Map<String, Long> administrators = administrators(connection);
            Optional<String> chosen = login.map(typed -> typed.toLowerCase(Locale.ROOT))
                    .or(() -> administrators.keySet().stream().findFirst().filter(only -> administrators.size() == 1));
            Optional<Long> id = chosen.map(administrators::get);
            if (id.isEmpty() && !administrators.isEmpty()) {
                throw new StartupException(
                        "Name one of the administrators: " + String.join(", ", administrators.keySet()) + ".");
            }
            String address = Environment.address("nerode.url").orElse("http://127.0.0.1:8080");
            return "With the server running, this one-time link "
                    + (id.isPresent() ? "sets the password of " + chosen.orElseThrow() : "creates the administrator")
                    + ":\n  " + address + AccessLink.PATH + issue(connection, id);
        } catch (SQLException e) {
            throw new StartupException("The database cannot be used. " + StartupException.rootCause(e));
        }
    }

    private static Map<String, Long> administrators(Connection connection) throws SQLException {
        Map<String, Long> administrators = new TreeMap<>();
        try (PreparedStatement query = connection.prepareStatement(
                        "select login, id from account where site_role = 'ADMINISTRATOR' and keycloak_id is null");
                ResultSet rows = query.executeQuery()) {
            while (rows.next()) {
                administrators.put(rows.getString(1), rows.getLong(2));
            }
        }
        return administrators;
    }

    private static String issue(Connection connection, Optional<Long> accountId) throws SQLException {
        String token = Secrets.newToken();
        try (PreparedStatement insert = connection.prepareStatement(
                "insert into access_link (digest, purpose, account_id, expires_at) values (?, ?, ?, ?)")) {
            insert.setString(1, Secrets.digest(token));
            insert.setString(
                    2,
                    (accountId.isPresent() ? AccessLink.Purpose.NEW_PASSWORD : AccessLink.Purpose.NEW_ADMINISTRATOR)
                            .name());
            insert.setObject(3, accountId.orElse(null), Types.BIGINT);
            insert.setObject(4, Instant.now().plus(AccessLink.LIFETIME).atOffset(ZoneOffset.UTC));
            insert.executeUpdate();
        }
        return token;
    }
}
