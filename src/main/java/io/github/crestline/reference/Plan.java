package io.github.crestline.reference;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.path.RadioPath;
import io.github.crestline.text.Text;

/**
 * The scales and the cost of one pass, known before it starts.
 *
 * <p>The contour is measured in units of its half-length, which is chosen so that the direct ray's Gaussian has fallen
 * to exp(−cutoff) there at mid-path. In those units a link of length L has the kernel exp(−(t − s)²/τ)/√(πτ), with τ =
 * 4L/(D·cutoff).
 */
final class Plan {
    /** Closer points, as a share of D, would need more panels than can be diagonalised in a few seconds. */
    private static final double SHORTEST_GAP = 1e-18;

    /** A complex exponential and the products around it, in multiply-adds. */
    private static final int WORK_PER_NODE = 40;

    private final RadioPath path;
    private final VisibilityGraph graph;
    private final double cutoff;
    private final Diffusion diffusion;
    private final double work;

    /** Refuses a pass that is past the limits on work or memory. */
    Plan(RadioPath path, VisibilityGraph graph, Resolution resolution, int receivers) {
        this.path = path;
        this.graph = graph;
        cutoff = resolution.cutoff();
        diffusion = Diffusion.of(resolution, Math.sqrt(spread(shortestGap())));
        work = countWork(receivers);
        Limit.PATH_WORK.check(work);
    }

    RadioPath path() {
        return path;
    }

    VisibilityGraph graph() {
        return graph;
    }

    double cutoff() {
        return cutoff;
    }

    /** τ for a link of this length in metres. */
    double spread(double length) {
        return 4 * length / (path.distance() * cutoff);
    }

    /** The rate at which a bend of one radian damps the contour. */
    double decayPerSlope() {
        return Math.sqrt(Math.PI * path.distance() * cutoff / (2 * path.wavelength()));
    }

    /** A mesh for a screen whose sharpest bend is this. */
    Mesh mesh(double bend) {
        return diffusion.mesh(Resolution.FIRST_PANEL_IN_DECAYS / (decayPerSlope() * bend));
    }

    /** The factor of each mode that outlasts a link of this length in metres. */
    double[] decay(double length) {
        return diffusion.decay(spread(length), cutoff);
    }

    /** The multiply-adds of the pass. */
    double work() {
        return work;
    }

    private double countWork(int receivers) {
        double[] released = new double[graph.points()];
        double held = 0;
        double mostHeld = 0;
        double amplitudes = 0;
        for (int from = 1; from < graph.points(); from++) {
            held -= released[from];
            for (int to : graph.onward(from)) {
                int size = 4 * diffusion.survivors(spread(graph.x(to) - graph.x(from)), cutoff);
                released[to] += size;
                held += size;
                amplitudes += size;
            }
            // A junction keeps one and a half arrays of node values for each arrival, with room to grow.
            mostHeld = Math.max(mostHeld, held + 8.0 * diffusion.nodes() * graph.backward(from).length);
        }
        Limit.MEMORY.check(mostHeld * Double.BYTES / (1 << 20));
        return diffusion.nodes() * (2 * amplitudes + (double) WORK_PER_NODE * graph.points() * (1 + receivers));
    }

    private double shortestGap() {
        double shortest = path.distance();
        for (int point = 0; point < graph.points(); point++) {
            double gap = (point + 1 < graph.points() ? graph.x(point + 1) : path.distance()) - graph.x(point);
            if (gap < SHORTEST_GAP * path.distance()) {
                throw new InvalidInputException("the points at x = " + Text.number(graph.x(point))
                        + " m are past the limit on closeness, " + Text.number(SHORTEST_GAP) + " of the distance");
            }
            shortest = Math.min(shortest, gap);
        }
        return shortest;
    }
}
