package dev.nerode.server.store;

import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.util.Objects;

/** Why the server cannot start, in one line that says what to do. */
public final class StartupException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StartupException(String message) {
        super(message, null, false, false);
    }

    /** The first line of what the deepest cause says. */
    public static String rootCause(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        // The message of these is only a host's or a file's name, and their class says what is wrong with it.
        boolean onlyAName = cause instanceof UnknownHostException
                || (cause instanceof FileSystemException file && file.getReason() == null);
        return (onlyAName ? cause.getClass().getSimpleName() + ": " : "")
                + Objects.toString(cause.getMessage(), cause.toString())
                        .lines()
                        .findFirst()
                        .orElse("");
    }
}
