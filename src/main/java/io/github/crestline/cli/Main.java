package io.github.crestline.cli;

import io.github.crestline.cli.commands.CasesCommand;
import io.github.crestline.cli.commands.CoverageCommand;
import io.github.crestline.cli.commands.EnsembleCommand;
import io.github.crestline.cli.commands.GoldenCommand;
import io.github.crestline.cli.commands.GradeCommand;
import io.github.crestline.cli.commands.MapCommand;
import io.github.crestline.cli.commands.SeaCommand;
import io.github.crestline.cli.commands.SolveCommand;
import io.github.crestline.cli.commands.TestCommand;
import io.github.crestline.cli.commands.ValidateCommand;
import io.github.crestline.cli.options.Converters;
import io.github.crestline.cli.options.GradeOptions;
import io.github.crestline.cli.options.Headings;
import io.github.crestline.cli.options.Remedies;
import io.github.crestline.cli.results.VerdictFolder;
import io.github.crestline.cli.terminal.Consoles;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.parts.Fft;
import io.github.crestline.path.NoAnswerException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Exit codes are 0 for done, 1 for a failed check, and 2 for bad input. */
@Command(
        name = "crestline",
        description =
                "Tests models of microwave propagation over sea waves against exact solvers, and finds their limits.",
        resourceBundle = "io.github.crestline.cli.help",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        requiredOptionMarker = '*',
        usageHelpWidth = 100,
        footerHeading = "%nExample:%n",
        footer = "  java -jar crestline.jar validate")
public final class Main {
    private static final Set<String> WITH_A_VERDICT = Set.of("grade", "test");

    private static final List<Class<?>> COMMANDS = List.of(
            ValidateCommand.class,
            TestCommand.class,
            CasesCommand.class,
            GradeCommand.class,
            SolveCommand.class,
            EnsembleCommand.class,
            SeaCommand.class,
            CoverageCommand.class,
            MapCommand.class,
            GoldenCommand.class);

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
        CommandLine commandLine = Converters.registerIn(commandsFor(args));
        commandLine
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, ignored) -> {
                    withdrawVerdicts(commandLine.getSubcommands().keySet(), args);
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
            // The options after a program's name are its own.
            command.setStopAtPositional(command.getCommand() instanceof TestCommand);
            command.getHelpSectionMap()
                    .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST, Headings::render);
        }
        try {
            int exit = commandLine.execute(args);
            return out.checkError() ? refuse(err, "cannot write the results: standard output is full or closed") : exit;
        } catch (OutOfMemoryError e) {
            return refuse(
                    err,
                    "out of memory in a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB; give Java a larger one with -Xmx, or ask for less");
        } finally {
            out.flush();
        }
    }

    /** Reading the options of every command takes longer than most runs do, so only the one that is named is read. */
    static CommandLine commandsFor(String... args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine commandLine = new CommandLine(new Main());
        (named.isEmpty() ? COMMANDS : named).forEach(commandLine::addSubcommand);
        return commandLine;
    }

    /** A run with a bad option is a run too. Its words cannot be parsed, so they are searched for its folder. */
    private static void withdrawVerdicts(Set<String> commands, String... args) {
        List<String> words =
                Stream.of(args).takeWhile(word -> !word.equals("--")).toList();
        if (words.stream()
                .filter(commands::contains)
                .findFirst()
                .filter(WITH_A_VERDICT::contains)
                .isEmpty()) {
            return;
        }
        List<String> folders = new ArrayList<>();
        for (int n = 0; n < words.size(); n++) {
            if (words.get(n).startsWith("--out=")) {
                folders.add(words.get(n).substring("--out=".length()));
            } else if (n > 0 && words.get(n - 1).equals("--out")) {
                folders.add(words.get(n));
            }
        }
        for (String out : folders.isEmpty() ? List.of(GradeOptions.USUAL_OUT) : folders) {
            try (VerdictFolder folder = new VerdictFolder(Path.of(out), List.of())) {
                folder.withdraw();
            } catch (IllegalArgumentException | UncheckedIOException e) {
                // The fault in the options is the one to report.
            }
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
