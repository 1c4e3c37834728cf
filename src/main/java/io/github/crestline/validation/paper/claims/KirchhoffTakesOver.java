package io.github.crestline.validation.paper.claims;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.internal.text.Text;
import io.github.crestline.report.plot.LinePlot;
import io.github.crestline.report.plot.Panel;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.sea.Transition;
import java.util.List;
import java.util.function.ToDoubleFunction;

final class KirchhoffTakesOver {
    static final Claim CLAIM = Claim.onAgreement(17, Verdict.QUALIFIED, KirchhoffTakesOver::measure)
            .says("Kirchhoff's approximation takes over above the transition zone")
            .found("at steep angles Kirchhoff's facets beat knife edges, but still err by more than 0.1");

    private KirchhoffTakesOver() {}

    private static Evidence measure(CheckInputs inputs) {
        Table table = inputs.recorded(new Transition());
        Table aboveSlope = table.where(row -> row.get("angle_mrad") >= 1000 * row.get("rms_slope"));
        ToDoubleFunction<Row> better = row -> Math.min(row.get("reference_error"), row.get("kirchhoff_error"));
        Table neither = table.where(row -> better.applyAsDouble(row) > Outcome.SATISFACTORY);
        List<Panel> panels = Transition.WINDS.stream()
                .map(wind -> Transition.panel(table, wind, List.of(BuiltInModel.REFERENCE, BuiltInModel.KIRCHHOFF)))
                .toList();
        return new Evidence(table)
                .asStated(
                        "worst error of Kirchhoff at the steepest angle, 256 mrad",
                        table.where("angle_mrad", 256).max("kirchhoff_error"))
                .satisfactory()
                .readKindly(
                        "its worst error over the knife edges', at angles above the rms slope",
                        aboveSlope.max(row -> row.get("kirchhoff_error") / row.get("reference_error")))
                .atMost(1, "'takes over' is taken as being the better of the two")
                .say("Neither knife edges nor Kirchhoff's facets are within 0.1 from "
                        + Text.number(neither.min("angle_mrad")) + " to " + Text.number(neither.max("angle_mrad"))
                        + " mrad. In that range even the better of the two is off by up to "
                        + Text.rounded(neither.max(better), 2) + ", so only the surface solver will do. The study has "
                        + new Transition().parameters() + ".")
                .show(new LinePlot("transition", "The transition zone: knife edges below, Kirchhoff above", panels));
    }
}
