package dev.nerode.server.library;

import dev.nerode.grading.exercise.Library;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;

/** Reads and compiles the site's exercises once, at the start. */
public class BundledExercises {
    /** A system property, and not configuration, in which a dollar sign in the path would begin an expression. */
    public static final String OWN_FOLDER = "nerode-exercises";

    @Produces
    @Singleton
    @Startup
    Library library() {
        String folder = System.getProperty(OWN_FOLDER);
        return folder == null ? Library.bundled() : Library.bundled().with(Path.of(folder));
    }
}
