package io.github.crestline.reference;

import static io.github.crestline.support.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.internal.math.Orientation;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.support.Fixtures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;

/** What must be true of any solution, on paths that are full of ties, near-ties and uneven gaps. */
class InvariantProperties {
    /** Two results, each within the solver's 1e-9. */
    private static final double BOTH = 2e-9;

    private static final double DISTANCE = 1024;
    private final ReferenceSolver solver = new ReferenceSolver();

    /**
     * Positions and heights are binary fractions, so that reversing, tilting and scaling a path keep its ties exact.
     */
    @Provide
    Arbitrary<RadioPath> paths() {
        Arbitrary<Double> positions = Arbitraries.oneOf(
                Arbitraries.integers().between(1, 15).map(n -> 64.0 * n),
                Arbitraries.integers().between(1, 15).map(n -> 64.0 * n + 0x1p-10),
                Arbitraries.integers().between(1, 8191).map(n -> n / 8.0));
        Arbitrary<Double> heights = Arbitraries.oneOf(
                Arbitraries.of(0.0, 0.0, 0.5, -0.5, 1.0),
                Arbitraries.of(0x1p-40, -0x1p-40, 0x1p-20, -0x1p-20),
                Arbitraries.integers().between(-256, 256).map(n -> n / 64.0));
        Arbitrary<List<double[]>> tops = Combinators.combine(positions, heights)
                .as((x, h) -> new double[] {x, h})
                .list()
                .ofMaxSize(9);
        return Combinators.combine(Arbitraries.of(0.003, 0.01, 0.2), heights, heights, tops)
                .as((wavelength, tx, rx, list) -> Fixtures.path(
                        wavelength,
                        DISTANCE,
                        tx,
                        rx,
                        list.stream().flatMapToDouble(Arrays::stream).toArray()));
    }

    @Property
    void reversingThePathChangesNothing(@ForAll("paths") RadioPath path) {
        assertClose(solver.field(Fixtures.reversed(path)), solver.field(path), BOTH);
    }

    /** Most of these slopes have no binary form, so exact ties become near-ties. */
    @Property
    void addingAStraightLineChangesNothing(
            @ForAll("paths") RadioPath path,
            @ForAll @IntRange(min = -200, max = 200) int milliradians,
            @ForAll @IntRange(min = -50, max = 50) int offset) {
        DoubleUnaryOperator line = x -> offset + x * milliradians / 1000;
        RadioPath tilted = Fixtures.reshaped(path, (x, height) -> height + line.applyAsDouble(x))
                .withHeights(path.txHeight() + line.applyAsDouble(0), path.rxHeight() + line.applyAsDouble(DISTANCE));

        assertClose(solver.field(tilted), solver.field(path), BOTH);
    }

    @Property
    void scalingLengthsWithTheWavelengthChangesNothing(
            @ForAll("paths") RadioPath path,
            @ForAll @DoubleRange(min = 0.1, max = 30) double along,
            @ForAll @DoubleRange(min = 0.1, max = 30) double up) {
        Screens screens = Screens.of(
                Arrays.stream(Fixtures.positions(path.screens()))
                        .map(x -> along * x)
                        .toArray(),
                Arrays.stream(Fixtures.heights(path.screens()))
                        .map(height -> up * height)
                        .toArray());
        RadioPath scaled = new RadioPath(
                path.wavelength() * up * up / along,
                along * DISTANCE,
                up * path.txHeight(),
                up * path.rxHeight(),
                screens);

        assertClose(solver.field(scaled), solver.field(path), BOTH);
    }

    /** A new top is put on the line through two neighbouring points, where it changes who sees whom. */
    @Property
    void theFieldIsContinuousAsATopCrossesALineOfSight(
            @ForAll("paths") RadioPath path, @ForAll @IntRange(max = 9) int choice) {
        Screens screens = path.screens();
        int gap = choice % (screens.count() + 1);
        double x = ((gap == 0 ? 0 : screens.x(gap - 1)) + (gap == screens.count() ? DISTANCE : screens.x(gap))) / 2;
        double height = ((gap == 0 ? path.txHeight() : screens.height(gap - 1))
                        + (gap == screens.count() ? path.rxHeight() : screens.height(gap)))
                / 2;
        Complex onTheLine = solver.field(with(path, x, height));

        // Moving a top by δ moves W by about δ over the smallest Fresnel radius, here 1e-13/1e-3.
        assertClose(solver.field(with(path, x, height + 1e-13)), onTheLine, BOTH);
        assertClose(solver.field(with(path, x, height - 1e-13)), onTheLine, BOTH);
    }

    @Property
    void aScreenSunkFarDownVanishes(@ForAll("paths") RadioPath path, @ForAll @IntRange(max = 1023) int place) {
        // Its wave is below its Fresnel radius, at most 8 m, over its depth.
        assertClose(solver.field(with(path, place + 0.3, -1e10)), solver.field(path), BOTH + 8 / 1e10);
    }

    @Property
    void theOrderOfTheInputDoesNotMatter(@ForAll("paths") RadioPath path, @ForAll long shuffle) {
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, path.screens().count()).boxed().toList());
        Collections.shuffle(order, new Random(shuffle));
        Screens shuffled = Screens.of(
                order.stream().mapToDouble(path.screens()::x).toArray(),
                order.stream().mapToDouble(path.screens()::height).toArray());

        assertThat(solver.field(path.withScreens(shuffled))).isEqualTo(solver.field(path));
    }

    /** The finest solution stands in for the truth, a thousand times nearer to it than the others. */
    @Property
    void theEstimateCoversTheErrorAndASinglePassMeetsTheTolerance(
            @ForAll("paths") RadioPath path, @ForAll @IntRange(min = 3, max = 8) int digits) {
        double tolerance = Math.pow(10, -digits);
        Complex truth = Passes.single(path, new Resolution(16));
        Prediction prediction = new ReferenceSolver(tolerance).predict(path);

        assertClose(
                prediction.fieldOrThrow(), truth, prediction.numericalError().orElseThrow());
        assertClose(Passes.single(path, Resolution.forTolerance(tolerance)), truth, tolerance);
    }

    @Property
    void linksAreThoseOfTheDefinition(@ForAll("paths") RadioPath path) {
        VisibilityGraph graph = new VisibilityGraph(path);
        for (int from : IntStream.range(0, graph.points()).toArray()) {
            int[] seen = IntStream.range(from + 1, graph.points())
                    .filter(to -> IntStream.range(from + 1, to)
                            .allMatch(between -> Orientation.turn(
                                            graph.x(from),
                                            graph.height(from),
                                            graph.x(between),
                                            graph.height(between),
                                            graph.x(to),
                                            graph.height(to))
                                    > 0))
                    .toArray();

            assertThat(graph.onward(from)).isEqualTo(seen);
        }
    }

    private static RadioPath with(RadioPath path, double x, double height) {
        return path.withScreens(Screens.of(
                DoubleStream.concat(Arrays.stream(Fixtures.positions(path.screens())), DoubleStream.of(x))
                        .toArray(),
                DoubleStream.concat(Arrays.stream(Fixtures.heights(path.screens())), DoubleStream.of(height))
                        .toArray()));
    }
}
