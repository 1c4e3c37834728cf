package io.github.crestline.validation.paper.limits;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.internal.text.Text;
import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.plot.LinePlot;
import io.github.crestline.report.plot.Panel;
import io.github.crestline.report.plot.Series;
import io.github.crestline.report.table.Table;
import io.github.crestline.report.table.TextTable;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import java.util.ArrayList;
import java.util.List;

/** The table of measured limits, tried on paths that had no part in making it. */
public final class LimitChecks {
    private static final String RATE_REASON =
            "the table allows 5% of misses with 100 crests, and twice that is allowed on other paths";

    private static final String HOW_TO_READ =
            "To use the table, work out γ_b = √(λ/2d), the roughness σ/√(λd), and the angle 2h/D of your lower antenna,"
                    + " as seen from mid-path. Each entry is the least such angle, in units of γ_b, from which the"
                    + " model stays within the error at the head of the column. On a calm sea it does so at every angle"
                    + " sampled, and on rough ones it does so on 19 seas in 20. A dash means that the model is not that"
                    + " good by 4·γ_b, where the maps end. For example, λ = 3 cm and d = 30 m give γ_b = 22 mrad, so an"
                    + " entry of 1.1 means 25 mrad. The column for the paper shows its limits doubled, because they"
                    + " apply to the farthest crest, whose angle is half as great.";

    /** One limit, with how many unseen paths it covers and on how many it held. */
    private record Entry(double angle, int covered, int held) {
        static Entry tried(double angle, double roughness, Table paths, String model, double error) {
            Table covered = paths.where(path -> path.get("roughness") <= roughness && path.get("lower_angle") >= angle);
            Table held = covered.where(ModelErrors.within(model, error));
            return new Entry(angle, covered.rows().size(), held.rows().size());
        }

        /** A limit that the maps do not reach promises nothing, and so cannot fail. */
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
        return List.of(new Check(
                Topic.LIMITS,
                "measured-limits",
                "Each cheap sum's least angle holds on at least 90% of unseen paths",
                LimitChecks::limits));
    }

    private static Outcome limits(CheckInputs inputs) {
        MeasuredLimits limits = new MeasuredLimits(inputs.shared(), ComparedModels.SCREENS);
        Table paths = inputs.shared().table(new UnseenPaths(ComparedModels.SCREENS));
        List<List<Object>> rows = new ArrayList<>();
        double worstRate = 1;
        for (String model : ComparedModels.SCREENS.names()) {
            for (double roughness : MeasuredLimits.ROUGHNESSES) {
                List<Object> row =
                        new ArrayList<>(List.of(model, roughness == 0 ? "calm" : "≤ " + roughness, paperLimit(model)));
                for (double error : MeasuredLimits.ERRORS) {
                    Entry entry = Entry.tried(limits.angle(model, roughness, error), roughness, paths, model, error);
                    row.add(entry.toString());
                    worstRate = Math.min(worstRate, entry.rate());
                }
                rows.add(row);
            }
        }
        List<String> header = new ArrayList<>(List.of("model", "roughness", "the paper"));
        MeasuredLimits.ERRORS.forEach(error -> header.add("within " + error));
        TextTable table = new TextTable(header, rows);
        Entry settled = Entry.tried(
                0, Double.POSITIVE_INFINITY, paths.where("settled_in_range", 1), BuiltInModel.SETTLED.toString(), 0.1);
        String held = worstRate == 1 ? "all" : Math.round(100 * worstRate) + "% or more";
        return new Outcome()
                .titled("Each cheap sum has a least angle, which held on " + held
                        + " of the unseen paths that it covers")
                .say(HOW_TO_READ)
                .say("The entries are read off the maps, and then tried on other paths. " + UnseenPaths.PARAMETERS)
                .show(table)
                .require(Measurement.atLeast(
                        "least share of unseen paths on which an entry held (%)", 100 * worstRate, 90, RATE_REASON))
                .require(Measurement.atLeast(
                        "share within 0.1 where solve calls settled in range (%)",
                        100 * settled.rate(), 90, "the same"))
                .attach(plot(paths.where("roughness", 0)))
                .attach("measured_limits", table)
                .attach("unseen_paths", paths);
    }

    private static Figure plot(Table calm) {
        List<Series> points = ComparedModels.SCREENS.names().stream()
                .map(model -> Series.points(
                        model,
                        CurveColour.of(BuiltInModel.named(model)),
                        calm.column("lower_angle"),
                        calm.column(ModelErrors.column(model, ModelErrors.COMPLEX))))
                .toList();
        Panel panel = new Panel("", Axis.log("lower antenna's angle over γ_b"), Axis.log("|ΔW|"), points);
        return new LinePlot("unseen_paths", "Errors on the calm unseen paths", panel);
    }

    private static String paperLimit(String model) {
        return switch (BuiltInModel.named(model)) {
            case ASYMPTOTIC -> "2";
            case CORRECTED, CORRECTED_AS_PRINTED -> "1";
            default -> "";
        };
    }
}
