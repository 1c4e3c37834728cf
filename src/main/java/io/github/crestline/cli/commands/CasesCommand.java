package io.github.crestline.cli.commands;

import io.github.crestline.cli.options.KitOptions;
import io.github.crestline.cli.results.KitFolder;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.internal.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code cases}. */
@Command(name = "cases")
public final class CasesCommand extends Subcommand implements Runnable {
    @Option(names = "--out", required = true, paramLabel = "DIR")
    private Path out;

    @Option(
            names = "--kit",
            paramLabel = "KIT",
            defaultValue = "screens",
            completionCandidates = KitOptions.Names.class)
    private Kit kit;

    @Override
    public void run() {
        List<Case> cases = kit.cases();
        Map<String, String> files = new TreeMap<>(kit.tables(cases));
        files.put("README.md", kit.readme());
        new KitFolder(out).write(files);
        terminal.line("Wrote " + Text.count(cases.size(), "case") + " to " + out
                + ". Its README.md says how to answer them.");
    }
}
