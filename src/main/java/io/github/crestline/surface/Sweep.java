package io.github.crestline.surface;

import io.github.crestline.parts.Cancellation;
import io.github.crestline.path.RadioPath;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Solves the Volterra equation from left to right: the recent nodes term by term, and the older ones as plane waves.
 *
 * @param lag L₀, beyond which a node is old. From the distance up, this is the direct sum
 * @param middle the middle of the range of heights
 * @param termsPerNode the cost, in terms of the direct sum
 */
record Sweep(Fineness fineness, double lag, PlaneWaves waves, double middle, double termsPerNode) {
    /** Moving the waves on costs as much as a few nodes, and the near sum reaches a block beyond the lag. */
    private static final int BLOCK = 4 * NearSum.TARGETS;

    /** A plane wave costs this many terms of the near sum. */
    private static final double TERMS_PER_WAVE = 2;

    /** The waves stop at 45°, well short of the branch point at κ = k. */
    private static final double STEEPEST_SINE = Math.sqrt(0.5);

    /** The sweep that sums every pair of nodes. */
    static Sweep direct(RadioPath path, Relief relief, double nodes, Fineness fineness) {
        return at(path.distance(), path, relief, nodes, fineness);
    }

    /** The sweep whose lag costs least. A longer lag takes fewer waves, the more so the higher the surface. */
    static Sweep cheapest(RadioPath path, Relief relief, double nodes, Fineness fineness) {
        Dispersion dispersion = Dispersion.of(path);
        return DoubleStream.iterate(
                        path.distance(), lag -> lag >= path.distance() * Math.min(1, BLOCK / nodes), lag -> lag / 1.15)
                .mapToObj(lag -> at(lag, path, relief, nodes, fineness))
                .filter(sweep -> sweep.lag == path.distance()
                        || !dispersion.isExact()
                        || sweep.waves.reach() < STEEPEST_SINE * dispersion.k())
                .min(Comparator.comparingDouble(Sweep::termsPerNode))
                .orElseThrow();
    }

    private static Sweep at(double lag, RadioPath path, Relief relief, double nodes, Fineness fineness) {
        PlaneWaves waves = PlaneWaves.of(
                Dispersion.of(path), path.distance(), relief.highest - relief.lowest, lag, fineness.tolerance());
        double terms = lag < path.distance()
                ? fineness.nearCost()
                        * (nodes * lag / path.distance() + TERMS_PER_WAVE * fineness.padded(waves.count()))
                : nodes / 2;
        return new Sweep(fineness, lag, waves, (relief.highest + relief.lowest) / 2, terms);
    }

    /** Turns Kirchhoff's currents into the true ones, and reports the share of the nodes that is done. */
    void run(RadioPath path, Nodes nodes, Currents currents, DoubleConsumer progress) {
        NearSum near = new NearSum(path, nodes, currents, fineness);
        if (lag >= path.distance()) {
            IntStream.range(0, nodes.count).forEach(near::solveDirectly);
            return;
        }
        Dispersion dispersion = Dispersion.of(path);
        List<Dispersion.Wave> spectrum = IntStream.range(0, (int) waves.count())
                .mapToObj(q -> dispersion.wave(waves.wavenumber(q)))
                .toList();
        WaveSum.Shape shape = new WaveSum.Shape(spectrum, dispersion, middle, Boundary.of(path));
        WaveSum sum = WaveSum.of(shape, nodes, currents, fineness);
        History history = new History(waves, shape, sum);
        ArrayDeque<Integer> blockEnds = new ArrayDeque<>();
        int first = 0;
        for (int start = 0; start < nodes.count; start = blockEnds.getLast()) {
            Cancellation.check();
            int aged = 0;
            for (; !blockEnds.isEmpty() && isOld(blockEnds.getFirst() - 1, start, nodes); aged++) {
                first = blockEnds.removeFirst();
            }
            int end = start;
            // Within one lag no wave grows by more than its damping over L₀, which keeps a block clear of overflow.
            while (end < Math.min(nodes.count, start + BLOCK) && nodes.x[end] < nodes.x[start] + lag) {
                end++;
            }
            history.open(nodes.x[start], aged);
            near.solve(first, start, end, sum);
            history.close();
            blockEnds.add(end);
            progress.accept((double) end / nodes.count);
        }
    }

    private boolean isOld(int node, int now, Nodes nodes) {
        return nodes.x[node] <= nodes.x[now] - lag && node <= now - EndWeights.COUNT;
    }
}
