package dev.nerode.format.latex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A document that the real pdflatex has compiled. A missing program skips the test, except in CI, where it fails. */
public record Pdflatex(Path folder, String log) {
    /** Fails with the end of the log on TeX's first error. The folder gets document.tex and document.pdf. */
    public static Pdflatex compile(String document, Path folder) {
        try {
            Files.writeString(folder.resolve("document.tex"), document);
            int status = run(
                    folder, "pdflatex", "-no-shell-escape", "-halt-on-error", "-interaction=batchmode", "document.tex");
            String log = Files.readString(folder.resolve("document.log"), StandardCharsets.ISO_8859_1);
            assertThat(status)
                    .withFailMessage(() -> "pdflatex failed:\n" + log.substring(Math.max(0, log.length() - 2000)))
                    .isZero();
            return new Pdflatex(folder, log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Also fails if anything runs into a margin, or a font lacks a character. */
    public static Pdflatex compileCleanly(String document, Path folder) {
        Pdflatex compiled = compile(document, folder);
        assertThat(compiled.overfullBoxes()).isEmpty();
        assertThat(compiled.missingCharacters()).isEmpty();
        return compiled;
    }

    public List<String> overfullBoxes() {
        return log.lines().filter(line -> line.startsWith("Overfull")).toList();
    }

    public List<String> missingCharacters() {
        return log.lines().filter(line -> line.startsWith("Missing character")).toList();
    }

    /** The text of each page as pdftotext reads it, with one space for each run of white space. */
    public List<String> pages() {
        try {
            assertThat(run(folder, "pdftotext", "-layout", "document.pdf")).isZero();
            return Arrays.stream(
                            Files.readString(folder.resolve("document.txt")).split("\f"))
                    .map(page -> page.replaceAll("\\s+", " ").strip())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String text() {
        return String.join(" ", pages());
    }

    private static int run(Path folder, String... command) throws IOException {
        boolean installed = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(place -> Files.isExecutable(Path.of(place, command[0]))
                        || Files.isExecutable(Path.of(place, command[0] + ".exe")));
        String reason = command[0] + " is not installed. Put it on the PATH.";
        if (System.getenv("CI") != null) {
            assertThat(installed).as(reason).isTrue();
        }
        assumeTrue(installed, reason);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as(command[0] + " ends")
                    .isTrue();
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } finally {
            process.destroyForcibly();
        }
    }
}
