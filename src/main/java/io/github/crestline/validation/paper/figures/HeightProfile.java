package io.github.crestline.validation.paper.figures;

import io.github.crestline.limits.SafeSide;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.Condition;
import io.github.crestline.path.RadioPath;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Guide;
import io.github.crestline.plot.Panel;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.paper.BaseCase;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The field against the receiver's height, as Figs. 2 and 3 draw it.
 *
 * @param sweep has the column {@code rx_height_m}, and a complex column for each model
 * @param pathAt the path for a receiver's height
 */
record HeightProfile(String title, Table sweep, DoubleFunction<RadioPath> pathAt) {
    private static final String HEIGHT = "rx_height_m";
    private static final String REFERENCE = "reference";

    static ToDoubleFunction<Row> error(String model) {
        return row -> row.distance(model, REFERENCE);
    }

    /** The height from which a model stays within 0.1, or NaN. */
    double agreesFrom(String model) {
        return SafeSide.from(sweep.column(HEIGHT), sweep.column(error(model)), Outcome.SATISFACTORY)
                .orElse(Double.NaN);
    }

    /** |W| of each model, over the errors of all but the first. The axes stop short of where the sums blow up. */
    List<Panel> panels(List<ProfileCurve> curves) {
        List<Guide> limits = new ArrayList<>();
        mark(limits, BaseCase.AT_THE_LIMIT, path -> meets(path, Condition.CLEARANCE));
        mark(limits, "eq. (1): 2h/D = γ_b", path -> Asymptotics.angleOverBoundary(path) >= 1);
        mark(limits, "eq. (1) at every crest", path -> meets(path, Condition.BOUNDARY_ANGLE));
        Axis height = Axis.linear("receiver height (m)");
        Curves levels =
                new Curves(sweep.column(HEIGHT), height, Axis.linear("|W|").between(0, 2.5)).with(limits);
        Axis upToOne = Axis.linear("error |ΔW|").between(0, 1);
        Curves errors = new Curves(sweep.column(HEIGHT), height, upToOne).with(limits);
        for (ProfileCurve curve : curves) {
            levels.line(curve.label(), curve.colour(), sweep.column(row -> row.abs(curve.model())));
        }
        for (ProfileCurve curve : curves.subList(1, curves.size())) {
            errors.line(curve.label(), curve.colour(), sweep.column(error(curve.model())));
        }
        return List.of(
                levels.panel(title),
                errors.atY("an error of 0.1", Outcome.SATISFACTORY).panel(""));
    }

    /** Marks the height from which a limit is met, if that falls inside the sweep. */
    private void mark(List<Guide> guides, String label, Predicate<RadioPath> isMet) {
        double[] broken = sweep.column(row -> isMet.test(pathAt.apply(row.get(HEIGHT))) ? 0 : 1);
        SafeSide.from(sweep.column(HEIGHT), broken, 0).stream()
                .filter(height -> height > sweep.min(HEIGHT))
                .forEach(height -> guides.add(Guide.atX(label, height)));
    }

    private static boolean meets(RadioPath path, Condition condition) {
        return !MultipathModel.CORRECTED.predict(path).breaks(condition);
    }
}
