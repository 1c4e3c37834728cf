package io.github.crestline.surface;

import io.github.crestline.medium.Air;
import io.github.crestline.path.RadioPath;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The sizes of a {@link Column}, and its cost. Its band θ = λ/2dz is the steepest wave that the grid holds. The band is
 * least in mid-path, and doubles towards each antenna, where rays to the sea are steep, until it holds the whole beam.
 */
final class ColumnPlan {
    static double T(String n, double d) { return Double.parseDouble(System.getProperty(n, "" + d)); }
    /** One plane wave at one node, and one point of the column in one block, in terms of the direct sum. */
    private static final double TERMS_PER_WAVE = 0.7;

    private static final double TERMS_PER_POINT = 5;

    final RadioPath path;
    final Relief relief;
    final Receivers receivers;
    final Fineness fineness;
    final int blocks;
    final double block;
    final Absorber absorber;

    /** The column's height, after which it repeats. */
    final double period;

    private final double leastBand;
    private final double widestBand;
    private final int fewestPoints;
    private final double nodes;

    private ColumnPlan(RadioPath path, Relief relief, Receivers receivers, Fineness fineness, double nodes, double ceiling, double longest) {
        this.path = path;
        this.relief = relief;
        this.receivers = receivers;
        this.fineness = fineness;
        blocks = receivers.ranges() * (int) Math.ceil(path.distance() / receivers.ranges() / longest);
        block = path.distance() / blocks;
        this.nodes = Math.max(nodes, leastDensity() * path.distance());
        double chords = Math.min(relief.steepest, (relief.crest - relief.trough) / block);
        Air air = path.medium().air();
        double bent = Math.sqrt(2e-6 * Math.abs(air.modified(Math.max(0, ceiling)) - air.modified(0)));
        leastBand = T("th", 1) * Math.max(T("c", 1.5) * margin() * Math.sqrt(path.wavelength() / block), T("ch", 0.5) * margin() * chords) + 2 * bent;
        widestBand = (fineness.beamCut() * path.beam().width() + directAngle()) / 0.6 + path.distance() / path.medium().earthRadius();
        double epsilon = fineness.tolerance() / T("eps", 10) * Math.pow(path.beam().amplitude(directAngle()), 2);
        double aperture = margin() * path.beam().waist(path.wavelength());
        double lowest = Math.min(relief.trough, Math.min(path.txHeight(), receivers.span().getMin()) - aperture);
        absorber = Absorber.around(path, lowest, ceiling + aperture, block, epsilon);
        // No wave may jump over the opaque part in one block, and the widest window must fit.
        double band = 2 * Math.max(leastBand, widestBand);
        double needed = absorber.top() - floor(band) + band * block / 2;
        fewestPoints = 2 * Integer.highestOneBit((int) Math.min(1 << 24, 2 * leastBand * needed / path.wavelength()));
        period = Math.max(needed, fewestPoints * path.wavelength() / (2 * leastBand));
    }

    /** The plan whose blocks cost least, of those that are short enough for the air. */
    static ColumnPlan cheapest(RadioPath path, Relief relief, Receivers receivers, Fineness fineness, double nodes) {
        double antennas = Math.max(relief.crest, Math.max(path.txHeight(), receivers.span().getMax()));
        double ceiling = Layers.ceiling(path, antennas, fineness.tolerance() / 10);
        double longest = Math.min(path.distance() / receivers.ranges(), Layers.longestBlock(path, ceiling, fineness.tolerance() / 5));
        if (T("L", 0) > 0) return new ColumnPlan(path, relief, receivers, fineness, nodes, ceiling, T("L", 0));
        double start = Math.min(longest, 400 * path.distance() / nodes);
        return DoubleStream.iterate(start, length -> length / 1.4)
                .limit(8)
                .mapToObj(length -> new ColumnPlan(path, relief, receivers, fineness, nodes, ceiling, length))
                .min(Comparator.comparingDouble(ColumnPlan::terms))
                .orElseThrow();
    }

    /** A block must hold the end weights' nodes, and enough to put the mesh's grating lobes outside the band. */
    double leastDensity() {
        return Math.max(EndWeights.COUNT + 1, 1.4 * margin() * margin()) / block;
    }

    /** The cost of the whole pass, in terms of the direct sum. */
    double terms() {
        double each = nodes / blocks;
        return IntStream.range(0, blocks)
                .map(this::points)
                .mapToDouble(points -> each * (1.5 * each * fineness.nearCost() + TERMS_PER_WAVE * 2 * halfWindow(band(points)) * points / period)
                        + TERMS_PER_POINT * points)
                .sum();
    }

    /** The points of the column in a block. */
    int points(int number) {
        double toRx = receivers.ranges() > 1 ? 0 : (blocks - 1 - number) * block;
        double rays = angle(path.txHeight(), path.txHeight(), number * block)
                + angle(receivers.span().getMin(), receivers.span().getMax(), toRx);
        double wanted = Math.min(widestBand, T("r0", 0.5) * leastBand + T("r", 2.5) * rays);
        int points = fewestPoints;
        while (band(points) < wanted && points < 1 << 28) {
            points *= 2;
        }
        return points;
    }

    double band(int points) {
        return path.wavelength() * points / (2 * period);
    }

    /** The height of the column's first point. */
    double floor() {
        return floor(2 * Math.max(leastBand, widestBand));
    }

    /** A Gaussian has fallen to the tolerance at this many of its widths. */
    double margin() {
        return Math.sqrt(-Math.log(fineness.tolerance()));
    }

    /** The width of the window's edge that disturbs the sea least within one block. */
    double taper() {
        return Math.sqrt(block * path.wavelength() / Math.PI);
    }

    /** Half the height of the window: what can reach the sea within a block, and the edge beyond that. */
    double halfWindow(double band) {
        return (relief.crest - relief.trough) / 2 + T("w", 0.9) * band * block + T("wt", 2) * margin() * taper();
    }

    private double floor(double band) {
        return Math.min(absorber.bottom(), (relief.crest + relief.trough) / 2 - 1.3 * halfWindow(band));
    }

    private double angle(double lowest, double highest, double run) {
        return run > 0 ? Math.max(highest - relief.trough, relief.crest - lowest) / run : Double.POSITIVE_INFINITY;
    }

    /** The farthest that a receiver is off the transmitter's axis. */
    private double directAngle() {
        return IntStream.range(0, receivers.ranges())
                .mapToDouble(n -> DoubleStream.of(receivers.heights().get(n))
                        .map(height -> Math.abs(height - path.txHeight()))
                        .max()
                        .orElse(0) / receivers.range(n, path.distance()))
                .max()
                .orElseThrow();
    }
}
