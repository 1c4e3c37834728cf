package io.github.crestline.surface;

import io.github.crestline.input.Limit;
import io.github.crestline.path.RadioPath;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.complex.Complex;

/** One solution at one fineness, whose cost is known before it starts. */
final class Pass {
    /** How the integral over earlier nodes is taken. */
    enum Integral {
        /** By whichever of the next two takes the path and costs less. */
        FAST,
        PLANE_WAVES,
        COLUMN,
        DIRECT,
        /** Kirchhoff's approximation. */
        LEFT_OUT
    }

    /** A root, a sine, a cosine and the products around them, in multiply-adds. */
    private static final double WORK_PER_TERM = 30;

    /** Drawing up a node costs about this many terms. */
    private static final double TERMS_PER_NODE = 20;

    /** The nodes' own five arrays, the currents' two and six of scratch. */
    private static final int DOUBLES_PER_NODE = 13;

    /** The column, its three factors, the samples of M and the FFT's tables, and as much for all the coarser grids. */
    private static final int DOUBLES_PER_POINT = 32;

    private final RadioPath path;
    private final Receivers receivers;
    private final Fineness fineness;
    private final Spacing spacing;
    private final Optional<Sweep> sweep;
    private final Optional<ColumnPlan> column;

    Pass(RadioPath path, Relief relief, Receivers receivers, Fineness asked, Integral integral) {
        fineness = asked.over(Boundary.of(path));
        this.path = path;
        this.receivers = receivers;
        Spacing plain = new Spacing(path, relief, receivers, fineness)
                .atLeast(Boundary.of(path).leastDensity(path.wavelength(), fineness));
        boolean needsColumn = integral == Integral.COLUMN || path.medium().hasProfile() || receivers.ranges() > 1;
        sweep = switch (integral) {
            case FAST, PLANE_WAVES -> Optional.of(Sweep.cheapest(path, relief, plain.nodes, fineness));
            case DIRECT -> Optional.of(Sweep.direct(path, relief, plain.nodes, fineness));
            case COLUMN, LEFT_OUT -> Optional.empty();
        };
        // The plane waves' cost grows with the bulge, and the column's does not.
        boolean bulges = relief.highest - relief.lowest > 2 * (relief.crest - relief.trough);
        boolean mayGain = integral == Integral.FAST && bulges && !new WideBeams(path, fineness).needsRays(receivers);
        column = needsColumn || mayGain ? cheapestColumn(relief, plain, needsColumn) : Optional.empty();
        spacing = column.map(plan -> plain.atLeast(plan.leastDensity())).orElse(plain);
    }

    double work() {
        return WORK_PER_TERM
                * (TERMS_PER_NODE * spacing.nodes
                        + column.map(ColumnPlan::terms).orElseGet(() -> sweptTerms(spacing)));
    }

    boolean isAffordable() {
        return work() <= (double) Limit.PATH_WORK.most() && megabytes() <= (double) Limit.MEMORY.most();
    }

    /** Refuses a pass that is past the limits on memory or work. */
    Pass withinLimits() {
        Limit.MEMORY.check(megabytes());
        Limit.PATH_WORK.check(work());
        return this;
    }

    /** The currents by the plane waves, ready to be received. */
    Reception reception(DoubleConsumer progress) {
        withinLimits();
        Nodes nodes = Nodes.alongChord(path, spacing, Apron.of(path, fineness));
        Currents currents = Currents.kirchhoff(path, nodes);
        sweep.ifPresent(each -> each.run(path, nodes, currents, progress));
        return new Reception(path, nodes, currents, fineness);
    }

    /** W at each receiver. It reports the share of the pass that is done. */
    List<Complex> fields(DoubleConsumer progress) {
        withinLimits();
        return column.isPresent()
                ? new Column(column.get(), Nodes.flattened(path, spacing, Apron.of(path, fineness))).fields(progress)
                : reception(progress).fields(receivers.heights().get(0));
    }

    private double sweptTerms(Spacing mesh) {
        return mesh.nodes
                * (sweep.map(Sweep::termsPerNode).orElse(0.0) + receivers.span().getCount());
    }

    private double megabytes() {
        double doubles = column.map(
                        plan -> DOUBLES_PER_NODE * spacing.nodes + (double) DOUBLES_PER_POINT * plan.points(0))
                .orElse(DOUBLES_PER_NODE * spacing.nodes);
        return doubles * Double.BYTES / (1 << 20);
    }

    /** A column that is not needed is taken only if it costs less than the sweep. */
    private Optional<ColumnPlan> cheapestColumn(Relief relief, Spacing plain, boolean isNeeded) {
        ColumnPlan plan = ColumnPlan.cheapest(path, relief, receivers, fineness, plain.nodes);
        return isNeeded || plan.terms() < sweptTerms(plain) ? Optional.of(plan) : Optional.empty();
    }
}
