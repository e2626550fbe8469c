package dev.nerode.cli;

import dev.nerode.server.store.Restore;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Fills an empty database from a backup, which may come from the other kind of database.")
final class RestoreCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "What `nerode backup` wrote.")
    private Path file = Path.of("");

    @Option(names = "--data", paramLabel = "DIR", description = ServeCommand.DATA_HELP)
    private Path data = ServeCommand.DEFAULT_DATA;

    @Override
    public Integer call() {
        out().println("Restored " + Restore.read(data, file) + " rows.");
        return 0;
    }
}
