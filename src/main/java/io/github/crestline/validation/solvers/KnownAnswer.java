package io.github.crestline.validation.solvers;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.ReferenceData;
import io.github.crestline.validation.paper.limits.ModelErrors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;

/** A path whose W is known without the solver. */
record KnownAnswer(RadioPath path, Complex field) {

    /** One for each row of an oracle, which has W in this column. */
    static List<KnownAnswer> in(Table oracle, String column, Function<Row, RadioPath> path) {
        return oracle.rows().stream()
                .map(row -> new KnownAnswer(path.apply(row), row.complex(column)))
                .toList();
    }

    /** From Faddeeva's function in arbitrary precision. On this path U is minus the edge's height. */
    static List<KnownAnswer> oneEdge(ReferenceData data) {
        Function<Row, Screens> edge = row -> Screens.of(new double[] {8}, new double[] {-row.get("u")});
        return in(data.oracle("one_edge"), "field", row -> new RadioPath(0.5, 16, 0, 0, edge.apply(row)));
    }

    /** From Vogler's series in arbitrary precision. */
    static List<KnownAnswer> twoEdges(ReferenceData data, String table) {
        return in(data.oracle(table), "field", KnownAnswer::twoEdgePath);
    }

    /** From a second coding of a cheap model's formulas, in arbitrary precision. */
    static List<KnownAnswer> ofFormulas(ReferenceData data, String model) {
        return in(data.oracle("multipath"), ModelErrors.column(model, ""), KnownAnswer::calmPath);
    }

    private static RadioPath calmPath(Row row) {
        int crests = (int) row.get("crests");
        return RadioPath.overCalmSea(
                row.get("wavelength_m"), crests, row.get("spacing_m"), row.get("tx_height_m"), row.get("rx_height_m"));
    }

    static RadioPath twoEdgePath(Row row) {
        double[] x = {row.get("x1_m"), row.get("x2_m")};
        Screens edges = Screens.of(x, new double[] {row.get("h1_m"), row.get("h2_m")});
        return new RadioPath(
                row.get("wavelength_m"), row.get("distance_m"), row.get("tx_height_m"), row.get("rx_height_m"), edges);
    }

    /**
     * N evenly spaced tops in line with the antennas give 1/(N + 1), and none give 1. A slope of 1/8 makes exact ties.
     * The others have no binary form, and leave the tops a rounding off the line.
     */
    static List<KnownAnswer> evenTies() {
        List<KnownAnswer> answers = new ArrayList<>();
        for (int count : new int[] {0, 1, 2, 3, 5, 10, 30, 100}) {
            for (double slope : new double[] {0, 0.125, 0.01, -0.007}) {
                double[] x = Indexed.values(count, m -> 30.0 * (m + 1));
                answers.add(collinear(x, 30.0 * (count + 1), slope, 1.0 / (count + 1)));
            }
        }
        return answers;
    }

    /** Two or three tops in line with the antennas, at any spacing: the orthant probabilities of a Brownian bridge. */
    static List<KnownAnswer> unevenTies() {
        double distance = 1000;
        double[][] layouts = {
            {100, 750},
            {1, 999},
            {400, 410},
            {500, 500.001},
            {0.001, 600},
            {100, 400, 450},
            {10, 20, 990},
            {300, 300.001, 300.002}
        };
        List<KnownAnswer> answers = new ArrayList<>();
        for (double[] x : layouts) {
            double arcs = 0;
            for (int i = 0; i < x.length; i++) {
                for (int j = i + 1; j < x.length; j++) {
                    // asin r, written so that it keeps its digits when r is near 1.
                    arcs += Math.atan(Math.sqrt(x[i] * (distance - x[j]) / (distance * (x[j] - x[i]))));
                }
            }
            double field = x.length == 2 ? 1.0 / 4 + arcs / (2 * Math.PI) : 1.0 / 8 + arcs / (4 * Math.PI);
            answers.add(collinear(x, distance, 0, field));
            answers.add(collinear(x, distance, 0.01, field));
        }
        return answers;
    }

    /** Adds a solver's error, its estimate of that, and the error of its unchecked pass. */
    Row solvedBy(PropagationModel solver, BiFunction<RadioPath, double[], List<Complex>> pass, Row row) {
        Prediction prediction = solver.predict(path);
        return row.with("error", prediction.fieldOrThrow().subtract(field).abs())
                .with("estimate", prediction.numericalError().orElseThrow())
                .with("single_pass", Cases.onePass(pass, path).subtract(field).abs());
    }

    private static KnownAnswer collinear(double[] x, double distance, double slope, double field) {
        Screens screens =
                Screens.of(x, Arrays.stream(x).map(place -> slope * place).toArray());
        return new KnownAnswer(new RadioPath(0.03, distance, 0, slope * distance, screens), new Complex(field));
    }
}
