package dev.nerode.cli;

import dev.nerode.server.Server;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serves the web platform.")
final class ServeCommand extends Subcommand {
    static final Path DEFAULT_DATA = Path.of("nerode-data");
    static final String DATA_HELP = "The folder of the embedded database. Default: nerode-data.";
    private static final int LAST_PORT = 65_535;

    @Option(names = "--port", paramLabel = "PORT", description = "Default: 8080. With 0, any free port.")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Default: 127.0.0.1, this machine only. With 0.0.0.0, everyone.")
    private String host = "127.0.0.1";

    @Option(names = "--data", paramLabel = "DIR", description = DATA_HELP)
    private @Nullable Path data;

    @Option(names = "--demo", description = "Opens a sample course with generated students, in a throwaway folder.")
    private boolean demo;

    @Option(
            names = "--exercises",
            paramLabel = "DIR",
            description = "Adds a folder of problem sets to the library and to practice.")
    private @Nullable Path exercises;

    @Override
    public Integer call() throws IOException {
        if (port < 0 || port > LAST_PORT) {
            throw misuse("The port must be from 0 to " + LAST_PORT + ".");
        }
        if (demo && data != null) {
            throw misuse("The demo has a throwaway folder of its own. Leave out --data.");
        }
        if (exercises != null) {
            Server.addExercises(exercises);
        }
        return demo
                ? Server.demo(host, port, err())
                : Server.run(host, port, data == null ? DEFAULT_DATA : data, err());
    }
}
