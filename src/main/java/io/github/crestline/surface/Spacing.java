package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;

/**
 * How far apart the nodes must be along the path. The integrand's phase turns at k(β² − α²)/2 per metre, where α and β
 * are the angles of the arriving and leaving rays to the surface, and it aliases if that reaches 2π for each node. So
 *
 * <pre>
 * nodes per metre = factor·(3.5/finest wave + (k/4π)·(θ₀ + c·slope + the angles up to both antennas)²)
 * </pre>
 *
 * where the slope is the local rms. Under a bump, the angle up to it takes the place of c·slope if it is greater.
 */
final class Spacing {
    /** Nodes for each finest wave, and for each doubling of the distance from an antenna. */
    private static final double NODES_PER_SCALE = 3.5;

    /** A smoother surface counts as having a wave this many metres long. */
    private static final double LONGEST_WAVE = 10;

    /** θ₀ in radians, for the rays that diffraction adds. */
    private static final double LEAST_ANGLE = 0.06;

    /** c. The error comes from the steepest patches, and this margin on them buys the most accuracy for a node. */
    private static final double SLOPE_MARGIN = 2;

    /** On the angles up to an antenna or a bump. */
    private static final double RAY_MARGIN = 1.3;

    private final double cell;
    private final double[] steps;

    /** About how many nodes there are. */
    final double nodes;

    /** One mesh serves all the receivers. */
    Spacing(RadioPath path, Relief relief, Receivers receivers, Fineness fineness) {
        this(relief.cell, Relief.smoothed(density(path, relief, receivers, fineness), Relief.SMOOTHING / 2));
    }

    private Spacing(double cell, double[] density) {
        this.cell = cell;
        steps = new double[density.length];
        double sum = 0;
        for (int n = 0; n < steps.length; n++) {
            steps[n] = 1 / density[n];
            sum += density[n];
        }
        nodes = sum * cell;
    }

    /** This mesh, smoothly made denser wherever it is near or below so many nodes for each metre. */
    Spacing atLeast(double least) {
        if (least == 0) {
            return this;
        }
        double[] density = new double[steps.length];
        for (int n = 0; n < steps.length; n++) {
            double squared = steps[n] * steps[n];
            density[n] = Math.sqrt(Math.sqrt(1 / (squared * squared) + least * least * least * least));
        }
        return new Spacing(cell, density);
    }

    private static double[] density(RadioPath path, Relief relief, Receivers receivers, Fineness fineness) {
        double nearField = path.beam().nearField(path.wavelength());
        double edge = fineness.beamEdge() * path.beam().width();
        double waves = 1 / Math.min(relief.finestWave, LONGEST_WAVE);
        // With receivers all along the path, every node sees one at the steepest angle that its beam takes in.
        double everywhere =
                receivers.ranges() > 1 ? fineness.beamCut() * path.beam().width() : 0;
        Apron apron = Apron.of(path, fineness);
        double[] density = new double[relief.heights.length];
        for (int n = 0; n < density.length; n++) {
            double x = n * relief.cell;
            double height = relief.heights[n];
            double fromTx = 1 / Math.sqrt(x * x + nearField * nearField);
            double fromRx = 1 / Math.sqrt((path.distance() - x) * (path.distance() - x) + nearField * nearField);
            double toRx = Math.max(
                            receivers.span().getMax() - height,
                            height - receivers.span().getMin())
                    * fromRx;
            double antennas = Math.min(edge, Math.abs(path.txHeight() - height) * fromTx)
                    + Math.max(everywhere, Math.min(edge, toRx));
            double angle = LEAST_ANGLE
                    + Math.max(SLOPE_MARGIN * relief.rmsSlopes[n], RAY_MARGIN * relief.overlooking[n])
                    + RAY_MARGIN * antennas;
            density[n] = fineness.density()
                    * (NODES_PER_SCALE * (waves + fromTx + fromRx)
                            + angle * angle / (2 * path.wavelength())
                            + apron.density(Math.min(x, path.distance() - x), relief.cell));
        }
        return density;
    }

    /** The step at any x, as a cubic B-spline that levels off beyond the path. */
    double at(double x) {
        double place = x / cell;
        int n = (int) Math.floor(place);
        double t = place - n;
        double u = 1 - t;
        return (u * u * u * step(n - 1)
                        + (4 - t * t * (6 - 3 * t)) * step(n)
                        + (4 - u * u * (6 - 3 * u)) * step(n + 1)
                        + t * t * t * step(n + 2))
                / 6;
    }

    private double step(int n) {
        return steps[Math.max(0, Math.min(steps.length - 1, n))];
    }
}
