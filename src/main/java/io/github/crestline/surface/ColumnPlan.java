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
    /** The least band, in margins times the Fresnel angle √(λ/L) of a block, or times the steepest chord over one. */
    private static final double FRESNEL_BAND = 1.2;

    private static final double CHORD_BAND = 0.5;

    /** The window's filter leaves a ray untouched up to this share of the band, and a beam's faint edge nearly so. */
    private static final double RAY_SHARE = 0.4;

    private static final double EDGE_SHARE = 0.6;

    /** The filter passes nothing above this share of the band. */
    private static final double LAST_SHARE = 0.9;

    /** One plane wave at one node, in terms of the near sum. */
    private static final double TERMS_PER_WAVE = 1.3;

    /** One point of the column in one block, in terms of the direct sum. */
    private static final double TERMS_PER_POINT = 4;

    /** The search for the cheapest block starts from this many nodes. */
    private static final double MOST_NODES = 400;

    /** In wavelengths. Within a shorter block, the tamed waves would differ from the near sum's exact rays. */
    private static final double SHORTEST_BLOCK = 70;

    /** A grid this large is far past the limit on memory, and still fits an int. */
    private static final int MOST_POINTS = 1 << 28;

    final RadioPath path;
    final Relief relief;
    final Receivers receivers;
    final Fineness fineness;
    final int blocks;
    final double block;
    final Absorber absorber;

    /** The height of the column's first point. */
    final double floor;

    /** The column's height, after which it repeats. */
    final double period;

    private final double leastBand;
    private final double widestBand;
    private final int fewestPoints;
    private final double terms;

    private ColumnPlan(
            RadioPath path,
            Relief relief,
            Receivers receivers,
            Fineness fineness,
            double nodes,
            double ceiling,
            double longest) {
        this.path = path;
        this.relief = relief;
        this.receivers = receivers;
        this.fineness = fineness;
        blocks = receivers.ranges() * (int) Math.ceil(path.distance() / receivers.ranges() / longest);
        block = path.distance() / blocks;
        Air air = path.medium().air();
        double bent = Math.sqrt(2e-6 * Math.abs(air.modified(Math.max(0, ceiling)) - air.modified(0)));
        double chords = Math.min(relief.steepest, (relief.crest - relief.trough) / block);
        leastBand =
                fineness.margin() * Math.max(FRESNEL_BAND * Math.sqrt(path.wavelength() / block), CHORD_BAND * chords)
                        + 2 * bent;
        double offAxis = receivers.offAxis(path);
        widestBand = (fineness.beamCut() * path.beam().width() + offAxis) / EDGE_SHARE
                + path.distance() / path.medium().earthRadius();

        // W is relative to the direct ray, which is weak off the beams' axes.
        double epsilon = fineness.tolerance() / 10 * Math.pow(path.beam().amplitude(offAxis), 2);
        double aperture = fineness.margin() * path.beam().waist(path.wavelength());
        double lowest = Math.min(
                relief.trough, Math.min(path.txHeight(), receivers.span().getMin()) - aperture);
        absorber = Absorber.around(path, lowest, ceiling + aperture, block, epsilon);

        // No wave may jump over the opaque part in one block, and the widest window must fit, however it is rounded up.
        double band = widestBand > leastBand ? 2 * widestBand : leastBand;
        floor = Math.min(absorber.bottom(), relief.middle() - 1.5 * halfWindow(band));
        double opaque = absorber.top() + Dispersion.of(path).steepestSlope(band) * block / 2;
        double needed = Math.max(opaque, relief.middle() + 1.5 * halfWindow(band)) - floor;
        fewestPoints =
                2 * Integer.highestOneBit((int) Math.min(MOST_POINTS, 2 * leastBand * needed / path.wavelength()));
        period = fewestPoints * path.wavelength() / (2 * leastBand);
        terms = terms(Math.max(nodes / blocks, leastDensity() * block));
    }

    /** The plan whose blocks cost least, of those that are short enough for the air. */
    static ColumnPlan cheapest(RadioPath path, Relief relief, Receivers receivers, Fineness fineness, double nodes) {
        double antennas = Math.max(
                relief.crest, Math.max(path.txHeight(), receivers.span().getMax()));
        double ceiling = ColumnLimits.ceiling(path, antennas, fineness.tolerance() / 10);
        double reflected =
                Math.abs(path.txHeight() + receivers.span().getMax() - 2 * relief.middle()) / path.distance();
        double shortest = Dispersion.of(path).exactness() * SHORTEST_BLOCK * path.wavelength();
        double longest = Math.min(
                Math.min(
                        path.distance() / receivers.ranges(), Math.max(shortest, path.distance() * MOST_NODES / nodes)),
                ColumnLimits.longestBlock(path, ceiling, relief.sigma, reflected, fineness.tolerance() / 5));
        return DoubleStream.iterate(longest, length -> length >= Math.min(longest, shortest), length -> length / 1.3)
                .limit(10)
                .mapToObj(length -> new ColumnPlan(path, relief, receivers, fineness, nodes, ceiling, length))
                .min(Comparator.comparingDouble(ColumnPlan::terms))
                .orElseThrow();
    }

    /** A block must hold the end weights' nodes, and enough to put the mesh's grating lobes outside the band. */
    double leastDensity() {
        return Math.max(EndWeights.COUNT + 1, 1.4 * fineness.margin() * fineness.margin()) / block;
    }

    /** The cost of the whole pass, in terms of the direct sum. */
    double terms() {
        return terms;
    }

    /** The points of the column in a block. */
    int points(int number) {
        double toRx = receivers.ranges() > 1 ? 0 : (blocks - 1 - number) * block;
        double rays = angle(path.txHeight(), path.txHeight(), number * block)
                + angle(receivers.span().getMin(), receivers.span().getMax(), toRx);
        double wanted = Math.min(widestBand, leastBand / 2 + rays / RAY_SHARE);
        int points = fewestPoints;
        while (band(points) < wanted && points < MOST_POINTS) {
            points *= 2;
        }
        return points;
    }

    /** The points of the window in a column of so many: the next of 4, 5, 6 or 8 times a power of two, for the FFT. */
    int windowPoints(int points) {
        int least = (int) Math.ceil(2 * halfWindow(band(points)) * points / period);
        int quarter = Math.max(2, Integer.highestOneBit(least) / 4);
        int quarters = (least + quarter - 1) / quarter;
        return quarter * (quarters == 7 ? 8 : quarters);
    }

    /** The width of the window's edge that disturbs the sea least within one block. */
    double taper() {
        return Math.sqrt(block * path.wavelength() / Math.PI);
    }

    private double band(int points) {
        return path.wavelength() * points / (2 * period);
    }

    /** Half the height of the window: what can reach the sea within a block, and the edge beyond that. */
    private double halfWindow(double band) {
        return (relief.crest - relief.trough) / 2
                + Dispersion.of(path).steepestSlope(LAST_SHARE * band) * block
                + fineness.margin() * taper();
    }

    /** The near sum reaches back a block and a half, on average. A few hundred blocks stand for all. */
    private double terms(double nodesPerBlock) {
        int stride = 1 + blocks / 500;
        return stride
                * IntStream.iterate(0, number -> number < blocks, number -> number + stride)
                        .map(this::points)
                        .mapToDouble(points -> TERMS_PER_POINT * points
                                + fineness.nearCost()
                                        * nodesPerBlock
                                        * (1.5 * nodesPerBlock + TERMS_PER_WAVE * windowPoints(points)))
                        .sum();
    }

    private double angle(double lowest, double highest, double run) {
        return run > 0 ? Math.max(highest - relief.trough, relief.crest - lowest) / run : Double.POSITIVE_INFINITY;
    }
}
