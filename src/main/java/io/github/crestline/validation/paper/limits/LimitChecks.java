package io.github.crestline.validation.paper.limits;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.internal.text.Text;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.table.Table;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import java.util.ArrayList;
import java.util.List;

/** The table of measured limits, tried on paths that had no part in making it. */
public final class LimitChecks {
    private static final String HOW_TO_READ =
            "Each entry is the least angle 2h/D of the lower antenna, in units of γ_b, from which the model stays"
                    + " within the error at the head of the column. The roughness is σ/√(λd). A dash means that the"
                    + " model is not that good by 5·γ_b. The paper's own limits are doubled here, because they apply to"
                    + " the farthest crest, whose angle is half as great.";

    private static final String METHOD =
            "The calm entries come from a search of every even row of 1 to 200 crests, in steps down to 0.04% of the"
                    + " angle. Each is at most 5% above a path that fails, unless it is 0.05, where the search starts."
                    + " The rough entries hold on 19 seas in 20, for 1,000 seas at each angle on rows of 10 and 100"
                    + " crests, and are good to about 5%. All were then tried on other paths. ";

    /** One limit, with how many unseen paths it covers and on how many it held. */
    private record Entry(double angle, int covered, int held) {
        static Entry tried(double angle, double roughness, Table paths, String model, double error) {
            Table covered = paths.where(path -> path.get("roughness") <= roughness && path.get("lower_angle") >= angle);
            Table held = covered.where(ModelErrors.within(model, error));
            return new Entry(angle, covered.size(), held.size());
        }

        /** A limit that the studies do not reach promises nothing, and so cannot fail. */
        double rate() {
            return Double.isFinite(angle) ? (double) held / covered : 1;
        }

        @Override
        public String toString() {
            return Double.isFinite(angle) ? Text.number(angle) : "–";
        }
    }

    private LimitChecks() {}

    /** The checks. */
    public static List<Check> checks() {
        return List.of(Check.of(Topic.LIMITS, "measured-limits", LimitChecks::limits)
                .that("Each cheap sum's least angle holds on the unseen paths that it covers")
                .advising("If the change is intended, record even_rows and rough_rows again, and rebuild:"
                        + " mvn -Pstudies -Donly=NAME"));
    }

    private static Outcome limits(CheckInputs inputs) {
        MeasuredLimits limits = new MeasuredLimits(inputs);
        Table paths = inputs.table(new UnseenPaths(ComparedModels.SCREENS));
        List<List<Object>> rows = new ArrayList<>();
        double calmRate = 1;
        double roughRate = 1;
        for (String model : ComparedModels.SCREENS.names()) {
            for (double roughness : MeasuredLimits.ROUGHNESSES) {
                List<Object> row =
                        new ArrayList<>(List.of(model, roughness == 0 ? "calm" : "≤ " + roughness, paperLimit(model)));
                for (double error : MeasuredLimits.ERRORS) {
                    Entry entry = Entry.tried(limits.angle(model, roughness, error), roughness, paths, model, error);
                    row.add(entry.toString());
                    calmRate = Math.min(calmRate, roughness == 0 ? entry.rate() : 1);
                    roughRate = Math.min(roughRate, entry.rate());
                }
                rows.add(row);
            }
        }
        List<String> header = new ArrayList<>(List.of("model", "roughness", "the paper"));
        MeasuredLimits.ERRORS.forEach(error -> header.add("within " + error));
        TextTable table = new TextTable(header, rows);
        Entry settled = Entry.tried(
                0, Double.POSITIVE_INFINITY, paths.where("settled_in_range", 1), BuiltInModel.SETTLED.toString(), 0.1);
        String held = roughRate == 1 ? "all" : (int) (100 * roughRate) + "% or more";
        return new Outcome()
                .titled("Above their measured least angles, the paper's model and its variants kept to their limits"
                        + " of error on "
                        + held + " of the unseen paths")
                .standing(Outcome.AGREE)
                .say(HOW_TO_READ)
                .say(METHOD + UnseenPaths.PARAMETERS)
                .show(table)
                .require("least share of calm unseen paths on which an entry held (%)", 100 * calmRate)
                .atLeast(100, "a calm entry allows no miss")
                .require("the same for any entry (%)", 100 * roughRate)
                .atLeast(95, "a rough entry allows one miss in 20")
                .require("largest move of a calm entry's worst path from its recorded error", largestMove(limits))
                .atMost(3e-4, "the search's tolerance is 1e-4, and its errors have four digits")
                .require("share within 0.1 where solve calls settled in range (%)", 100 * settled.rate())
                .atLeast(90, "the table allows 5% of misses, and twice that is allowed on uneven rows")
                .attach(plot(paths.where("roughness", 0)))
                .attach("measured_limits", table)
                .attach("unseen_paths", paths);
    }

    /** Shows that the code still gives what the search recorded, on the paths that set the limits. */
    private static double largestMove(MeasuredLimits limits) {
        return ComparedModels.SCREENS.candidates().entrySet().stream()
                .flatMapToDouble(model -> MeasuredLimits.ERRORS.stream()
                        .flatMap(error -> limits.worstPath(model.getKey(), error).stream())
                        .mapToDouble(worst -> Math.abs(worst.error()
                                - model.getValue()
                                        .field(worst.path())
                                        .subtract(ComparedModels.SCREENS.truth().field(worst.path()))
                                        .abs())))
                .max()
                .orElse(Double.NaN);
    }

    private static Figure plot(Table calm) {
        Axis angle = Axis.log("lower antenna's angle over γ_b");
        Curves curves = new Curves(calm.column("lower_angle"), angle, Axis.log("|ΔW|"));
        for (String model : ComparedModels.SCREENS.names()) {
            curves.points(model, CurveColour.of(BuiltInModel.named(model)), calm.column(ModelErrors.column(model)));
        }
        return curves.plot("unseen_paths", "Errors on the calm unseen paths");
    }

    private static String paperLimit(String model) {
        return switch (BuiltInModel.named(model)) {
            case ASYMPTOTIC -> "2";
            case CORRECTED, CORRECTED_AS_PRINTED -> "1";
            default -> "";
        };
    }
}
