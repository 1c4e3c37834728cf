package io.github.crestline.validation.sea;

import static io.github.crestline.validation.sea.DuctErrors.MILLER_BROWN;
import static io.github.crestline.validation.sea.DuctErrors.MIRROR;
import static io.github.crestline.validation.sea.DuctErrors.SMOOTH;
import static io.github.crestline.validation.sea.DuctErrors.rms;
import static io.github.crestline.validation.sea.DuctErrors.shown;

import io.github.crestline.internal.text.Text;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Question;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** What waves do to a duct. Every figure in it is read off a measurement. */
public final class DuctAnswer {
    /** The check. */
    public static final Check CHECK = Question.DUCT.answer(
            "In a duct, the raised mirror follows what waves do to the mean power, and Miller–Brown does not",
            DuctAnswer::measure);

    private DuctAnswer() {}

    private static Outcome measure(CheckInputs inputs) {
        Table rows = DuctErrors.judged(inputs, Ducts.Group.FIRST, Ducts.Group.SECOND);
        Table high = rows.above("wave_height_m", 1);
        String aim = "the aim, set before the study was run";
        double median = new Median().evaluate(rows.column(row -> Math.abs(DuctErrors.excess(row, SMOOTH))));
        double atBest = Math.min(rms(rows, MILLER_BROWN), rms(rows, DuctErrors.IN_HINDSIGHT));
        return new Outcome()
                .titled("In an evaporation duct, leaving out waves over 1 m high makes the mean power wrong by "
                        + shown(high, SMOOTH) + ". On those waves Miller–Brown errs by " + shown(high, MILLER_BROWN)
                        + ", and the raised mirror by " + shown(high, MIRROR))
                .say("An evaporation duct traps microwaves near the water, and carries them past the horizon. Waves"
                        + " lift the sea's reflection out of the strongest part of the duct. Miller and Brown's formula"
                        + " leaves it at the mean sea level. The raised mirror lifts it, but leaves out the scattered"
                        + " power that fills the nulls. Use the surface model for nulls and fades.")
                .say("The figures are rms errors, and each bracket is a 95% interval from resampling the links. The"
                        + " study has 48 random links of 10 to 60 km at 3 to 18 GHz, in neutral ducts up to 30"
                        + " m, and counts the levels above −20 dB. The headline is for its links with waves"
                        + " over 1 m. Under waves of 1 m or less, a smooth sea errs by only "
                        + shown(rows.upTo("wave_height_m", 1), SMOOTH)
                        + Text.format(". Over all waves its median error is %.1f dB.", median))
                .require("rms error of the raised mirror over all waves (dB)", rms(rows, MIRROR))
                .atMost(Ducts.AIM, aim)
                .require("rms error of Miller–Brown at its best angle (dB)", atBest)
                .atLeast(Ducts.AIM, aim)
                .show(DuctFigures.levels(inputs))
                .attach("duct_errors", inputs.table(new DuctErrors()));
    }
}
