package io.github.crestline.cli.commands;

import io.github.crestline.internal.grading.Kit;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.internal.text.Text;
import io.github.crestline.report.files.Output;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code cases}. */
@Command(name = "cases")
public final class CasesCommand extends Subcommand implements Runnable {
    @Option(names = "--out", required = true, paramLabel = "DIR")
    private Path out;

    @Option(names = "--kit", paramLabel = "KIT", defaultValue = "screens")
    private Kit kit;

    @Override
    public void run() {
        Map<String, String> files = new TreeMap<>(KitTables.of(kit));
        files.put("README.md", readme(kit));
        // A user's own screens.csv or README.md may well be in the folder that they name.
        files.forEach((name, text) -> Output.requireOwnFile(
                out.resolve(name), text.lines().findFirst().orElseThrow()));
        files.forEach((name, text) -> Output.write(out.resolve(name), text));
        terminal.line("Wrote "
                + Text.count(kit.cases().size(), "case") + " to " + out
                + ". Its README.md says how to answer them.");
    }

    /** The kits of screens share their conventions. */
    private static String readme(Kit kit) {
        String own = Disk.resource(CasesCommand.class, "kit-" + kit + ".md");
        return kit.describes()
                ? readme(Kit.SCREENS).replace("answers.csv\n", "answers.csv --kit " + kit + "\n\n" + own)
                : own;
    }
}
