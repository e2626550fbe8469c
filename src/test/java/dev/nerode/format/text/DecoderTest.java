package dev.nerode.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
    private static final String TEXT = "début → fin\nε\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithAndWithoutAMark(String encoding) {
        assertThat(Decoder.decode(TEXT.getBytes(Charset.forName(encoding)))).isEqualTo(TEXT);
        assertThat(Decoder.decode(("\uFEFF" + TEXT).getBytes(Charset.forName(encoding))))
                .isEqualTo(TEXT);
    }

    @Test
    void readsWindows1252AndADeclaredEncoding() {
        assertThat(Decoder.decode("d’é€".getBytes(Charset.forName("windows-1252"))))
                .isEqualTo("d’é€");
        String xml = "<?xml version='1.0' encoding='ISO-8859-7'?><a>λ</a>";
        assertThat(Decoder.decode(xml.getBytes(Charset.forName("ISO-8859-7")))).isEqualTo(xml);
    }

    @Test
    void aStrayByteSpoilsOneCharacter() {
        byte[] bytes = "ε → é ?".getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0x92;
        assertThat(Decoder.decode(bytes)).isEqualTo("ε → é \uFFFD");
    }

    @Test
    void unifiesLineEndsAndAccents() {
        assertThat(Decoder.decode("e\u0301\r\na\rb\n".getBytes(UTF_8))).isEqualTo("é\na\nb\n");
    }

    @Test
    void namesWhatIsNotText() {
        assertThatThrownBy(() -> Decoder.decode("%PDF-1.7".getBytes(UTF_8))).hasMessageContaining("PDF");
        assertThatThrownBy(() -> Decoder.decode(new byte[] {1, 0, 0, 2, 0, 0, 0, 0}))
                .hasMessageContaining("not text");
        assertThatThrownBy(() -> Decoder.decode(new byte[(8 << 20) + 1])).hasMessageContaining("8,388,608 bytes");
    }
}
