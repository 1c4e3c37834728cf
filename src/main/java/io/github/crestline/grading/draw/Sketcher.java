package io.github.crestline.grading.draw;

import io.github.crestline.internal.math.Digits;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.path.RadioPath;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** Draws the tops of each {@link Shape}, for one wavelength and one length. */
record Sketcher(Dice dice, double wavelength, double distance) {

    /** Edges anywhere, with a |U| up to this. */
    Sketch scattered(int edges, double mostClearance) {
        return aroundTheRay(anywhere(edges), mostClearance);
    }

    /** A random walk of the ground, with a mast at each end. */
    Sketch mountains(int edges) {
        Sketch level = at(anywhere(edges));
        double relief = dice.scale(10, 2500);
        double[] ground = new double[level.last() + 1];
        for (int n = 1; n < ground.length; n++) {
            ground[n] = ground[n - 1] + relief * Math.sqrt((level.x(n) - level.x(n - 1)) / distance) * dice.gaussian();
        }
        double lowest = StatUtils.min(ground);
        return level.withHeights(n -> ground[n] - lowest + (level.isAntenna(n) ? dice.scale(2, 300) : 0));
    }

    /** A row at 0.05 to 8 times the angle of eq. (1). */
    Sketch sea(int crests) {
        double gap = distance / (crests + 1);
        double jitter = dice.chance(0.5) ? 0 : dice.between(0, 0.45) * gap;
        Sketch level = at(Indexed.values(crests, m -> (m + 1) * gap + dice.between(-jitter, jitter)));
        double sigma = dice.chance(0.3) ? 0 : dice.scale(0.02, 2) * Math.sqrt(wavelength * gap);
        double curvature = dice.chance(0.5) ? 0 : 1 / (2 * RadioPath.USUAL_EARTH_RADIUS);
        double mast = dice.scale(0.05, 8) * Math.sqrt(wavelength / (2 * gap)) * distance / 2;
        double ratio = dice.chance(0.3) ? 1 : dice.scale(0.1, 10);
        return level.withHeights(n -> level.isAntenna(n)
                ? mast * (n == 0 ? 1 : ratio)
                : sigma * dice.gaussian() + curvature * level.x(n) * (distance - level.x(n)));
    }

    /** Each top is in the shadow of the one before. */
    Sketch arch(int edges) {
        Sketch level = at(anywhere(edges));
        double crown = dice.scale(1, 40) * fresnelRadius();
        double mast = mast();
        return level.withHeights(n -> {
            double along = level.x(n) / distance;
            return mast + 4 * along * (1 - along) * crown * dice.between(0.9, 1.1);
        });
    }

    /** The two of a pair are 1e-5 to 1e-2 of the path apart, and near enough in height for both to count. */
    Sketch pairs(int pairs) {
        double[] first = anywhere(pairs);
        Sketch both = aroundTheRay(
                DoubleStream.of(first)
                        .flatMap(x -> DoubleStream.of(x, x + distance * dice.scale(1e-5, 1e-2)))
                        .toArray(),
                5);
        return both.withHeights(n -> both.isAntenna(n) || n % 2 == 1
                ? both.height(n)
                : both.height(n - 1) + dice.gaussian() * Math.sqrt(wavelength * (both.x(n) - both.x(n - 1))));
    }

    /** One top is 1e-5 to 1e-2 of the path from an antenna. */
    Sketch besideAMast(int others) {
        double gap = distance * dice.scale(1e-5, 1e-2);
        double near = dice.chance(0.5) ? gap : distance - gap;
        return aroundTheRay(
                DoubleStream.concat(DoubleStream.of(anywhere(others)), DoubleStream.of(near))
                        .toArray(),
                5);
    }

    /** Every height is a small multiple of one round step. */
    Sketch ties(int edges) {
        Sketch level = at(Indexed.values(edges, m -> (m + 1) * distance / (edges + 1)));
        double step = Digits.kept(fresnelRadius() * dice.scale(0.2, 2), 1);
        int mast = dice.whole(0, 2);
        int common = dice.whole(0, 3);
        boolean isOneHeight = dice.chance(0.4);
        return level.withHeights(n -> step * (level.isAntenna(n) ? mast : isOneHeight ? common : dice.whole(0, 3)));
    }

    private Sketch aroundTheRay(double[] places, double mostClearance) {
        Sketch level = at(places);
        double mast = mast();
        double blocking = dice.oneOf(List.of(0.0, 0.3, 0.7, 1.0));
        return level.withHeights(n ->
                mast + (dice.chance(blocking) ? 1 : -1) * dice.scale(0.03, mostClearance) * level.unitOfClearance(n));
    }

    private double[] anywhere(int edges) {
        return Indexed.values(edges, any -> distance * dice.between(0.02, 0.98));
    }

    private Sketch at(double[] places) {
        return Sketch.level(wavelength, distance, places);
    }

    private double mast() {
        return dice.scale(0.5, 20) * fresnelRadius();
    }

    private double fresnelRadius() {
        return Math.sqrt(wavelength * distance) / 2;
    }
}
