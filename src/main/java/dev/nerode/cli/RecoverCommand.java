package dev.nerode.cli;

import dev.nerode.server.account.AdministratorRecovery;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "recover-admin",
        description =
                "Prints a one-time link that sets an administrator's password. With the embedded database, stop the server first.")
final class RecoverCommand extends Subcommand {

    @Parameters(paramLabel = "LOGIN", arity = "0..1", description = "Needed only if there are several administrators.")
    private @Nullable String login;

    @Option(names = "--data", paramLabel = "DIR", description = ServeCommand.DATA_HELP)
    private Path data = ServeCommand.DEFAULT_DATA;

    @Override
    public Integer call() {
        out().println(AdministratorRecovery.administrator(data, Optional.ofNullable(login)));
        return 0;
    }
}
