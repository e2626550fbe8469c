package dev.nerode.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one place where bytes become text: for answers, exercise files and rosters, uploaded or on disk. */
public final class Decoder {
    private static final int HEAD = 200;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern DECLARED = Pattern.compile("^\\s*<\\?xml[^>]{0,80}encoding=[\"']([\\w.-]{1,30})[\"']");
    private static final Pattern FENCE = Pattern.compile("(\\s*+)```\\w{0,20}+\\h*+(?=\\n)");
    private static final Map<String, String> SIGNATURES = Map.of(
            "PK\3\4", "a zip archive or an Office document",
            "%PDF-", "a PDF document",
            "\u0089PNG", "a picture",
            "ÿØÿ", "a picture",
            "GIF8", "a picture",
            "ÐÏ\21à", "an Office document",
            "{\\rtf", "a rich-text document");

    private Decoder() {}

    /** Composed Unicode with {@code \n} line ends and no byte-order mark. */
    public static String decode(byte[] bytes) {
        Limit.FILE_BYTES.check(bytes.length);
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
        SIGNATURES.forEach((signature, kind) -> {
            if (head.startsWith(signature)) {
                throw new UnreadableException(
                        "This file is " + kind + ". Save it as plain text, or in its own format.");
            }
        });
        String text =
                wideCharset(head).map(charset -> new String(bytes, charset)).orElseGet(() -> narrow(bytes, head));
        if (text.indexOf(0) >= 0) {
            throw new UnreadableException("This file is not text. Save it as plain text, or in its own format.");
        }
        return Normalizer.normalize(unixLines(text).replace("\uFEFF", ""), Normalizer.Form.NFC);
    }

    public static String unixLines(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** What stands inside a Markdown code fence around the whole text, still on the same lines. */
    public static String unfenced(String text) {
        Matcher fence = FENCE.matcher(text);
        String trimmed = text.stripTrailing();
        boolean fenced = fence.lookingAt() && trimmed.endsWith("\n```") && trimmed.length() - 3 > fence.end();
        return fenced ? fence.group(1) + trimmed.substring(fence.end(), trimmed.length() - 3) : text;
    }

    /** Reads no more than the limit allows, and names the file if it cannot be read. */
    public static String read(Path file) {
        String name = Text.quote(String.valueOf(file.getFileName()));
        if (Files.isDirectory(file)) {
            throw new UnreadableException(name + " is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        } catch (NoSuchFileException e) {
            throw new UnreadableException("There is no file " + name + ".");
        } catch (IOException e) {
            throw new UnreadableException("The file " + name + " cannot be opened.");
        }
    }

    public static String read(InputStream in) throws IOException {
        return decode(in.readNBytes(Limit.FILE_BYTES.maximum() + 1));
    }

    /** For input of any length. Without a sign of a wider encoding it is taken for UTF-8. */
    public static Reader stream(InputStream in) throws IOException {
        InputStream buffered = new BufferedInputStream(in);
        buffered.mark(HEAD);
        String head = new String(buffered.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
        buffered.reset();
        return new BufferedReader(
                new InputStreamReader(buffered, wideCharset(head).orElse(UTF_8)));
    }

    /** UTF-16 or UTF-32, by byte-order mark, or by the zero bytes that ASCII characters leave on one side. */
    private static Optional<Charset> wideCharset(String head) {
        if (head.startsWith("ÿþ\0\0") || head.startsWith("\0\0þÿ")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (head.startsWith("ÿþ") || head.startsWith("þÿ")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length(); i++) {
            zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (4 * most < head.length() || most <= 4 * Math.min(zeros[0], zeros[1])) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** Valid UTF-8 is hardly ever anything else, so it wins over a declaration that an editor left behind. */
    private static String narrow(byte[] bytes, String head) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            // A stray byte in a UTF-8 file spoils one character, and should not garble every other accent.
            String lenient = new String(bytes, UTF_8);
            if (2 * lenient.chars().filter(c -> c == 0xFFFD).count()
                    < lenient.chars().filter(c -> c > 0x7f).count() - 1) {
                return lenient;
            }
            Matcher declared = DECLARED.matcher(head);
            String name = declared.find() ? declared.group(1).toUpperCase(Locale.ROOT) : "UTF-8";
            boolean usable = Character.isLetter(name.charAt(0)) && !name.startsWith("UTF") && Charset.isSupported(name);
            return new String(bytes, usable ? Charset.forName(name) : WINDOWS_1252);
        }
    }
}
