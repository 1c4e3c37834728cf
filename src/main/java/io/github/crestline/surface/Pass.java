package io.github.crestline.surface;

import io.github.crestline.input.Limit;
import io.github.crestline.path.RadioPath;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/** One solution at one fineness, whose cost is known before it starts. */
final class Pass {
    /** How the integral over earlier nodes is taken. */
    enum Integral {
        FAST,
        DIRECT,
        /** Kirchhoff's approximation. */
        LEFT_OUT
    }

    /** A root, a sine, a cosine and the products around them, in multiply-adds. */
    private static final double WORK_PER_TERM = 30;

    /** Drawing up a node costs about this many terms. */
    private static final double TERMS_PER_NODE = 20;

    /** The nodes' own five arrays, the currents' two, the rays' seven, and six of scratch. */
    private static final double MEGABYTES_PER_NODE = 20.0 * Double.BYTES / (1 << 20);

    private final RadioPath path;
    private final double[] rxHeights;
    private final Fineness fineness;
    private final Spacing spacing;
    private final Optional<Sweep> sweep;

    Pass(RadioPath path, Relief relief, double[] rxHeights, Fineness fineness, Integral integral) {
        this.path = path;
        this.rxHeights = rxHeights;
        this.fineness = fineness;
        spacing = new Spacing(path, relief, rxHeights, fineness);
        sweep = switch (integral) {
            case FAST -> Optional.of(Sweep.cheapest(path, relief, spacing.nodes(), fineness));
            case DIRECT -> Optional.of(Sweep.direct(path, relief, spacing.nodes(), fineness));
            case LEFT_OUT -> Optional.empty();
        };
    }

    double work() {
        return WORK_PER_TERM
                * spacing.nodes()
                * (TERMS_PER_NODE + sweep.map(Sweep::termsPerNode).orElse(0.0) + rxHeights.length);
    }

    boolean isAffordable() {
        return work() <= (double) Limit.PATH_WORK.most()
                && spacing.nodes() * MEGABYTES_PER_NODE <= (double) Limit.MEMORY.most();
    }

    /** Refuses a pass that is past the limits on memory or work. */
    Pass withinLimits() {
        Limit.MEMORY.check(spacing.nodes() * MEGABYTES_PER_NODE);
        Limit.PATH_WORK.check(work());
        return this;
    }

    Currents currents() {
        withinLimits();
        Nodes nodes = new Nodes(path.surface().orElseThrow(), path.distance(), spacing);
        Currents currents = new Currents(path, nodes);
        sweep.ifPresent(each -> each.run(nodes, currents, EndWeights.forBand(fineness.band())));
        return currents;
    }

    List<Complex> fields() {
        return currents().fields(rxHeights);
    }
}
