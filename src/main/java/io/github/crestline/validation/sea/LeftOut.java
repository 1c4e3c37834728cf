package io.github.crestline.validation.sea;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.caveats.Troposcatter;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.SeaWater;
import io.github.crestline.medium.Weather;
import io.github.crestline.path.Beam;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.SmallAngles;
import io.github.crestline.plot.BarPlot;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import io.github.crestline.validation.solvers.WaveChecks;
import java.util.List;
import java.util.stream.Stream;

/** How far the surface solver is from a real sea: each thing that it leaves out, with its size. */
public final class LeftOut {
    /** The check. */
    public static final Check CHECK = Check.of(Topic.LEFT_OUT, "left-out", LeftOut::measure)
            .that("Nothing here has been compared with a measurement at sea");

    private static final String NOTHING = "nothing";
    private static final RealSea LONG =
            new RealSea(Spectrum.FLAT, RadioPath.SPEED_OF_LIGHT / 9.4e9, 40_000, 10, 10).withBeam(Beam.ofDegrees(2));

    private LeftOut() {}

    private static Outcome measure(CheckInputs inputs) {
        Weather weather = new Weather(18, 20, 80, 7);
        double methods =
                Math.abs(level(LONG.in(Medium.of(weather.duct()))) - level(LONG.in(Medium.of(weather.coare()))));
        Table crossing = inputs.recorded(new CrossingSeas());
        Table across = crossing.where("case", 2);
        double direction = crossing.where("case", 0)
                .rms(along -> across.where("rx_height_m", along.get("rx_height_m"))
                        .max(row -> along.complex("surface")
                                .subtract(row.complex("surface"))
                                .abs()));
        double ripples = inputs.recorded(new ErrorBudget()).rms(row -> row.distance("surface", "cut1"));

        TextTable table = new TextTable(
                List.of("left out", "size", "how that is known", "what covers it"),
                Stream.concat(ofTheAir(inputs, methods), ofTheSea(inputs, direction, ripples))
                        .toList());
        List<BarPlot.Group> bars = List.of(
                new BarPlot.Group("the waves' direction", List.of(direction), false),
                new BarPlot.Group("waves shorter than 2 m", List.of(ripples), false),
                new BarPlot.Group("the water's loss at 5 mrad", List.of(waterLoss(0.005)), false));
        String title = "What the waves' simplifications change";
        return new Outcome()
                .say("Every figure in these findings compares one calculation with another. The surface solver is exact"
                        + " for a two-dimensional Gaussian sea under layered air. This table lists what that leaves"
                        + " out. On a long path, the doubt about the air is larger than any about the waves.")
                .show(table)
                .require("difference between the two ducts (dB)", methods)
                .atLeast(
                        Decibels.of(1 + direction),
                        "the largest effect of the waves in the table, on a level near that of free space")
                .attach(new BarPlot("left_out", title, "change in ⟨W⟩", List.of("rms"), bars, 0))
                .attach("left_out", table);
    }

    private static Stream<List<Object>> ofTheAir(CheckInputs inputs, double methods) {
        double perMetre = level(LONG.in(Medium.of(new EvaporationDuct(9.5))))
                - level(LONG.in(Medium.of(new EvaporationDuct(8.5))));
        RealSea far = new RealSea(Spectrum.FLAT, 1.85, 150_000, 30, 15)
                .withBeam(Beam.ofDegrees(30))
                .in(Medium.of(Earth.USUAL).with(Polarisation.VERTICAL));
        double gases =
                40 * inputs.data().oracle("gases").where("frequency_ghz", 10).max("db_per_km");
        return Stream.of(
                List.of(
                        "the duct's true profile",
                        decibels(methods) + " between two methods",
                        "computed for a flat sea at 9.4 GHz over 40 km, in air of 18 °C and 80% over a sea of 20 °C, at"
                                + " 7 m/s",
                        "--duct-model; a warning for warm air"),
                List.of(
                        "air that changes along the path",
                        "not known, but a metre of duct is worth " + decibels(perMetre),
                        "computed on that link",
                        "try several --duct-height"),
                List.of(
                        "scatter from the troposphere",
                        decibels(Troposcatter.level(far.radio()) - level(far)) + " stronger than the computed field",
                        "ITU-R P.1812, for 162 MHz over 150 km",
                        "the warning troposcatter"),
                List.of("gases", decibels(gases) + " over 40 km at 10 GHz", "ITU-R P.676", "loss_db includes them"),
                List.of("air that rides on the waves", "not known", "", NOTHING));
    }

    private static Stream<List<Object>> ofTheSea(CheckInputs inputs, double direction, double ripples) {
        RealSea boat = new RealSea(Spectrum.ofSeaState(3), LONG.radio().wavelength(), 5000, 10, 1.5);
        return Stream.of(
                List.of(
                        "an antenna's heave",
                        decibels(level(boat.withHeights(10, 2)) - level(boat.withHeights(10, 1))) + " from 1 m to 2 m",
                        "computed for 9.4 GHz over 5 km in sea state 3",
                        "a note; a range of --rx-height"),
                List.of(
                        "the waves' direction, unless given",
                        Text.rounded(direction, 1) + " in ⟨W⟩",
                        "computed along and across 5 km at 3 cm and 7 m/s",
                        "--wave-direction"),
                List.of("diffraction round the ends of short crests", "not known", "", NOTHING),
                List.of(
                        "waves shorter than 2 m",
                        Text.rounded(ripples, 1) + " in ⟨W⟩, and " + Text.rounded(ripplesOnOneSea(), 1)
                                + " rms on one sea",
                        "computed for those down to 1 m, at 1 cm and 7 m/s",
                        "--shortest-wave"),
                List.of(
                        "the water's loss in horizontal polarisation",
                        Text.rounded(waterLoss(0.005), 1) + " in W at 5 mrad, and "
                                + Text.rounded(waterLoss(SmallAngles.STEEPEST), 1) + " at 300 mrad",
                        "2ψ/√ε, at 3 cm",
                        "a note from 0.02"),
                List.of(
                        "waves that travel backward",
                        Text.rounded(backward(inputs), 1) + " in W on one link at 162 MHz, and far less at microwaves",
                        "computed against the method of moments",
                        "error_estimate"),
                List.of("rain, foam, and sharp or breaking crests", "not known", "", NOTHING));
    }

    /** What the water takes from a mirror's reflection, to the first order in the grazing angle. */
    private static double waterLoss(double angle) {
        return 2 * angle / SeaWater.USUAL.permittivity(0.03).subtract(1).sqrt().abs();
    }

    /** A shorter cut keeps each sea's longer waves as they were. Four seas at nine heights give one digit. */
    private static double ripplesOnOneSea() {
        double[] heights = Grids.linear(6, 14, 1);
        FieldColumns usual = FieldColumns.of(BuiltInModel.SURFACE, ErrorBudget.SEA, 4, heights);
        FieldColumns finer = FieldColumns.of(BuiltInModel.SURFACE, ErrorBudget.SEA.withShortestWave(1), 4, heights);
        return Indexed.rms(heights.length, rx -> finer.errorFrom(usual, rx));
    }

    /** The last link of that oracle has the widest beam and the longest wave. */
    private static double backward(CheckInputs inputs) {
        List<Row> rows = inputs.data().oracle("full_wave").rows();
        Row row = rows.get(rows.size() - 1);
        return new SurfaceSolver(1e-4)
                .field(WaveChecks.link(row))
                .subtract(row.complex("field"))
                .abs();
    }

    private static double level(RealSea sea) {
        return Decibels.of(
                MeanFieldFormula.RAISED_MIRROR.meanField(sea).fieldOrThrow().abs());
    }

    private static String decibels(double level) {
        return Text.rounded(level, level < 1 ? 1 : 2) + " dB";
    }
}
