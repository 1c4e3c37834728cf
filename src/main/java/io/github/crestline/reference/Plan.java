package io.github.crestline.reference;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import java.util.Arrays;

/**
 * The scales, the meshes and the cost of one pass, known before it starts.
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

    final RadioPath path;
    final VisibilityGraph graph;
    final double[] rxHeights;
    final BendFactor bendFactor;

    /**
     * A link that turns the phase by less needs no extended precision. Its rounding is a millionth of the unit error.
     */
    final double plainTurns;

    final double highestRx;

    /** The size of the largest mesh, which is more than the number of pairs of modes. */
    final int mostNodes;

    private final double cutoff;
    private final Diffusion diffusion;

    /** How many panels each screen needs for its sharpest bend. */
    private final int[] panels;

    private Plan(RadioPath path, VisibilityGraph graph, Resolution resolution, double[] rxHeights) {
        this.path = path;
        this.graph = graph;
        this.rxHeights = rxHeights;
        cutoff = resolution.cutoff();
        bendFactor = new BendFactor(cutoff, 1e-3 * resolution.unitError());
        plainTurns = LinkPhase.plainTurns(1e-6 * resolution.unitError());
        diffusion = Diffusion.of(resolution, Math.sqrt(spread(shortestGap())));
        double lowestRx = Arrays.stream(rxHeights).min().orElse(0);
        highestRx = Arrays.stream(rxHeights).max().orElse(0);
        panels = new int[graph.points()];
        int mostPanels = 0;
        for (int screen = 1; screen < panels.length; screen++) {
            double decay = decayPerSlope() * graph.sharpestBend(screen, path.distance(), lowestRx, highestRx);
            panels[screen] = Panels.needed(Resolution.FIRST_PANEL_IN_DECAYS / decay);
            mostPanels = Math.max(mostPanels, panels[screen]);
        }
        mostNodes = diffusion.nodes(mostPanels);
    }

    /** Plans a pass, or refuses one that is past the limits on memory or work. */
    static Plan within(RadioPath path, VisibilityGraph graph, Resolution resolution, double... rxHeights) {
        Plan plan = new Plan(path, graph, resolution, rxHeights);
        if (plan.mayPassALimit()) {
            Limit.MEMORY.check(plan.megabytes());
            Limit.PATH_WORK.check(plan.work());
        }
        return plan;
    }

    /** τ for a link of this length in metres. */
    double spread(double length) {
        return 4 * length / (path.distance() * cutoff);
    }

    /** The contour's half-length in metres. */
    double halfLength() {
        return Math.sqrt(path.wavelength() * path.distance() * cutoff / (4 * Math.PI));
    }

    /** The rate at which a bend of one radian damps the contour. */
    double decayPerSlope() {
        return Math.sqrt(Math.PI * path.distance() * cutoff / (2 * path.wavelength()));
    }

    Mesh mesh(int screen) {
        return diffusion.mesh(panels[screen]);
    }

    /** The factor of each mode that outlasts a link of this length in metres. */
    double[] decay(double length) {
        return diffusion.decay(spread(length));
    }

    /**
     * The multiply-adds of the pass: two changes of basis for each link, and a bend at each screen for each receiver.
     */
    double work() {
        double work = 0;
        for (int from = 1; from < graph.points(); from++) {
            double perNode = workPerNode();
            for (int to : graph.onward(from)) {
                perNode += 2 * amplitudes(from, to);
            }
            work += perNode * diffusion.nodes(panels[from]);
        }
        return work;
    }

    /** The most that the links in flight hold at one time, and the junction's arrays. */
    double megabytes() {
        double[] released = new double[graph.points()];
        double held = 0;
        double mostHeld = 0;

        for (int from = 1; from < graph.points(); from++) {
            held -= released[from];
            for (int to : graph.onward(from)) {
                int size = amplitudes(from, to);
                released[to] += size;
                held += size;
            }
            mostHeld = Math.max(mostHeld, held);
        }
        return megabytes(mostHeld);
    }

    /** As if every link had every mode on the largest mesh. That spares an ordinary path the count of its modes. */
    private boolean mayPassALimit() {
        double amplitudes = 4.0 * mostNodes * graph.links();
        return megabytes(amplitudes) > Limit.MEMORY.most()
                || (graph.points() * workPerNode() + 2 * amplitudes) * mostNodes > Limit.PATH_WORK.most();
    }

    private double workPerNode() {
        return WORK_PER_NODE * (1.0 + rxHeights.length);
    }

    private double megabytes(double amplitudes) {
        return (amplitudes + Junction.DOUBLES_PER_ARRIVAL_NODE * graph.mostArrivals() * mostNodes)
                * Double.BYTES
                / (1 << 20);
    }

    private int amplitudes(int from, int to) {
        return 4 * diffusion.survivors(spread(graph.x(to) - graph.x(from)));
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
