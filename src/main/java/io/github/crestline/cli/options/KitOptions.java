package io.github.crestline.cli.options;

import io.github.crestline.grading.kit.Kit;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.grading.kit.OwnCases;
import io.github.crestline.grading.kit.OwnLimits;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.reader.Remarks;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which cases a command is about: a kit, the user's own, or the kit {@code limits} on the user's own. */
public final class KitOptions extends OptionGroup {

    @Option(names = "--kit", paramLabel = "KIT", completionCandidates = Names.class)
    private @Nullable Kit kit;

    @Option(names = "--seed", paramLabel = "N")
    private @Nullable Long seed;

    /** Every name that {@code --kit} takes. */
    public static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Kits.ALL.stream().map(Kit::name).iterator();
        }
    }

    /** The kit that was named, or else the usual one. The user's own cases stand in for either. */
    public Kit kit(Kit usual, Optional<Kit> own) {
        if (own.isEmpty()) {
            Kit named = Objects.requireNonNullElse(kit, usual);
            return seed == null ? named : named.seeded(seed);
        }
        if (kit != null && !isOfLimits()) {
            throw new InvalidInputException(
                    "--kit " + kit.name() + " has its own cases; only --kit limits goes with yours");
        }
        return isOfLimits() ? new OwnLimits(own.get()) : own.get();
    }

    /** The cases in a folder, if one was given. */
    public Optional<Kit> inFolder(Optional<Path> folder, Remarks remarks) {
        if (folder.isEmpty()) {
            return Optional.empty();
        }
        if (seed != null) {
            throw new InvalidInputException("a folder of cases has fixed paths; leave out --seed");
        }
        OwnCases own = new OwnCases(folder.get());
        remarks.add(own.folder().remarks());
        return Optional.of(own);
    }

    /** For a command that does not search, and so has no use for a seed of the kit {@code limits}. */
    public void refuseSeedOfASearch() {
        if (seed != null && isOfLimits()) {
            throw new InvalidInputException(
                    "the kit limits has fixed cases, and only the command test searches beyond them; leave out --seed");
        }
    }

    /** The seed, which is 0 by default. */
    public long seed() {
        return Objects.requireNonNullElse(seed, 0L);
    }

    /** Whether a kit or a seed was given. */
    public boolean chooseAKit() {
        return kit != null || seed != null;
    }

    private boolean isOfLimits() {
        return Kits.LIMITS.equals(kit);
    }
}
