package dev.nerode.server.mail;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MailAddressTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a",
                "a@b",
                "a@b.c\r\nRCPT TO:<e@f.g>",
                "a@b.c>",
                "a b@c.d",
                "a@b.c,d@e.f",
                "a..b@c.d",
                "a@-b.c",
                "a@b..c",
                "\"a\"@b.c",
                "a%e.f@b.c",
                "a@[127.0.0.1]",
                "é@b.c",
                "-a@b.c"
            })
    void whatAServerCouldMisreadIsNoAddress(String text) {
        assertThat(MailAddress.isValid(text)).isFalse();
    }

    @Test
    void aDomainTravelsInAscii() {
        assertThat(MailAddress.forSmtp("o'neil+x@bücher.example")).hasValue("o'neil+x@xn--bcher-kva.example");
    }
}
