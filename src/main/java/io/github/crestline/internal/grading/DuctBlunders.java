package io.github.crestline.internal.grading;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.meanfield.Boundary;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.MoistAir;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.Waves;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The usual ways in which a parabolic-equation code is wrong on the kit of ducts. */
final class DuctBlunders {
    /** In dB. A cause is named if it brings the typical answer this near, and much nearer than it was. */
    private static final double NEAR = 1;

    private DuctBlunders() {}

    /** A loss is 100 dB away, and so shows in a single answer. */
    static Optional<String> ofTheLoss(List<CaseGrade> marks) {
        if (explains(marks, mark -> freeSpaceLoss(mark) - mark.expectedLevel())) {
            return Optional.of("The answers are the path loss. Give db = 20*log10(4*pi*D/wavelength) - loss.");
        }
        if (explains(marks, mark -> mark.expectedLevel() - freeSpaceLoss(mark))) {
            return Optional.of("The answers are the path gain. Add the free-space loss, 20*log10(4*pi*D/wavelength).");
        }
        return Optional.empty();
    }

    /** Causes that change every answer, from marks that all have an error. */
    static Optional<String> ofTheWhole(List<CaseGrade> marks) {
        double offset = median(marks, mark -> answered(mark) - mark.expectedLevel());
        if (explains(marks, mark -> mark.expectedLevel() + offset)) {
            return Optional.of("The answers are all off by one number of decibels. Check the source's strength: W is"
                    + " the received field over that of the same antennas in free space.");
        }
        double level = median(marks, mark -> answered(mark) - spread(mark));
        if (explains(marks, mark -> spread(mark) + level)) {
            return Optional.of("The answers fall by 10*log10(D) too much, as the field u does. Divide it by the field"
                    + " of free space at the same range.");
        }
        List<CaseGrade> smooth = marks.stream().filter(mark -> !hasWaves(mark)).toList();
        return explains(smooth, mark -> curvedTwice(mark.path()))
                ? Optional.of("The earth's curvature is counted twice. M already holds it, so keep the sea flat and add"
                        + " nothing to M.")
                : Optional.empty();
    }

    /** Causes that show in which cases miss. */
    static Optional<String> ofAPart(List<CaseGrade> marks) {
        Predicate<CaseGrade> vertical = mark -> mark.path().medium().isVertical();
        List<CaseGrade> smooth = marks.stream().filter(mark -> !hasWaves(mark)).toList();
        if (onlyMissing(smooth, vertical)) {
            return Optional.of("On a smooth sea only vertical polarisation misses. The sea is then no mirror, but has"
                    + " du/dz + ik*sqrt(eps - 1)/eps*u = 0. With exp(-jkx), conjugate eps.");
        }
        if (onlyMissing(smooth, mark -> mark.path().medium().air().hasLayers())) {
            return Optional.of("On a smooth sea only the table's duct misses. M is linear between its rows, and the"
                    + " absorber must start above the last of them.");
        }
        return onlyMissing(marks, DuctBlunders::hasWaves)
                ? Optional.of("Only the cases with waves miss. Each is one surface, which the boundary must follow. A"
                        + " smooth sea or a roughness formula, such as Miller-Brown, cannot give its field.")
                : Optional.empty();
    }

    private static boolean onlyMissing(List<CaseGrade> marks, Predicate<CaseGrade> kind) {
        return marks.stream().anyMatch(CaseGrade::isMiss)
                && !marks.stream().allMatch(kind)
                && marks.stream().filter(CaseGrade::isMiss).allMatch(kind);
    }

    private static boolean explains(List<CaseGrade> marks, ToDoubleFunction<CaseGrade> decibels) {
        if (2 * marks.stream().filter(CaseGrade::isMiss).count() <= marks.size()) {
            return false;
        }
        double before = median(marks, mark -> Math.abs(answered(mark) - mark.expectedLevel()));
        double after = median(marks, mark -> Math.abs(answered(mark) - decibels.applyAsDouble(mark)));
        return after < Math.min(NEAR, before / Blunders.EXPLAINED);
    }

    /** The level over a smooth sea, with the curvature added to M once more. */
    private static double curvedTwice(RadioPath path) {
        Air air = path.medium().air();
        List<Double> heights = DoubleStream.iterate(0, z -> z < 250, z -> z + Math.min(2, 0.01 + z / 10))
                .boxed()
                .toList();
        List<Double> values = heights.stream()
                .map(z -> air.modified(z) + MoistAir.CURVATURE * z)
                .toList();
        RadioPath curved = path.in(path.medium().with(new RefractivityTable(heights, values)));
        RealSea smooth = new RealSea(curved, new Waves(Spectrum.FLAT), 1);
        return Decibels.of(
                Boundary.smooth(curved).fields(smooth, path.rxHeight()).get(0).abs());
    }

    private static double freeSpaceLoss(CaseGrade mark) {
        return Decibels.freeSpaceLoss(mark.path().distance(), mark.path().wavelength());
    }

    /** The expected level with the spreading of a cylindrical wave left in. */
    private static double spread(CaseGrade mark) {
        return mark.expectedLevel() - 10 * Math.log10(mark.path().distance());
    }

    private static boolean hasWaves(CaseGrade mark) {
        return mark.graded().waves().isPresent() || mark.path().screens().count() > 0;
    }

    private static double answered(CaseGrade mark) {
        return Decibels.of(mark.answers().get(0).field().abs());
    }

    private static double median(List<CaseGrade> marks, ToDoubleFunction<CaseGrade> value) {
        return new Median().evaluate(marks.stream().mapToDouble(value).toArray());
    }
}
