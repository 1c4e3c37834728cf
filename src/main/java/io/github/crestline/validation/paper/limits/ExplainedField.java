package io.github.crestline.validation.paper.limits;

import io.github.crestline.grading.draw.Dice;
import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.RowFamily;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.LinePlot;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Experiment;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * How much of the field that a sea scatters the paper's model explains, and how much of that is due to its correction.
 */
public record ExplainedField() implements Experiment {

    /** The check. */
    public static final Check CHECK = Check.of(Topic.LIMITS, "explained-field", ExplainedField::measure)
            .that("On a rough sea the paper's model explains little of the scattered field, and its"
                    + " correction adds nothing");

    /** σ/√(λd). The third is the paper's roughest sea, and the last is the roughest of the measured limits. */
    private static final double[] ROUGHNESSES = {0, 0.2, 0.57, 1.7};

    private static final double[] ANGLES = {0.55, 1.1, 2.2, 3.3, 5};
    private static final int SEAS = 300;
    private static final long SEED = 4242;

    @Override
    public Table compute(CheckInputs inputs) {
        int cells = ROUGHNESSES.length * ANGLES.length;
        return Table.of(IntStream.range(0, cells * SEAS)
                .parallel()
                .mapToObj(n -> sea(ROUGHNESSES[n / SEAS / ANGLES.length], ANGLES[n / SEAS % ANGLES.length], n)));
    }

    /** The seas of one roughness at one angle. */
    static Table seas(CheckInputs inputs, double roughness, double angle) {
        return inputs.table(new ExplainedField()).where("roughness", roughness).where("angle", angle);
    }

    /** The rms of a model's error over that of the scattered field, which is the error of free space. */
    static double errorShare(Table seas, String model) {
        return seas.rms(sea -> sea.get(model)) / seas.rms(sea -> sea.get("free_space"));
    }

    /** On how many seas in 100 a model is within 0.1. */
    static double within(Table seas, String model) {
        return 100.0 * seas.upTo(model, Outcome.SATISFACTORY).size() / seas.size();
    }

    private static Row sea(double roughness, double angle, int number) {
        Dice dice = new Dice(SEED, number);
        RadioPath calm = RowFamily.EVEN.path(dice.count(10, 100), angle, 1, 0);
        RadioPath path = new RandomSea(
                        calm,
                        roughness * Math.sqrt(calm.wavelength() * calm.screens().x(0)),
                        dice.seed())
                .realisation(0);
        Complex exact = ModelErrors.exactField(path);
        return new Row()
                .with("case", number)
                .with("roughness", roughness)
                .with("angle", angle)
                .with("free_space", exact.subtract(1).abs())
                .with(
                        "asymptotic",
                        MultipathModel.ASYMPTOTIC.field(path).subtract(exact).abs())
                .with(
                        "corrected",
                        MultipathModel.CORRECTED.field(path).subtract(exact).abs());
    }

    private static Outcome measure(CheckInputs inputs) {
        Table calm = seas(inputs, 0, PaperAnswer.EVEN_LIMIT);
        Table rough = seas(inputs, 1.7, PaperAnswer.ROUGH_LIMIT);
        Table shares = Table.of(inputs.table(new ExplainedField()).groups("roughness", "angle").stream()
                .map(seas -> seas.row(0)
                        .only("roughness", "angle")
                        .with("corrected_share", errorShare(seas, "corrected"))
                        .with("asymptotic_share", errorShare(seas, "asymptotic"))
                        .with("corrected_within_percent", within(seas, "corrected"))
                        .with("free_space_within_percent", within(seas, "free_space"))));
        return new Outcome()
                .titled(Text.format(
                        "On a rough sea at 2.2·γ_b, the paper's model errs from the reference by %.1f of the"
                                + " whole scattered field, and its correction adds nothing",
                        errorShare(rough, "corrected")))
                .standing(Outcome.DIVERGE)
                .say("The scattered field is W − 1, which is what a model has to explain. The table gives"
                        + " the rms of the model's error from the"
                        + " reference, over the rms of that field. At 1, ignoring the sea is as good."
                        + " In brackets is the same without the correction"
                        + " for shadows. Each entry is from " + SEAS
                        + " seas of 10 to 100 even crests, between equal antennas.")
                .say(Text.format(
                        "On a calm row at 1.1·γ_b the share is %.2f (%s), and without the correction it is"
                                + " %.2f. On the roughest seas at"
                                + " 2.2·γ_b it is %.2f (%s), and %.2f without the correction. There the model"
                                + " is within 0.1 on %.0f seas in 100, and free"
                                + " space is within 0.1 on %.0f. So that limit says more about how little those"
                                + " seas scatter than about the model.",
                        errorShare(calm, "corrected"),
                        calm.interval(seas -> errorShare(seas, "corrected"), "%.2f"),
                        errorShare(calm, "asymptotic"),
                        errorShare(rough, "corrected"),
                        rough.interval(seas -> errorShare(seas, "corrected"), "%.2f"),
                        errorShare(rough, "asymptotic"),
                        within(rough, "corrected"),
                        within(rough, "free_space")))
                .show(table(shares))
                .require("error over the scattered field, on calm rows at 1.1·γ_b", errorShare(calm, "corrected"))
                .atMost(0.25, "the model then explains over nine tenths of the scattered power")
                .require(
                        "the same error over that without the correction",
                        errorShare(calm, "corrected") / errorShare(calm, "asymptotic"))
                .atMost(0.7, "the correction should halve the power of the error")
                .require(
                        "error over the scattered field, on the roughest seas at 2.2·γ_b",
                        errorShare(rough, "corrected"))
                .between(0.7, 1, "it explains under half of the scattered power, and is no worse than free space")
                .require(
                        "that error over the one without the correction",
                        errorShare(rough, "corrected") / errorShare(rough, "asymptotic"))
                .atLeast(0.95, "a gain of under 5% is none")
                .require("those seas on which free space is within 0.1 (%)", within(rough, "free_space"))
                .atLeast(80, "ignoring the sea is then mostly enough")
                .show(picture(shares))
                .attach("explained_field", shares);
    }

    private static TextTable table(Table shares) {
        return TextTable.of(
                TextTable.led("σ/√(λd)", Arrays.stream(ANGLES).mapToObj(angle -> Text.number(angle) + "·γ_b")),
                shares.groups("roughness"),
                own -> TextTable.<Object>led(
                        Text.number(own.max("roughness")),
                        own.rows().stream()
                                .map(cell -> shown(cell.get("corrected_share")) + " ("
                                        + shown(cell.get("asymptotic_share")) + ")")));
    }

    /** A crest that nearly meets the ray makes the sums blow up, and one such sea decides the rms. */
    private static String shown(double share) {
        return share > 2 ? "over 2" : Text.format("%.2f", share);
    }

    private static Figure picture(Table shares) {
        Axis angle = Axis.log("grazing angle 2h/D over γ_b");
        Curves left = new Curves(
                ANGLES, angle, Axis.linear("error over the scattered field").between(0, 1.2));
        Curves gain = new Curves(
                ANGLES, angle, Axis.linear("error with it, over that without").between(0, 1.2));
        for (Table own : shares.groups("roughness")) {
            String label = own.max("roughness") == 0 ? "calm" : "σ = " + Text.number(own.max("roughness")) + "·√(λd)";
            CurveColour colour = left.nextColour();
            left.joined(label, colour, own.column("corrected_share"));
            gain.joined(label, colour, own.column(cell -> cell.get("corrected_share") / cell.get("asymptotic_share")));
        }
        return new LinePlot(
                "explained_field",
                "The rougher the sea, the less of its scattered field the paper's model explains\nrms errors"
                        + " from the reference, on "
                        + SEAS + " seas for each point",
                left.atY("ignoring the sea", 1).panel("what the model leaves unexplained"),
                gain.atY("no gain", 1).panel("what its correction for shadows adds"));
    }
}
