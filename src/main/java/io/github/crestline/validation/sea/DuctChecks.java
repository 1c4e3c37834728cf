package io.github.crestline.validation.sea;

import static io.github.crestline.validation.sea.DuctErrors.MILLER_BROWN;
import static io.github.crestline.validation.sea.DuctErrors.MIRROR;
import static io.github.crestline.validation.sea.DuctErrors.SMOOTH;
import static io.github.crestline.validation.sea.DuctErrors.rms;
import static io.github.crestline.validation.sea.DuctErrors.shown;

import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.table.Table;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import io.github.crestline.validation.sea.Ducts.Group;
import java.util.ArrayList;
import java.util.List;

/** The formulas as boundaries, against exact ensembles in ducts and on long paths. */
public final class DuctChecks {
    private static final String AIM = "the aim, set before the study was run";
    private static final String WORST = "twice the aim";

    private DuctChecks() {}

    /** The checks. */
    public static List<Check> checks() {
        return List.of(
                Check.of(Topic.DUCTS, "mirror-in-ducts", DuctChecks::mirror)
                        .that("In a duct, the raised mirror gives the mean power over waves to 1 dB rms"),
                Check.of(Topic.DUCTS, "miller-brown-in-ducts", DuctChecks::millerBrown)
                        .that("In a duct, Miller–Brown misses the mean power at every angle that was tried"),
                Check.of(Topic.REAL_SEA, "mirror-on-long-paths", DuctChecks::longPaths)
                        .that("With no duct, the raised mirror gives the mean power on long paths"));
    }

    private static Outcome mirror(CheckInputs inputs) {
        Table seeded = DuctErrors.judged(inputs, Group.FIRST, Group.SECOND);
        Table unseen = DuctErrors.judged(inputs, Group.SECOND, Group.PICTURE);
        Table trusted = unseen.where("in_range", 1);
        String overAllRows = "rms error over all " + Text.count(seeded.size(), "row") + " of the seeded ducts";
        Outcome outcome = new Outcome()
                .titled("In an evaporation duct, on waves of all heights, the raised mirror gives the mean power to "
                        + shown(seeded, MIRROR) + " rms, where a smooth sea is off by " + shown(seeded, SMOOTH))
                .say("Waves lift the sea's reflection out of the strongest part of the duct, and they scatter some of"
                        + " the power away. The raised mirror has both effects. Its constants were fitted with no"
                        + " duct, and are used here as they are.")
                .say(new Ducts().parameters() + ". Each error is in dB of mean power, where that is above −"
                        + Text.number(-Ducts.LOWEST_LEVEL) + " dB.")
                .say("A formula gives the mean field alone. A rough duct also holds scattered power, which fills the"
                        + " nulls, so the mirror is too low there and warns of it. The rule for that warning was read"
                        + " off the first half of the seeded ducts. The other half and the picture's ducts test it."
                        + Text.format(
                                " On those, the worst single receiver is %.0f dB off, and the worst with no warning is"
                                        + " %.1f dB off.",
                                worstRow(unseen), worstRow(trusted)))
                .require(overAllRows, rms(seeded, MIRROR))
                .atMost(Ducts.AIM, AIM)
                .note("rms error in vertical polarisation", rms(seeded.where("vertical", 1), MIRROR))
                .note("rms error if the exact mean field stood for the mean power", rms(seeded, "surface"))
                .note("rms error where it gives no warning", rms(seeded.where("in_range", 1), MIRROR))
                .note("rms error on the picture's link", rms(DuctErrors.judged(inputs, Group.PICTURE), MIRROR))
                .note("rms error on the worst of the other ducts, with the rows that it warns of", worst(unseen))
                .require("rms error on the worst of the other ducts, where it gives no warning", worst(trusted))
                .atMost(2 * Ducts.AIM, WORST);
        return outcome.agreeingIfMet()
                .attach(DuctFigures.errors("mirror_errors", seeded, "exact_db", MIRROR))
                .attach("duct_errors", inputs.table(new DuctErrors()));
    }

    private static Outcome millerBrown(CheckInputs inputs) {
        Table rows = DuctErrors.judged(inputs, Group.FIRST, Group.SECOND);
        List<String> angles =
                List.of(MILLER_BROWN, DuctErrors.AT_THE_WAVES, DuctErrors.WITH_THE_SLOPE, DuctErrors.IN_HINDSIGHT);
        double best =
                angles.stream().mapToDouble(model -> rms(rows, model)).min().orElseThrow();
        List<String> models = new ArrayList<>(List.of(SMOOTH, MeanFieldFormula.AMENT.toString(), MIRROR));
        models.addAll(2, angles);
        TextTable errors = TextTable.of(List.of("boundary", "rms error (dB)", "rms |Δ⟨W⟩|"), models, model -> {
            double ofField = rows.rms(row -> row.distance(model, "surface"));
            return List.of(model, Text.format("%.1f", rms(rows, model)), Text.format("%.2f", ofField));
        });
        return new Outcome()
                .titled("In an evaporation duct, on waves of all heights, Miller–Brown misses the surface"
                        + " solver's mean power by "
                        + shown(rows, MILLER_BROWN)
                        + " rms, which cannot be told from the error of a smooth sea")
                .standing(best > Ducts.AIM ? Outcome.DIVERGE : Outcome.AGREE)
                .say("As a boundary, Miller and Brown's formula needs one grazing angle. Crestline takes that of the"
                        + " steepest ray which the duct traps, ψ = √(2·10⁻⁶·(M(0) − least M)). The table tries three"
                        + " others. The first takes M among the waves in place of M(0). The second steepens ψ by the"
                        + " slope of the ray to the middle receiver. The third takes, for each case, whichever angle"
                        + " from 0.5 to 64 mrad comes nearest to the exact answer, which no user could know.")
                .say("No angle mends it, because the formula takes power from the reflection but leaves it at the mean"
                        + " sea level. The cases are the seeded ducts on which the raised mirror is judged. A code that"
                        + " changes the angle along the path, or for each plane wave, was not tested.")
                .show(errors)
                .require("rms error at the best angle (dB)", best)
                .atLeast(Ducts.AIM, "the raised mirror's aim")
                .require("its rms error over that of a smooth sea", rms(rows, MILLER_BROWN) / rms(rows, SMOOTH))
                .atLeast(0.75, "each figure's interval is a quarter either way")
                .show(DuctFigures.errors("duct_formula_errors", rows, "duct_height_m", MILLER_BROWN, MIRROR))
                .attach("duct_formulas", errors);
    }

    private static Outcome longPaths(CheckInputs inputs) {
        Table rows = DuctErrors.judged(inputs, Group.NO_DUCT);

        Outcome outcome = new Outcome()
                .titled("With no duct, the raised mirror gives the mean power to " + shown(rows, MIRROR)
                        + " rms on paths of 8 to 40 km")
                .say("Rays fail near the horizon, so the raised mirror is solved there as a boundary. These are the"
                        + " cases of the duct study that have no duct, where the mean power is above −"
                        + Text.number(-Ducts.LOWEST_LEVEL) + " dB. The mirror's fit saw none of them.")
                .require("rms error in mean power (dB)", rms(rows, MIRROR))
                .atMost(Ducts.AIM, AIM)
                .require("rms |Δ⟨W⟩|, beyond sampling noise", FormulaErrors.ofMirror(rows))
                .atMost(FormulaChecks.AIM, "its aim on short paths")
                .require("the same on the worst case", rows.maxBy("case", FormulaErrors::ofMirror))
                .atMost(2 * FormulaChecks.AIM, WORST);
        return outcome.agreeingIfMet()
                .attach(DuctFigures.errors("long_path_errors", rows, "exact_db", SMOOTH, MIRROR))
                .attach("long_path_errors", rows);
    }

    /** The raised mirror's rms error in the case where it is greatest. */
    private static double worst(Table rows) {
        return rows.maxBy("case", some -> rms(some, MIRROR));
    }

    private static double worstRow(Table rows) {
        return rows.max(row -> Math.abs(DuctErrors.excess(row, MIRROR)));
    }
}
