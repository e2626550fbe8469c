package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Visitor;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** One server for all of a class's tests. Each test registers a platform of its own, so they share no data. */
abstract class LmsServer {
    static RunningJar nerode;
    static Visitor administrator;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        nerode = new RunningJar(LmsClass.command(folder, Ports.next()));
        administrator = LmsClass.administrator(nerode);
    }

    @AfterAll
    static void stop() throws Exception {
        nerode.close();
        assertThat(nerode.output()).doesNotContain("A request failed", "will be tried again");
    }

    static LmsClass room(PlatformDouble.Mode mode, int assignments) throws IOException {
        return new LmsClass(nerode.address(), administrator, mode, assignments);
    }
}
