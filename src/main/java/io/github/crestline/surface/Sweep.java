package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Solves the Volterra equation from left to right: the recent nodes term by term, and the older ones as plane waves.
 *
 * @param lag L₀, beyond which a node is old. From the distance up, this is the direct sum
 * @param middle the middle of the range of heights
 * @param termsPerNode the cost, in terms of the direct sum
 */
record Sweep(double k, double lag, PlaneWaves waves, double middle, double termsPerNode) {
    /** Moving the waves on costs as much as one node, and the direct sum reaches half a block beyond the lag. */
    private static final int BLOCK = 16;

    /** A plane wave costs this many terms of the direct sum. */
    private static final double TERMS_PER_WAVE = 2;

    /** The sweep that sums every pair of nodes. */
    static Sweep direct(RadioPath path, Relief relief, double nodes, Fineness fineness) {
        return at(path.distance(), path, relief, nodes, fineness);
    }

    /** The sweep whose lag costs least. A longer lag takes fewer waves, the more so the higher the surface. */
    static Sweep cheapest(RadioPath path, Relief relief, double nodes, Fineness fineness) {
        return DoubleStream.iterate(
                        path.distance(), lag -> lag >= path.distance() * Math.min(1, BLOCK / nodes), lag -> lag / 1.15)
                .mapToObj(lag -> at(lag, path, relief, nodes, fineness))
                .min(Comparator.comparingDouble(Sweep::termsPerNode))
                .orElseThrow();
    }

    private static Sweep at(double lag, RadioPath path, Relief relief, double nodes, Fineness fineness) {
        double k = 2 * Math.PI / path.wavelength();
        PlaneWaves waves = PlaneWaves.of(k, path.distance(), relief.highest - relief.lowest, lag, fineness.tolerance());
        double terms =
                lag < path.distance() ? nodes * lag / path.distance() + TERMS_PER_WAVE * waves.count() : nodes / 2;
        return new Sweep(k, lag, waves, (relief.highest + relief.lowest) / 2, terms);
    }

    /** Turns Kirchhoff's currents into the true ones. */
    void run(Nodes nodes, Currents currents, double[] endWeights) {
        NearSum near = new NearSum(nodes, currents, k, endWeights);
        if (nodes.x[nodes.count - 1] < lag) {
            IntStream.range(0, nodes.count).forEach(j -> settle(j, near.at(j, 0), near, nodes, currents));
            return;
        }
        History history = new History(waves, k);
        ArrayDeque<Integer> blockEnds = new ArrayDeque<>();
        int first = 0;
        for (int start = 0; start < nodes.count; start = blockEnds.getLast()) {
            history.open(nodes.x[start]);
            while (!blockEnds.isEmpty() && isOld(blockEnds.getFirst() - 1, start, nodes)) {
                first = blockEnds.removeFirst();
                history.absorb();
            }
            int j = start;
            // Within one lag no wave grows by more than its damping over L₀, which keeps a block clear of overflow.
            for (; j < Math.min(nodes.count, start + BLOCK) && nodes.x[j] < nodes.x[start] + lag; j++) {
                Complex old = history.at(nodes.x[j], nodes.height[j] - middle, nodes.slope[j]);
                settle(j, near.at(j, first).add(old), near, nodes, currents);
                history.add(currents.re[j], currents.im[j]);
            }
            blockEnds.add(j);
        }
    }

    private boolean isOld(int node, int now, Nodes nodes) {
        return nodes.x[node] <= nodes.x[now] - lag && node <= now - EndWeights.COUNT;
    }

    /** Solves for a node's own current, which stands on both sides of its equation. */
    private static void settle(int j, Complex integral, NearSum near, Nodes nodes, Currents currents) {
        Complex current = integral.multiply(nodes.weight[j])
                .add(new Complex(currents.re[j], currents.im[j]))
                .divide(Complex.ONE.subtract(near.diagonal(j)));
        currents.re[j] = current.getReal();
        currents.im[j] = current.getImaginary();
    }
}
