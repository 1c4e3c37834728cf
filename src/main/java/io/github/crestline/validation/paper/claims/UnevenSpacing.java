package io.github.crestline.validation.paper.claims;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.paper.BaseCase;
import io.github.crestline.validation.paper.figures.RoughnessSweep;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The claim about crests that are moved along the path. */
final class UnevenSpacing {
    static final Claim CLAIM = Claim.of(9, Verdict.QUALIFIED, UnevenSpacing::measure)
            .says("uneven spacing hardly changes Γ or ρ_d, and removes the grating spikes")
            .found("uneven spacing hardly changes the field's statistics, but does not remove the grating spikes");

    private static final double JITTER = 0.2 * BaseCase.SPACING;

    private static final int PROFILES = 16;
    private static final double HEIGHT_STEP = 0.01;

    private UnevenSpacing() {}

    private static Evidence measure(CheckInputs inputs) {
        Row onEvenRows =
                inputs.table(new RoughnessSweep()).where("sigma_m", 0.1).row(0);
        Measurement[] statistics = Stream.concat(
                        changes(BuiltInModel.CORRECTED, "whole_", onEvenRows),
                        changes(BuiltInModel.REFERENCE, "reference_", onEvenRows))
                .toArray(Measurement[]::new);
        double[] heights = Grids.linear(8, 20, HEIGHT_STEP);
        double[] even = spikes(BaseCase.PATH, heights);
        List<double[]> uneven = IntStream.range(0, PROFILES)
                .parallel()
                .mapToObj(n -> spikes(BaseCase.sea(0).withJitter(JITTER).realisation(n), heights))
                .toList();
        SummaryStatistics ratios = new SummaryStatistics();
        uneven.forEach(profile -> ratios.addValue(StatUtils.max(profile) / StatUtils.max(even)));

        Table table = Table.of(
                even.length,
                n -> new Row()
                        .with("rx_height_m", heights[n])
                        .with("even", even[n])
                        .with("uneven", uneven.get(0)[n]));
        Axis ripple = Axis.linear("|W_M − specular wave|");
        Curves curves = new Curves(heights, Axis.linear("receiver height (m)"), ripple)
                .line("even row", CurveColour.BLACK, table.column("even"))
                .line("q = 0.2", CurveColour.BLUE, table.column("uneven"));
        return new Evidence(table)
                .asStated(statistics)
                .asStated("tallest spike on an uneven row, over that on an even one", ratios.getMean())
                .plusMinus(ratios.getStandardDeviation() / Math.sqrt(PROFILES))
                .atMost(0.5, "'removes' is taken as at least halves")
                .readKindly(statistics)
                .say("The statistics were measured at σ = 0.1 m, with each crest moved along the path by a random"
                        + " 0.2·d. The spikes were measured on a calm row, with the receiver at 8 to 20 m. They are"
                        + " what remains of the paper's scattered field once the specular wave is taken out. Moving"
                        + " the crests scrambles that ripple but does not lower it, because each crest still sends the"
                        + " same power.")
                .show(curves, "The ripple on a height profile");
    }

    private static Stream<Measurement> changes(BuiltInModel model, String prefix, Row even) {
        Ensemble seas = new Ensemble(BaseCase.sea(0.1).withJitter(JITTER), RoughnessSweep.REALISATIONS);
        Row uneven = new Row().with(prefix, seas.scattering(model.create(Ensemble.TOLERANCE)));
        return Stream.of(
                change("Γ by " + model, prefix + "coherent", even, uneven),
                change("ρ_d by " + model, prefix + "diffuse", even, uneven));
    }

    private static Measurement change(String what, String column, Row even, Row uneven) {
        return Measurement.noted("change in " + what + " (%)", 100 * (uneven.get(column) / even.get(column) - 1))
                .plusMinus(100 * Math.hypot(even.get(column + "_se"), uneven.get(column + "_se")) / even.get(column))
                .within(-10, 10, "'hardly' is taken as under 1 dB");
    }

    /** With its own phase taken out the specular wave varies slowly, and is the mean over a metre either way. */
    private static double[] spikes(RadioPath path, double[] heights) {
        List<Complex> scattered = Indexed.list(heights.length, n -> {
            double specularPhase = 4 * Math.PI * path.txHeight() * heights[n] / (path.wavelength() * path.distance());
            return MultipathModel.CORRECTED
                    .field(path.withRxHeight(heights[n]))
                    .subtract(1)
                    .multiply(ComplexUtils.polar2Complex(1, -specularPhase));
        });
        int reach = (int) Math.round(1 / HEIGHT_STEP);
        return Indexed.values(heights.length, n -> {
            int half = Math.min(reach, Math.min(n, heights.length - 1 - n));
            Complex sum = scattered.subList(n - half, n + half + 1).stream().reduce(Complex.ZERO, Complex::add);
            return scattered.get(n).subtract(sum.divide(2 * half + 1)).abs();
        });
    }
}
