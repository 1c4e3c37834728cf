package io.github.crestline.app.validation.sea;

import io.github.crestline.app.study.Workbench;
import io.github.crestline.app.study.sea.DuctErrors;
import io.github.crestline.app.study.sea.Ducts;
import io.github.crestline.app.validation.check.Check;
import io.github.crestline.app.validation.check.CheckInputs;
import io.github.crestline.app.validation.check.Measurement;
import io.github.crestline.app.validation.check.Outcome;
import io.github.crestline.app.validation.check.Question;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.MeanFieldFormula;

/** What waves do to a duct. Every figure in it is read off a measurement. */
public final class DuctAnswer {
    /** The check. */
    public static final Check CHECK = Question.DUCT.answer(
            "In a duct, the raised mirror follows what waves do to the mean power, and Miller–Brown does not",
            DuctAnswer::measure);

    private DuctAnswer() {}

    private static Outcome measure(CheckInputs inputs) {
        Workbench bench = inputs.bench();
        double smooth = DuctErrors.rms(bench, DuctErrors.SMOOTH);
        double mirror = DuctErrors.rms(bench, MeanFieldFormula.RAISED_MIRROR.toString());
        double millerBrown = DuctErrors.rms(bench, MeanFieldFormula.MILLER_BROWN.toString());
        double hindsight = DuctErrors.rms(bench, DuctErrors.IN_HINDSIGHT);
        String aim = "the aim, set before the study was run";
        return new Outcome()
                .titled(Text.format(
                        "In a duct, leaving out the sea's waves makes the mean power wrong by %.1f dB rms."
                                + " The raised mirror cuts that to %.1f dB, and Miller–Brown only to %.1f dB",
                        smooth, mirror, millerBrown))
                .say("An evaporation duct traps microwaves near the water, and carries them past the horizon. Waves"
                        + " lift the sea's reflection out of the strongest part of the duct. Miller and"
                        + " Brown's formula leaves that reflection at the mean sea level, so it misses by "
                        + Text.rounded(hindsight, 2)
                        + " dB even with its angle chosen in hindsight. The raised mirror lifts it, but leaves"
                        + " out the scattered power that fills the nulls. Use the surface model for nulls and"
                        + " fades.")
                .say("The picture is of one link. The rms errors are over all the randomly chosen ducts of the"
                        + " study, where the exact mean power is above "
                        + Text.number(Ducts.LOWEST_LEVEL).replace('-', '−') + " dB.")
                .require(Measurement.atMost("rms error of the raised mirror (dB)", mirror, Ducts.AIM, aim))
                .require(Measurement.atLeast(
                        "rms error of Miller–Brown at its best angle (dB)",
                        Math.min(millerBrown, hindsight),
                        Ducts.AIM,
                        aim))
                .show(DuctFigures.levels(bench))
                .attach("duct_errors", bench.table(new DuctErrors()));
    }
}
