package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * Solves the Volterra equation in any air. The field of the transmitter and of all old nodes is carried on a periodic
 * grid in z, which advances by FFT in blocks, with the air as a phase screen between them. The earth is flat, and
 * heights are those of the {@link Stretch}. Used once, by one thread.
 */
final class Column {
    private final ColumnPlan plan;
    private final RadioPath path;
    private final Nodes nodes;
    private final Currents currents;
    private final NearSum near;
    private final Stretch stretch;
    private final Apertures apertures;
    private final LowAntennas low;

    /** The near sum has no refraction, so the air's phase counts from M where the crests are lit. */
    private final double zero;

    private final Map<Integer, ColumnGrid> grids = new HashMap<>();
    private final List<Complex> fields = new ArrayList<>();

    private ColumnGrid grid;
    private double[] field;

    /** The part of the field that the last block's nodes sent. */
    private double[] own;

    // The first node of the last block, and that of the next.
    private int first;
    private int start;

    /** The nodes have no bulge. */
    Column(ColumnPlan plan, Nodes nodes) {
        this.plan = plan;
        this.nodes = nodes;
        path = plan.path;
        currents = new Currents(nodes.count);
        near = new NearSum(path, nodes, currents, plan.fineness);
        zero = path.medium().air().levelled(2 * plan.relief.sigma, plan.relief.sigma);
        stretch = new Stretch(plan, zero);
        apertures = new Apertures(plan, stretch, zero);
        low = new LowAntennas(path, plan.fineness);
        grid = grid(0);
        field = apertures.source(grid);
        own = new double[field.length];
    }

    /** W at each receiver, range by range. It reports the share of the path that is done. */
    List<Complex> fields(DoubleConsumer progress) {
        // Rays know neither a curved earth's tilt nor the sea beyond a range, so those paths have other methods.
        boolean takesRays =
                plan.receivers.ranges() == 1 && Double.isInfinite(path.medium().earthRadius());
        boolean litByRays = takesRays && low.hasTransmitter();
        if (litByRays) {
            currents.take(
                    Currents.kirchhoff(path, nodes),
                    nodes.firstFrom(0, plan.block),
                    apertures.halfScreen(path.txHeight()));
        } else {
            first = nodes.firstFrom(0, 0);
            start = first;
        }
        grid.refractHalf(field);
        int blocksPerRange = plan.blocks / plan.receivers.ranges();
        for (int block = 0; block < plan.blocks; block++) {
            moveTo(grid(block));
            solveBlock(block, litByRays && block == 0);
            grid.advance(field);
            if ((block + 1) % blocksPerRange == 0) {
                receive(
                        block / blocksPerRange,
                        takesRays && low.hasReceiver(plan.receivers.span().getMin()));
            } else {
                grid.window.close(field, own);
                grid.refract(field);
            }
            progress.accept((block + 1.0) / plan.blocks);
        }
        return fields;
    }

    private void moveTo(ColumnGrid next) {
        if (next.points != grid.points) {
            field = grid.movedTo(next, field);
            own = grid.movedTo(next, own);
            grid = next;
        }
    }

    private void solveBlock(int block, boolean isLitAlready) {
        double x = block * plan.block;
        grid.window.open(x, field, isLitAlready ? field : own);
        int end = nodes.firstFrom(start, x + plan.block);
        near.solve(first, start, end, grid.window.waves);
        first = start;
        start = end;
    }

    /** Closes a block at one of the ranges, and adds W at each height there. */
    private void receive(int number, boolean hasLowReceivers) {
        double range = plan.receivers.range(number, path.distance());
        double[] withoutLastBlock = hasLowReceivers ? field.clone() : field;
        grid.window.close(field, own);
        grid.refractHalf(field);
        DoubleFunction<Complex> byColumn = apertures.receiving(grid, field, range);
        grid.refractHalf(field);
        DoubleFunction<Complex> byRays = hasLowReceivers ? byRays(withoutLastBlock) : byColumn;
        for (double height : plan.receivers.heights().get(number)) {
            fields.add((low.hasReceiver(height) ? byRays : byColumn)
                    .apply(height)
                    .divide(apertures.inFreeSpace(range, height)));
        }
    }

    /** What a low receiver takes: this field from the column, and rays from the last block and the apron. */
    private DoubleFunction<Complex> byRays(double[] withoutLastBlock) {
        int lastBlock = first;
        solveBlock(plan.blocks, false);
        grid.refractHalf(withoutLastBlock);
        DoubleFunction<Complex> earlier = apertures.receiving(grid, withoutLastBlock, path.distance());
        Reception reception = new Reception(path, nodes, currents, plan.fineness);
        return height ->
                earlier.apply(height).add(reception.sent(height, lastBlock).multiply(apertures.halfScreen(height)));
    }

    private ColumnGrid grid(int block) {
        return grids.computeIfAbsent(
                plan.points(block), points -> new ColumnGrid(plan, points, zero, stretch, nodes, currents));
    }
}
