package io.github.crestline.reference;

import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Leaves out the screens under an antenna that its beam passes over. They change nothing, and would cost the most. */
final class LitScreens {
    /** In a shadow the loss is held to a share of itself, so only a field below 1e-22 is left out. */
    private static final double SHADOW_NEPERS = 50;

    private LitScreens() {}

    /** Keeps every screen on whose top the field is above exp(−cutoff) of the direct ray's. */
    static RadioPath of(RadioPath path, DoubleSummaryStatistics rxHeights, double cutoff) {
        if (path.beam().isNone() || rxHeights.getCount() == 0) {
            return path;
        }
        double dark = directRayNepers(path, rxHeights)
                + (path.withRxHeight(rxHeights.getMin()).hasLineOfSight() ? cutoff : SHADOW_NEPERS);
        Screens screens = path.screens();
        long first = IntStream.range(0, screens.count())
                .takeWhile(m -> nepersDown(path, screens.x(m), path.txHeight() - screens.height(m)) > dark)
                .count();
        long end = screens.count()
                - IntStream.iterate(screens.count() - 1, m -> m >= 0, m -> m - 1)
                        .takeWhile(m ->
                                nepersDown(path, path.distance() - screens.x(m), rxHeights.getMin() - screens.height(m))
                                        > dark)
                        .count();
        return path.withScreens(screens.where(m -> m >= first && m < end));
    }

    /** The most that the direct ray loses in the beams, by which every error in W is magnified. */
    static double directRayNepers(RadioPath path, DoubleSummaryStatistics rxHeights) {
        double rise = Math.max(rxHeights.getMax() - path.txHeight(), path.txHeight() - rxHeights.getMin());
        return -2 * Math.log(path.beam().amplitude(rise / path.distance()));
    }

    /** A top above the axis cuts the beam, however weak the field is there. */
    private static double nepersDown(RadioPath path, double run, double drop) {
        double nearField = path.beam().nearField(path.wavelength());
        return drop > 0
                ? Math.PI / path.wavelength() * drop * drop * nearField / (run * run + nearField * nearField)
                : 0;
    }
}
