package dev.nerode.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** A count that rewrites itself on standard error, if that is a terminal. */
final class Progress implements AutoCloseable {
    private static final int BAR = 30;

    private final PrintWriter err;
    private final int total;
    private final boolean shown;
    private int done;

    Progress(PrintWriter err, int total, boolean shown) {
        this.err = err;
        this.total = total;
        this.shown = shown;
    }

    /** Java has a console only if the output is one too, which it is not in {@code grade --csv > marks.csv}. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22. A wrong guess only prints a count.
    static boolean errorIsATerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }

    synchronized void advance() {
        done++;
        if (shown && 100L * done / total > 100L * (done - 1) / total) {
            int filled = BAR * done / total;
            err.print("\rGrading [" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] " + done + " of " + total);
            err.flush();
        }
    }

    @Override
    public void close() {
        if (shown) {
            err.print("\r" + " ".repeat(BAR + 30) + "\r");
            err.flush();
        }
    }
}
