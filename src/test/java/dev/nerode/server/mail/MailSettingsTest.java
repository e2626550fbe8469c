package dev.nerode.server.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.server.store.StartupException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailSettingsTest {
    private static final String WHOLE =
            "url=https://nerode.example.edu:8443/x mail.host=smtp.example.edu mail.from=n@example.edu ";

    /** A later setting replaces an earlier one, and an empty one unsets it. */
    private static Map<String, String> properties(String settings) {
        Map<String, String> given = new HashMap<>();
        for (String setting : settings.strip().split(" ", -1)) {
            given.put("nerode." + setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        return MailSettings.properties(
                name -> Optional.ofNullable(given.get(name)).filter(value -> !value.isEmpty()));
    }

    @Test
    void mailIsOffWithoutAHost() {
        assertThat(properties("url=https://nerode.example.edu")).isEmpty();
    }

    @Test
    void tlsIsRequiredUnlessItIsSwitchedOff() {
        assertThat(properties(WHOLE))
                .containsEntry("quarkus.mailer.port", "587")
                .containsEntry("quarkus.mailer.start-tls", "REQUIRED")
                .containsEntry("quarkus.mailer.own-host-name", "nerode.example.edu");
        assertThat(properties(WHOLE + "mail.port=25")).containsEntry("quarkus.mailer.start-tls", "REQUIRED");
        assertThat(properties(WHOLE + "mail.port=465")).containsEntry("quarkus.mailer.tls", "true");
        assertThat(properties(WHOLE + "mail.tls=none")).containsEntry("quarkus.mailer.port", "25");
    }

    @ParameterizedTest
    @CsvSource({
        "mail.host=, NERODE_MAIL_HOST is not",
        "mail.host=smtp.example.edu:587, A port goes in NERODE_MAIL_PORT",
        "url=, set NERODE_URL",
        "mail.from=, set NERODE_MAIL_FROM",
        "mail.from=Nerode<n@example.edu>, bare address",
        "mail.user=n, Set both",
        "mail.password=secret, Set both",
        "mail.user=n mail.password=secret mail.tls=none, in the clear",
        "mail.tls=true, must be starttls",
        "mail.port=70000, NERODE_MAIL_PORT must be a number",
        "mail.per-minute=0, NERODE_MAIL_PER_MINUTE must be a number",
        "mail.certificate=pom.xml, must name a PEM file",
        "mail.certificate=missing.pem, NoSuchFileException",
    })
    void aHalfMadeConfigurationSaysWhatToDo(String change, String message) {
        assertThatThrownBy(() -> properties(WHOLE + change))
                .isInstanceOf(StartupException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("secret");
    }
}
