package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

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
    private final boolean takesRays;

    /** The near sum has no refraction, so the air's phase counts from M where the crests are lit. */
    private final double zero;

    private final Map<Integer, ColumnGrid> grids = new HashMap<>();
    private final List<Complex> fields = new ArrayList<>();

    private ColumnGrid grid;
    private double[] field;

    /** The part of the field that the last block's nodes sent. */
    private double[] own;

    /** The transmitter's part of the field, while rays light the sea in its place. */
    private double @Nullable [] unscattered;

    /** The field less what the last blocks send, once rays carry that to the receivers. */
    private double @Nullable [] earlier;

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
        zero = path.medium().air().levelled(plan.relief.mean + 2 * plan.relief.sigma, plan.relief.sigma);
        stretch = new Stretch(plan, zero);
        apertures = new Apertures(plan, stretch, zero);
        // Rays know neither a curved earth's tilt nor the sea beyond a range, so those paths have other methods.
        takesRays = plan.receivers.ranges() == 1
                && Double.isInfinite(path.medium().earthRadius())
                && new WideBeams(path, plan.fineness).needsRays(plan.receivers);
        grid = grid(0);
        field = apertures.source(grid);
        own = new double[field.length];
    }

    /** W at each receiver, range by range. It reports the share of the path that is done. */
    List<Complex> fields(DoubleConsumer progress) {
        int litBlocks = takesRays ? WideBeams.steepBlocks(plan, path.txHeight()) : 0;
        int seenBlocks =
                takesRays ? WideBeams.steepBlocks(plan, plan.receivers.span().getMax()) : 0;
        grid.refractHalf(field);
        if (takesRays) {
            lightByRays(litBlocks);
        } else {
            first = nodes.firstFrom(0, 0);
            start = first;
        }
        int blocksPerRange = plan.blocks / plan.receivers.ranges();
        for (int block = 0; block < plan.blocks; block++) {
            unscattered = block == 0 && takesRays ? field.clone() : block < litBlocks ? unscattered : null;
            earlier = block == plan.blocks - seenBlocks ? field.clone() : earlier;
            moveTo(grid(block));
            solveBlock(block);
            carried().forEach(grid::advance);
            grid.window.close(field, own);
            if ((block + 1) % blocksPerRange == 0) {
                carried().forEach(grid::refractHalf);
                receive(block / blocksPerRange, seenBlocks);
                carried().forEach(grid::refractHalf);
            } else {
                carried().forEach(grid::refract);
            }
            progress.accept((block + 1.0) / plan.blocks);
        }
        return fields;
    }

    private Stream<double[]> carried() {
        return Stream.of(field, unscattered, earlier).filter(Objects::nonNull);
    }

    private void lightByRays(int blocks) {
        Currents lit = Currents.kirchhoff(path, nodes);
        double rate = apertures.phaseRate(path.txHeight());
        for (int block = 0; block < blocks; block++) {
            Complex phase = ComplexUtils.polar2Complex(1, rate * (block + 0.5) * plan.block);
            currents.take(lit, firstOf(block), firstOf(block + 1), phase);
        }
    }

    private void moveTo(ColumnGrid next) {
        if (next.points != grid.points) {
            field = grid.movedTo(next, field);
            own = grid.movedTo(next, own);
            unscattered = unscattered == null ? null : grid.movedTo(next, unscattered);
            earlier = earlier == null ? null : grid.movedTo(next, earlier);
            grid = next;
        }
    }

    private void solveBlock(int block) {
        double x = block * plan.block;
        grid.window.open(x, field, unscattered == null ? own : MathArrays.ebeAdd(own, unscattered));
        int end = nodes.firstFrom(start, x + plan.block);
        near.solve(first, start, end, grid.window.waves);
        first = start;
        start = end;
    }

    /** Adds W at each height of one of the ranges. */
    private void receive(int number, int seenBlocks) {
        double range = plan.receivers.range(number, path.distance());
        DoubleFunction<Complex> byColumn = apertures.receiving(grid, earlier == null ? field : earlier, range);
        DoubleFunction<Complex> byRays = takesRays ? byRays(seenBlocks) : height -> Complex.ZERO;
        for (double height : plan.receivers.heights().get(number)) {
            fields.add(byColumn.apply(height).add(byRays.apply(height)).divide(apertures.inFreeSpace(range, height)));
        }
    }

    /** What so many last blocks, and the apron beyond them, send to a receiver. */
    private DoubleFunction<Complex> byRays(int blocks) {
        grid.refractHalf(field);
        solveBlock(plan.blocks);
        Reception reception = new Reception(path, nodes, currents, plan.fineness);
        int[] firsts = IntStream.rangeClosed(plan.blocks - blocks, plan.blocks)
                .map(this::firstOf)
                .toArray();
        return height -> {
            double rate = apertures.phaseRate(height);
            return IntStream.range(0, blocks)
                    .mapToObj(n -> reception
                            .sent(height, firsts[n], firsts[n + 1])
                            .multiply(ComplexUtils.polar2Complex(1, rate * (blocks - n - 0.5) * plan.block)))
                    .reduce(Complex.ZERO, Complex::add);
        };
    }

    /** The first node of a block. The aprons count as parts of the first block and the last. */
    private int firstOf(int block) {
        return block == 0 ? 0 : block == plan.blocks ? nodes.count : nodes.firstFrom(0, block * plan.block);
    }

    private ColumnGrid grid(int block) {
        return grids.computeIfAbsent(
                plan.points(block), points -> new ColumnGrid(plan, points, zero, stretch, nodes, currents));
    }
}
