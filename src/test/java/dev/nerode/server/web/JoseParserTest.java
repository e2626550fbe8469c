package dev.nerode.server.web;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.util.Base64URL;
import java.text.ParseException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JoseParserTest {
    @ParameterizedTest
    @ValueSource(strings = {"null", "[]", "7", "{}", "{\"alg\":null}", "{\"keys\":[null]}"})
    void whatIsMalformedIsAParseException(String json) {
        assertThatThrownBy(() -> JoseParser.signedToken(Base64URL.encode(json) + ".e30.AAAA"))
                .isInstanceOf(ParseException.class);
        assertThatThrownBy(() -> JoseParser.keySet(json)).isInstanceOf(ParseException.class);
    }
}
