package io.github.crestline.app.report;

import io.github.crestline.app.files.TextTable;
import io.github.crestline.app.validation.check.Measurement;
import java.util.List;
import java.util.function.Function;

/** A check's measurements as a table: what, the value, the range, whether it is met, and why that range. */
final class MeasurementTable {
    private MeasurementTable() {}

    static TextTable of(List<Measurement> measurements, Function<Measurement, String> value) {
        return new TextTable(
                List.of("measured", "value", "criterion", "met", "why that criterion"),
                measurements.stream()
                        .map(each -> List.<Object>of(
                                each.what(), value.apply(each), each.shownRange(), met(each), each.reason()))
                        .toList());
    }

    private static String met(Measurement measurement) {
        return measurement.isJudged() ? (measurement.isMet() ? "yes" : "no") : "";
    }
}
