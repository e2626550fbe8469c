package dev.nerode.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Decoder;
import dev.nerode.format.text.Json;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;

/** One run of the command line, in this process. */
record Invocation(int exitCode, String out, String err) {

    static Invocation of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = NerodeCommand.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Invocation(code, Decoder.unixLines(out.toString()), err.toString());
    }

    List<JsonNode> results() {
        return out.lines().map(Json::parse).toList();
    }
}
