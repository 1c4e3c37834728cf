package io.github.crestline.cli.commands;

import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.internal.text.Text;
import io.github.crestline.validation.Suite;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.golden.GoldenUpdate;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code golden}. */
@Command(
        name = "golden",
        description = "Maintains the golden data.",
        footer = GoldenCommand.EXAMPLE,
        subcommands = GoldenCommand.Update.class)
public final class GoldenCommand {
    static final String EXAMPLE = "  java -jar crestline.jar golden update --reason \"Sample Fig. 3 more finely\"";

    private GoldenCommand() {}

    @Command(
            name = "update",
            description = "Rewrites the golden files that no longer match, and adds any file that is missing. Refuses"
                    + " while any oracle fails.",
            footer = EXAMPLE)
    static final class Update extends Subcommand implements Callable<Integer> {
        @Option(names = "--reason", required = true, paramLabel = "TEXT")
        private String reason;

        @Option(names = "--reference-data", paramLabel = "DIR", defaultValue = "reference-data")
        private Path folder;

        @Override
        public Integer call() {
            GoldenUpdate.complete(folder, reason).forEach(name -> terminal.line("added      " + name));
            List<Check> oracles = Suite.oracles();
            GoldenUpdate update = terminal.withProgress(
                    "updating",
                    oracles.size() + Suite.goldenStudies().size(),
                    progress -> GoldenUpdate.run(folder, reason, oracles, Suite.goldenStudies(), progress));
            if (!update.blockers().isEmpty()) {
                update.blockers().forEach(terminal::verdict);
                terminal.line(
                        "Nothing was updated: golden data may not change while an oracle fails. Take the step that each"
                                + " failure gives, and then run this again.");
                return Exit.CHECK_FAILED;
            }
            update.unchanged().forEach(name -> terminal.line("unchanged  " + name));
            update.changes().forEach((name, moves) -> {
                terminal.line("updated    " + name);
                moves.forEach(move -> terminal.line("             " + Text.printable(move)));
            });
            if (!update.changes().isEmpty()) {
                terminal.line(
                        "The jar still holds the old data. Rebuild it, and refresh the findings: mvn -q -DskipTests"
                                + " package && java -jar target/crestline.jar validate");
            }
            return Exit.DONE;
        }
    }
}
