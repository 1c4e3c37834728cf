package io.github.crestline.cli.columns;

import static io.github.crestline.cli.columns.Textbook.decibels;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.support.Columns;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class SolveColumnsTest {
    /** The reference solver's default tolerance. The closed forms are good to rounding. */
    private static final double EXACT = 1e-9;

    @Test
    void oneEdgeGivesFresnelsIntegralAndThePapersEdgeWave() {
        Columns table = Columns.printedBy("solve --wavelength 1cm --crests 1 --spacing 50 --tx-height 0.2"
                + " --rx-height 0.2:1.2:0.5 --model reference,asymptotic");
        IntToDoubleFunction height = row -> 0.2 + 0.5 * (row % 3);
        IntToDoubleFunction u = row -> Textbook.clearance(0.01, 100, 0.2, height.applyAsDouble(row), 0);
        IntFunction<Complex> exact = row -> Textbook.knifeEdge(u.applyAsDouble(row));
        IntFunction<Complex> field = row -> row < 3 ? exact.apply(row) : Textbook.edgeWave(u.applyAsDouble(row));
        IntFunction<Boolean> tooNear = row -> row >= 3 && u.applyAsDouble(row) < 0.8;

        table.expectText("model", row -> row < 3 ? "reference" : "asymptotic")
                .expect("rx_height_m", height, 1e-12)
                .expectField("", field, EXACT)
                .expect("magnitude", row -> field.apply(row).abs(), EXACT)
                .expect("db", row -> decibels(field.apply(row)), 20 * EXACT)
                .expect(
                        "loss_db",
                        row -> 20 * Math.log10(4 * Math.PI * 100 / 0.01)
                                - decibels(field.apply(row))
                                + table.number("gas_db", row),
                        20 * EXACT)
                // The ITU's examples give 0.0938 dB/km at 30 GHz, and 29.98 GHz is within a thousandth of that.
                .expect("gas_db", row -> 0.00938, 1e-5)
                .expectText("in_range", row -> !tooNear.apply(row))
                .expectText("broken", row -> tooNear.apply(row) ? "clearance+estimated-error" : "")
                // Over one edge, a sum's estimate is its true error.
                .expect(
                        "error_estimate",
                        row -> row < 3
                                ? EXACT / 2
                                : field.apply(row).subtract(exact.apply(row)).abs(),
                        EXACT / 2)
                .expect(
                        "error",
                        row -> field.apply(row).subtract(exact.apply(row)).abs(),
                        EXACT)
                .expect("error_db", row -> decibels(field.apply(row)) - decibels(exact.apply(row)), 20 * EXACT)
                .expectNoOtherColumn();
    }

    @Test
    void theErrorEstimateCoversTheErrorOnARoughSea() {
        String path = "solve --wind 5 --wavelength 3cm --distance 400 --tx-height 3 --rx-height 2:4:1 --tolerance ";
        Columns coarse = Columns.printedBy(path + "1e-2");
        Columns fine = Columns.printedBy(path + "1e-5");

        for (int row = 0; row < coarse.size(); row++) {
            assertThat(coarse.number("error_estimate", row))
                    .isBetween(coarse.field(row).subtract(fine.field(row)).abs(), 1e-2);
        }
    }

    @Test
    void theTextbookFormulasScaleTheReflectedRay() {
        double sigma = Columns.printedBy("sea --wind 7").number("drawn_height_m", 0) / 4;
        Columns table = Columns.printedBy("solve --wind 7 --wavelength 3cm --distance 5km --tx-height 10"
                + " --rx-height 10:30:10 --earth-radius flat --equation fresnel --model ament,miller-brown");

        table.expectField(
                "",
                row -> {
                    double height = 10 + 10 * (row % 3);
                    double g = 2 * Math.pow(2 * Math.PI / 0.03 * sigma * (10 + height) / 5000, 2);
                    double bessel = Textbook.integral(t -> Math.exp(g * Math.cos(t)), 0, Math.PI) / Math.PI;
                    return Textbook.reflection(0.03, 5000, 10, height)
                            .multiply(Math.exp(-g) * (row < 3 ? 1 : bessel))
                            .add(1);
                },
                EXACT);
    }

    /** A ray is only an approximation on a curved earth. Without the curvature it would be off by more than 0.5. */
    @Test
    void theFormulasFeelTheEarthsCurvatureAsTheSurfaceSolverDoes() {
        String path = "--sea-state 0 --wavelength 3cm --distance 15km --tx-height 25 --rx-height 20:30:5 --model ";
        Columns exact = Columns.printedBy("solve " + path + "surface");
        String formulas = path + "ament,miller-brown,raised-mirror";

        Columns.printedBy("solve " + formulas).expectField("", row -> exact.field(row % 3), 0.03);
        Columns.printedBy("ensemble " + formulas).expectField("mean_", row -> exact.field(row % 3), 0.03);
    }
}
