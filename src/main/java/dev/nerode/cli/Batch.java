package dev.nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.text.Decoder;
import dev.nerode.format.text.Json;
import dev.nerode.grading.compare.Comparison;
import dev.nerode.grading.verdict.Result;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** Streams requests through the comparer: one result for each line that is not blank, whatever is on it. */
final class Batch {
    private Batch() {}

    static void answer(Path file, PrintWriter out) throws IOException {
        boolean piped = file.toString().equals("-");
        if (!piped && !Files.isReadable(file)) {
            throw new UnreadableException("There is no file " + Text.quote(file.toString()) + " that can be read.");
        }
        UnaryOperator<String> files = SourceJson.filesBeside(file);
        try (Reader lines = piped
                ? new BufferedReader(new InputStreamReader(System.in, UTF_8))
                : Decoder.stream(Files.newInputStream(file))) {
            StringBuilder line = new StringBuilder();
            int number = 1;
            for (int c = lines.read(); c >= 0 || !line.isEmpty(); c = lines.read()) {
                if (c == '\n' || c == '\r' || c < 0) {
                    if (!line.toString().isBlank()) {
                        out.println(respond(line.toString(), number++, files));
                    }
                    line.setLength(0);
                } else if (line.length() <= Limit.FILE_BYTES.maximum() && (c != '\uFEFF' || !line.isEmpty())) {
                    line.append((char) c);
                }
            }
        }
    }

    private static ObjectNode respond(String line, int number, UnaryOperator<String> files) {
        try {
            Limit.FILE_BYTES.check(line.length());
            return Comparison.respond(Json.parse(line), files);
        } catch (UnreadableException e) {
            return Result.unreadable(new UnreadableException("Request " + number + " cannot be read. " + e.reason()))
                    .writeTo(Json.object().putNull("id"));
        }
    }
}
