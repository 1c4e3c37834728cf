package io.github.crestline.validation.paper.claims;

import io.github.crestline.internal.text.Text;
import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.plot.LinePlot;
import io.github.crestline.report.plot.Panel;
import io.github.crestline.report.plot.Series;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.sea.SeaModels;
import java.util.List;

/**
 * What was measured for a claim.
 *
 * @param asStated the criteria of the claim as it is worded
 * @param fairReading the criteria of the kindest reading that the wording allows, if there is another
 * @param comment what the numbers mean; it holds no figure that is not computed
 */
record Evidence(List<Measurement> asStated, List<Measurement> fairReading, String comment, Table table, Figure figure) {

    /** The criterion for an error in W that the paper calls satisfactory, or the like. */
    static Measurement satisfactory(String what, double error) {
        return Measurement.atMost(what, error, Outcome.SATISFACTORY, "a tenth of the free-space field is about 1 dB");
    }

    Verdict verdict() {
        if (asStated.stream().allMatch(Measurement::isMet)) {
            return Verdict.HOLDS;
        }
        return !fairReading.isEmpty() && fairReading.stream().allMatch(Measurement::isMet)
                ? Verdict.QUALIFIED
                : Verdict.FAILS;
    }

    /** A curve of one column against another, for each wind of a table. */
    static Series[] byWind(Table table, String x, String y) {
        return SeaModels.WINDS.stream()
                .map(wind -> Series.joined(
                        Text.number(wind) + " m/s",
                        CurveColour.number(SeaModels.WINDS.indexOf(wind)),
                        table.where("wind", wind).column(x),
                        table.where("wind", wind).column(y)))
                .toArray(Series[]::new);
    }

    /** A figure of one panel. */
    static Figure plot(String title, Axis x, Axis y, Series... series) {
        return new LinePlot("evidence", title, new Panel("", x, y, List.of(series)));
    }
}
