package dev.nerode.product;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** For a class of browser tests that can share a server, since each has a browser profile of its own. */
abstract class OnOneServer {
    static RunningJar nerode;
    static Chromium chromium;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        chromium = new Chromium();
        nerode = new RunningJar(folder);
    }

    @AfterAll
    static void stop() throws Exception {
        if (nerode != null) {
            nerode.close();
        }
        if (chromium != null) {
            chromium.close();
        }
    }
}
