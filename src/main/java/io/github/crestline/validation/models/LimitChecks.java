package io.github.crestline.validation.models;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.figure.Axis;
import io.github.crestline.figure.LinePlot;
import io.github.crestline.figure.Panel;
import io.github.crestline.figure.Pen;
import io.github.crestline.figure.Series;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.study.MeasuredLimits;
import io.github.crestline.study.ModelErrors;
import io.github.crestline.study.UnseenPaths;
import io.github.crestline.table.Table;
import io.github.crestline.table.TextTable;
import io.github.crestline.text.Text;
import io.github.crestline.validation.Check;
import io.github.crestline.validation.Context;
import io.github.crestline.validation.Measurement;
import io.github.crestline.validation.Outcome;
import io.github.crestline.validation.Topic;
import java.util.ArrayList;
import java.util.List;

/** The table of measured limits, tried on paths that had no part in making it. */
public final class LimitChecks {
    private static final String RATE_REASON =
            "the table is built for 95% of seas over 100 crests; twice the misses are allowed for other rows";

    private LimitChecks() {}

    /** The checks. */
    public static List<Check> checks() {
        return List.of(new Check(
                Topic.LIMITS,
                "measured-limits",
                "Above what angle may each cheap model be used, and does that hold on unseen paths?",
                LimitChecks::limits));
    }

    private static Outcome limits(Context context) {
        MeasuredLimits limits = new MeasuredLimits(context.bench());
        Table paths = context.bench().table(new UnseenPaths());
        List<List<Object>> rows = new ArrayList<>();
        List<Series> points = new ArrayList<>();
        Outcome outcome = new Outcome()
                .say("Work out γ_b = √(λ/2d), the roughness σ/√(λd), and the angle of your lower antenna"
                        + " from mid-path, 2h/D. Each entry"
                        + " is the least such angle, in units of γ_b, from which the model's |ΔW| stays"
                        + " within the error at the head"
                        + " of the column: at every angle sampled on a calm sea, and on 19 rough seas"
                        + " in 20. A dash means not below 4·γ_b, where the maps"
                        + " end. The paper's limits are for every crest, and are doubled here to make"
                        + " them angles from mid-path.")
                .say("In brackets: the unseen paths on which the entry held, out of those that it covers. There are "
                        + UnseenPaths.PARAMETERS + ".");
        double worstRate = 1;
        for (MultipathModel model : ModelErrors.MODELS) {
            for (double roughness : MeasuredLimits.ROUGHNESSES) {
                List<Object> row = new ArrayList<>(
                        List.of(Text.hyphenated(model), roughness == 0 ? "calm" : "≤ " + roughness, paperLimit(model)));
                for (double error : MeasuredLimits.ERRORS) {
                    double angle = limits.angle(model, roughness, error);
                    Table covered =
                            paths.where(path -> path.get("roughness") <= roughness && path.get("lower_angle") >= angle);
                    double rate = shareWithin(covered, model, error);
                    row.add(
                            Double.isFinite(angle)
                                    ? Text.number(angle) + " ("
                                            + Math.round(rate * covered.rows().size()) + "/"
                                            + covered.rows().size() + ")"
                                    : "–");
                    worstRate = Double.isFinite(angle) ? Math.min(worstRate, rate) : worstRate;
                }
                rows.add(row);
            }
            if (model != MultipathModel.CORRECTED_AS_PRINTED) {
                Table calm = paths.where("roughness", 0);
                points.add(Series.points(
                        Text.hyphenated(model),
                        Pen.of(BuiltInModel.valueOf(model.name())),
                        calm.column("lower_angle"),
                        calm.column(ModelErrors.column(model, ModelErrors.COMPLEX))));
            }
        }
        List<String> header = new ArrayList<>(List.of("model", "roughness", "the paper"));
        MeasuredLimits.ERRORS.forEach(error -> header.add("within " + error));
        Table settledRange = paths.where(path -> path.get("settled_in_range") == 1);
        Panel panel = new Panel("", Axis.log("lower antenna's angle over γ_b"), Axis.log("|ΔW|"), points);
        return outcome.show(new TextTable(header, rows))
                .require(Measurement.atLeast(
                        "least share of unseen paths on which an entry held (%)", 100 * worstRate, 90, RATE_REASON))
                .require(Measurement.atLeast(
                        "share within 0.1 where solve calls settled in range (%)",
                        100 * shareWithin(settledRange, MultipathModel.SETTLED, 0.1), 90, "the same"))
                .attach(new LinePlot("unseen_paths", "Errors on the calm unseen paths", panel))
                .attach("measured_limits", new TextTable(header, rows))
                .attach("unseen_paths", paths);
    }

    private static double shareWithin(Table paths, MultipathModel model, double error) {
        return (double) paths.where(path -> path.get(ModelErrors.column(model, ModelErrors.COMPLEX)) <= error)
                        .rows()
                        .size()
                / paths.rows().size();
    }

    private static String paperLimit(MultipathModel model) {
        return switch (model) {
            case ASYMPTOTIC -> "2";
            case CORRECTED, CORRECTED_AS_PRINTED -> "1";
            case SETTLED -> "";
        };
    }
}
