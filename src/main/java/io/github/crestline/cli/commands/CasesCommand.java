package io.github.crestline.cli.commands;

import io.github.crestline.cli.options.KitOptions;
import io.github.crestline.cli.options.LinkOptions;
import io.github.crestline.cli.results.KitFolder;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.internal.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code cases}. */
@Command(name = "cases")
public final class CasesCommand extends Subcommand implements Runnable {
    @Option(names = "--out", required = true, paramLabel = "DIR")
    private Path out;

    @Mixin
    private KitOptions kits;

    @Mixin
    private LinkOptions links;

    @Override
    public void run() {
        Optional<Kit> own = links.links(kits.seed());
        if (own.isEmpty()) {
            kits.refuseSeedOfASearch();
        }
        Kit kit = kits.kit(Kits.SCREENS, own);
        List<Case> cases = kit.cases();
        Map<String, String> files = new TreeMap<>(kit.tables(cases));
        files.put("README.md", kit.readme());
        new KitFolder(out).write(files);
        terminal.line("Wrote " + Text.count(cases.size(), "case") + " to " + out
                + ". Its README.md says how to answer them.");
    }
}
