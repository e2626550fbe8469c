package dev.nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The jar's entry point. Only {@code serve} starts Quarkus, so the other commands answer at once. */
@QuarkusMain
public final class Main {
    private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");

    private Main() {}

    public static void main(String... args) {
        System.exit(NerodeCommand.run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), asTyped(args)));
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
    }

    /** In the C locale Java decodes arguments as ASCII and loses ε. Linux still has the bytes. */
    private static String[] asTyped(String[] args) {
        if (Arrays.stream(args).noneMatch(arg -> arg.contains("\uFFFD"))) {
            return args;
        }
        try {
            String[] all = new String(Files.readAllBytes(COMMAND_LINE), UTF_8).split("\0", -1);
            return all.length > args.length
                    ? Arrays.copyOfRange(all, all.length - 1 - args.length, all.length - 1)
                    : args;
        } catch (IOException e) {
            return args;
        }
    }
}
