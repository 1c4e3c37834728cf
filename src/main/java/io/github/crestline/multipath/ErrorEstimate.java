package io.github.crestline.multipath;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.parts.KnifeEdge;
import io.github.crestline.path.Condition;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.path.Warning;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/**
 * How far one of the paper's sums is from the exact field, at a cost proportional to M. The estimate is the distance
 * from a better sum, in which four neighbours on each side shade a crest, at their true heights and by the exact field
 * of one edge.
 */
final class ErrorEstimate {
    /** One neighbour misses four in ten of the large errors, and more than four gain nothing. */
    private static final int NEIGHBOURS = 4;

    private ErrorEstimate() {}

    /** The estimate for a sum's W, or nothing on a kind of path on which it has not been tested. */
    static OptionalDouble of(RadioPath path, Complex field) {
        return isTested(path)
                ? OptionalDouble.of(betterSum(path).subtract(field).abs())
                : OptionalDouble.empty();
    }

    static Optional<Warning> warning(OptionalDouble estimate) {
        return estimate.orElse(0) > Asymptotics.LARGE_ESTIMATE
                ? Optional.of(Warning.of(
                        Condition.ESTIMATED_ERROR, "the estimate is " + Text.rounded(estimate.getAsDouble(), 2)))
                : Optional.empty();
    }

    /** These are the bounds of the paths in the finding on this estimate. */
    private static boolean isTested(RadioPath path) {
        Screens crests = path.screens();
        double angle = Asymptotics.angleOverBoundary(path);
        double ratio = (path.txHeight() - crests.meanLevel()) / (path.rxHeight() - crests.meanLevel());
        double step =
                crests.count() < 2 ? 0 : Indexed.rms(crests.count() - 1, m -> crests.height(m + 1) - crests.height(m));
        return path.surface().isEmpty()
                && path.beam().isNone()
                && path.hasLineOfSight()
                && crests.count() <= 500
                && angle >= 0.05
                && angle <= 20
                && Math.max(ratio, 1 / ratio) <= 100
                && step <= 4 * Math.sqrt(path.wavelength() * Applicability.meanGap(path));
    }

    private static Complex betterSum(RadioPath path) {
        return PaperEquations.eq3Field(path, (m, clearance) -> {
            Complex fromTx = shadow(path, m, -1, 0, path.txHeight());
            Complex toRx = shadow(path, m, 1, path.distance(), path.rxHeight());
            return PaperEquations.eq8ShadedWave(KnifeEdge.edgeWave(clearance), fromTx, toRx);
        });
    }

    /** The settled model's shading of crest m, cut short. The side is −1 towards the transmitter, and otherwise 1. */
    private static Complex shadow(RadioPath path, int m, int side, double antennaX, double antennaHeight) {
        Screens crests = path.screens();
        double range = Math.abs(crests.x(m) - antennaX);
        return Shading.ofNeighbours(Math.min(NEIGHBOURS, side < 0 ? m : crests.count() - 1 - m), k -> {
            int n = m + k * side;
            double nearer = Math.abs(crests.x(n) - antennaX);
            double gap = Math.abs(crests.x(n) - crests.x(m));
            double bend = (antennaHeight - crests.height(n)) / nearer + (crests.height(m) - crests.height(n)) / gap;
            return bend * Math.sqrt(2 * nearer * gap / (path.wavelength() * range));
        });
    }
}
