package io.github.crestline.cli.options;

import io.github.crestline.grading.kit.Kit;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.grading.kit.OwnCases;
import io.github.crestline.reader.Remarks;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which cases a command is about. */
public final class KitOptions extends OptionGroup {
    @Option(names = "--kit", paramLabel = "KIT", completionCandidates = Names.class)
    private @Nullable Kit kit;

    @Option(names = "--cases", paramLabel = "DIR")
    private @Nullable Path folder;

    /** Every name that {@code --kit} takes. */
    public static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Kits.ALL.stream().map(Kit::name).iterator();
        }
    }

    /** The kit or the folder that was named, or else the usual kit. */
    public Kit kit(Kit usual, Remarks remarks) {
        requireAtMostOne(given("--kit", "--cases"));
        if (folder == null) {
            return Objects.requireNonNullElse(kit, usual);
        }
        OwnCases own = new OwnCases(folder);
        remarks.add(own.folder().remarks());
        return own;
    }

    /** Whether the cases are the user's own. */
    public boolean areOwn() {
        return folder != null;
    }

    /** Whether a kit was named. */
    public boolean namesAKit() {
        return kit != null;
    }
}
