package io.github.crestline.app.validation.claims;

import io.github.crestline.app.files.Table;
import io.github.crestline.app.plot.Axis;
import io.github.crestline.app.plot.Figure;
import io.github.crestline.app.plot.LinePlot;
import io.github.crestline.app.plot.Panel;
import io.github.crestline.app.plot.Series;
import io.github.crestline.app.validation.check.Measurement;
import java.util.List;

/**
 * What was measured for a claim.
 *
 * @param asStated the criteria of the claim as it is worded
 * @param fairReading the criteria of the kindest reading that the wording allows, if there is another
 * @param comment what the numbers mean; it holds no figure that is not computed
 */
record Evidence(List<Measurement> asStated, List<Measurement> fairReading, String comment, Table table, Figure figure) {

    static final String SATISFACTORY_REASON = "'satisfactory' is taken as a tenth of the free-space field, about 1 dB";

    Verdict verdict() {
        if (asStated.stream().allMatch(Measurement::isMet)) {
            return Verdict.HOLDS;
        }
        return !fairReading.isEmpty() && fairReading.stream().allMatch(Measurement::isMet)
                ? Verdict.QUALIFIED
                : Verdict.FAILS;
    }

    /** A figure of one panel. */
    static Figure plot(String title, Axis x, Axis y, Series... series) {
        return new LinePlot("evidence", title, new Panel("", x, y, List.of(series)));
    }
}
