package io.github.crestline.medium;

import io.github.crestline.formats.air.RefractivityFormat;
import io.github.crestline.formats.air.WrittenProfile;
import io.github.crestline.gas.MoistAir;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TextFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The profile in a file: a table of {@code height_m,m_units} or {@code height_m,n_units}, in any order of height. The
 * heights may be in another unit, if their heading says so. A bad file throws {@link InvalidInputException}, and one
 * that cannot be read {@link UncheckedIOException}.
 *
 * @param profile M from the sea up, which is N + 0.157·z if the file has N
 * @param summary what was read and assumed, in a few sentences
 * @param warnings what may be wrong with it, each led by the file's name
 */
public record RefractivityFile(RefractivityTable profile, String summary, List<String> warnings) {
    private static final double STANDARD_SLOPE = Earth.USUAL.modified(1);

    /** In metres. The solvers level every profile off below this, so one that starts lower lacks nothing. */
    private static final double AT_THE_SEA = 0.05;

    /** In metres. A station on a coast's hills may stand higher, but a duct can then hide under its first level. */
    private static final double HIGH_START = 100;

    /** In metres. A profile that starts higher says nothing of the air that a path over the sea is in. */
    private static final double HIGHEST_START = 300;

    /** N at the sea is lower only in very dry air, or if it was worked out with no humidity. */
    private static final double DRY_AIR = 290;

    /** Copies the warnings. */
    public RefractivityFile {
        warnings = List.copyOf(warnings);
    }

    /** Reads the file, which may be gzipped. */
    public static RefractivityFile read(Path file) {
        Remarks remarks = new Remarks(file);
        return TextFile.read(file, lines -> checked(RefractivityFormat.read(lines, remarks), remarks));
    }

    private static RefractivityFile checked(WrittenProfile written, Remarks remarks) {
        List<String> summary = new ArrayList<>(written.summary());
        double start = written.heights().get(0);
        checkTheStart(start, remarks);
        if (start > AT_THE_SEA) {
            summary.add("Below " + Text.rounded(start, 4) + " m it is taken as standard air");
        }
        RefractivityTable profile = fromTheSea(written);
        new ProfileChecks(start, written.values().get(0), written.modified(), written.statesUnit())
                .apply(profile, "Remove the lowest row, and add --duct-height or the weather", remarks);
        double atSea = profile.values().get(0);
        if (!written.isSounding() && atSea >= ProfileChecks.LEAST_AT_SEA && atSea < DRY_AIR) {
            summary.add("N at the sea is " + Text.rounded(atSea, 4) + ", which is that of very dry air");
        }
        summary.addAll(describeDucts(profile, written.step()));
        return new RefractivityFile(profile, String.join(". ", summary), remarks.warnings());
    }

    private static void checkTheStart(double start, Remarks remarks) {
        String starts = "the profile starts " + Text.rounded(start, 4) + " m above the sea";
        if (start > HIGHEST_START) {
            throw new InvalidInputException(starts + ", and the most is " + Text.number(HIGHEST_START)
                    + " m. Take a sounding from a lower station, or check which column is the height");
        }
        if (start > HIGH_START) {
            remarks.warn(starts + ", so it cannot show a duct below that. If you know the air near the sea, add a row"
                    + " for it");
        }
    }

    private static RefractivityTable fromTheSea(WrittenProfile written) {
        List<Double> heights = new ArrayList<>(written.heights());
        List<Double> values = new ArrayList<>();
        for (int n = 0; n < heights.size(); n++) {
            values.add(written.values().get(n) + (written.modified() ? 0 : MoistAir.CURVATURE * heights.get(n)));
        }
        double start = heights.get(0);
        if (start > 0) {
            heights.add(0, 0.0);
            values.add(0, values.get(0) - STANDARD_SLOPE * start);
        }
        return new RefractivityTable(heights, values);
    }

    /** A fall in M that is no more than the step of the written values is no duct. */
    private static List<String> describeDucts(RefractivityTable profile, double step) {
        double height = profile.ductHeight();
        double deficit = -profile.modified(height);
        List<Duct> ducts =
                profile.ducts().stream().filter(duct -> duct.deficit() > step).toList();
        List<String> sentences = new ArrayList<>();
        if (height > 0 && deficit > step) {
            sentences.add("A duct reaches from the sea to " + Text.rounded(height, 4) + " m, where M is "
                    + Text.rounded(deficit, 3) + " less than at the sea");
        } else {
            sentences.add(ducts.isEmpty() ? "It has no duct" : "It has no duct at the sea");
        }
        List<Duct> aloft = ducts.stream().filter(duct -> duct.top() > height).toList();
        if (!aloft.isEmpty()) {
            Duct strongest = Collections.max(aloft, Comparator.comparingDouble(Duct::deficit));
            sentences.add((aloft.size() == 1 ? "A duct" : "The strongest of " + aloft.size() + " ducts")
                    + " aloft reaches from " + Text.rounded(strongest.base(), 4) + " to "
                    + Text.rounded(strongest.top(), 4) + " m, with a deficit of "
                    + Text.rounded(strongest.deficit(), 3) + " M-units");
        }
        return sentences;
    }
}
