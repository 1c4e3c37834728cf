package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;

/**
 * The antennas that a {@link Column} cannot serve alone, because it has {@linkplain Dispersion#tamed tamed} its steep
 * waves. A wide beam sends such waves to the sea below it, whose slopes turn them along the path. Such an antenna meets
 * the sea that it sees steeply by {@link Rays}, and the rest through the column.
 */
record WideBeams(RadioPath path, Fineness fineness) {
    /** In the antenna's heights. Beyond this its rays are below 25°, where the column is exact. */
    private static final double STEEP_REACH = 2.2;

    /** In radians. Taming sets in at about this angle. */
    private static final double TAMED_ANGLE = 0.7;

    /** On the oracle's seas, W was off by at most this share of the beam's field at that angle. */
    private static final double TURNED_SHARE = 0.03;

    /** How much W may change if the column carries the steep waves over a rough sea. */
    static double steepError(RadioPath path) {
        Dispersion dispersion = Dispersion.of(path);
        double nearField = path.beam().nearField(path.wavelength());
        return dispersion.exactness()
                * TURNED_SHARE
                * Math.exp(dispersion.k() * nearField * (Math.cos(TAMED_ANGLE) - 1));
    }

    /** Whether an antenna needs rays. */
    boolean needsRays(Receivers receivers) {
        return steepError(path) > fineness.tolerance() || isAnyLow(receivers);
    }

    /** Whether an antenna is within the few wavelengths of the sea over which taming spreads its aperture. */
    boolean isAnyLow(Receivers receivers) {
        Surface sea = path.surface().orElseThrow();
        double clearance =
                Math.min(path.txHeight() - sea.height(0), receivers.span().getMin() - sea.height(path.distance()));
        return Dispersion.of(path).tamingError(path.beam().nearField(path.wavelength()), clearance)
                > fineness.tolerance() / 10;
    }

    /** How many of a plan's blocks an antenna at this height sees steeply. */
    static int steepBlocks(ColumnPlan plan, double height) {
        return (int) Math.min(plan.blocks, Math.ceil(STEEP_REACH * (height - plan.relief.trough) / plan.block));
    }
}
