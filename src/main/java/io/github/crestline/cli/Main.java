package io.github.crestline.cli;

import io.github.crestline.cli.commands.CasesCommand;
import io.github.crestline.cli.commands.CoverageCommand;
import io.github.crestline.cli.commands.EnsembleCommand;
import io.github.crestline.cli.commands.GoldenCommand;
import io.github.crestline.cli.commands.GradeCommand;
import io.github.crestline.cli.commands.MapCommand;
import io.github.crestline.cli.commands.SeaCommand;
import io.github.crestline.cli.commands.SolveCommand;
import io.github.crestline.cli.commands.ValidateCommand;
import io.github.crestline.cli.options.Converters;
import io.github.crestline.cli.options.Headings;
import io.github.crestline.cli.options.Remedies;
import io.github.crestline.cli.terminal.Consoles;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.models.Fft;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.NoAnswerException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Exit codes are 0 for done, 1 for a failed check, and 2 for bad input. */
@Command(
        name = "crestline",
        description = "Exact and approximate microwave propagation over sea waves, and when a cheap model is right.",
        resourceBundle = "io.github.crestline.cli.help",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        requiredOptionMarker = '*',
        usageHelpWidth = 100,
        footerHeading = "%nExample:%n",
        footer = "  java -jar crestline.jar validate",
        subcommands = {
            ValidateCommand.class,
            SolveCommand.class,
            EnsembleCommand.class,
            SeaCommand.class,
            CoverageCommand.class,
            MapCommand.class,
            CasesCommand.class,
            GradeCommand.class,
            GoldenCommand.class
        })
public final class Main {
    private Main() {}

    /** Runs one command. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        if (List.of(args).indexOf("validate") == 0) {
            Fft.keepEachToOneThread();
        }
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    /** Not {@code System.out}, which would hide a failed write. */
    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, Consoles.charset());
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine commandLine = Converters.registerIn(new CommandLine(new Main()))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, ignored) -> {
                    withdrawGrades(e.getCommandLine(), args);
                    return refuse(err, e.getMessage() + hint(e));
                })
                .setExecutionExceptionHandler((e, command, ignored) -> {
                    if (e instanceof InvalidInputException
                            || e instanceof NoAnswerException
                            || e instanceof UncheckedIOException) {
                        return refuse(err, e.getMessage() + Remedies.after(e, command.getParseResult()));
                    }

                    throw e;
                });
        for (CommandLine command : commandLine.getSubcommands().values()) {
            command.getHelpSectionMap()
                    .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST, Headings::render);
        }
        try {
            int exit = commandLine.execute(args);
            return out.checkError() ? refuse(err, "cannot write the results: standard output is full or closed") : exit;
        } catch (OutOfMemoryError e) {
            return refuse(err, "out of memory; give Java a heap of 1 GB with -Xmx1g, or ask for less");
        } finally {
            out.flush();
        }
    }

    /** A grade with a bad option is a run too. Its other options are read again, to find its folder. */
    private static void withdrawGrades(CommandLine refused, String... args) {
        if (refused.getCommand() instanceof GradeCommand grade) {
            refused.getCommandSpec().parser().collectErrors(true);
            refused.parseArgs(Arrays.copyOfRange(args, 1, args.length));
            grade.withdraw();
        }
    }

    private static String hint(CommandLine.ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        return command.getSubcommands().isEmpty()
                ? ""
                : "; the commands are "
                        + String.join(", ", command.getSubcommands().keySet()) + " (see --help)";
    }

    private static int refuse(PrintWriter err, String cause) {
        err.println("error: " + Text.printable(cause));
        return Exit.BAD_INPUT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "crestline " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
