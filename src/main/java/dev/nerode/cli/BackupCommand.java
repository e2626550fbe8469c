package dev.nerode.cli;

import dev.nerode.server.store.Backup;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Writes the whole database to one file. With the embedded database, stop the server first.")
final class BackupCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A new file, such as nerode.zip.")
    private Path file = Path.of("");

    @Option(names = "--data", paramLabel = "DIR", description = ServeCommand.DATA_HELP)
    private Path data = ServeCommand.DEFAULT_DATA;

    @Override
    public Integer call() throws IOException {
        out().println("Wrote " + Backup.write(data, file) + " rows to " + file
                + ". It holds marks and keys: keep it private.");
        return 0;
    }
}
