package dev.nerode.cli;

import dev.nerode.server.store.StartupException;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.input.UnreadableException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The commands, and how their failures reach the user: one line, and exit code 2. */
@Command(
        name = "nerode",
        description = "Exercises and exact grading for regular languages. Without a command, it serves the platform.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = NerodeCommand.Version.class,
        subcommands = {
            ServeCommand.class,
            CompareCommand.class,
            GradeCommand.class,
            SolveCommand.class,
            SimilarCommand.class,
            CheckCommand.class,
            ConvertCommand.class,
            ConstructCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            RecoverCommand.class
        })
final class NerodeCommand {
    static final int TROUBLE = 2;

    private NerodeCommand() {}

    static int run(PrintWriter out, PrintWriter err, String... args) {
        boolean serves = args.length == 0
                || (args[0].startsWith("--") && !List.of("--help", "--version").contains(args[0]));
        String[] command =
                serves ? Stream.concat(Stream.of("serve"), Arrays.stream(args)).toArray(String[]::new) : args;
        try {
            return new CommandLine(new NerodeCommand())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((e, given) -> {
                        err.println("nerode: " + e.getMessage());
                        CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
                        err.println(
                                "See `" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
                        return TROUBLE;
                    })
                    .setExecutionExceptionHandler((e, line, parsed) -> {
                        if (e instanceof OverBudgetException) {
                            err.println("nerode: The result is too large to build within the work limit.");
                        } else if (e instanceof UnreadableException
                                || e instanceof StartupException
                                || e instanceof IOException) {
                            err.println("nerode: " + e.getMessage());
                        } else {
                            e.printStackTrace(err);
                        }
                        return TROUBLE;
                    })
                    .execute(command);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Nerode " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
