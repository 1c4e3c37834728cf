package io.github.crestline.app.validation.oracles;

import io.github.crestline.app.table.Row;
import io.github.crestline.app.table.Table;
import io.github.crestline.app.validation.check.Check;
import io.github.crestline.app.validation.check.CheckInputs;
import io.github.crestline.app.validation.check.Outcome;
import io.github.crestline.app.validation.check.Topic;
import io.github.crestline.medium.Weather;
import java.util.List;
import java.util.stream.IntStream;

/** The duct's height from the weather, against the test cases that Paulus published with the method. */
public final class WeatherCheck {
    private static final double KNOT = 1852.0 / 3600;

    private WeatherCheck() {}

    /** The one check. */
    public static List<Check> checks() {
        return List.of(new Check(
                Topic.ORACLES,
                "duct-height",
                "The duct's height from the weather matches Paulus's table to 0.05 m",
                WeatherCheck::paulus));
    }

    private static Outcome paulus(CheckInputs inputs) {
        List<Row> rows = inputs.data().oracle("duct_heights").rows();
        Table table = Table.of(IntStream.range(0, rows.size()).mapToObj(n -> {
            Row row = rows.get(n);
            Weather weather = new Weather(
                    row.get("air_c"), row.get("sea_c"), row.get("humidity_percent"), KNOT * row.get("wind_knots"));
            double obtained = weather.duct().height();
            return new Row()
                    .with("case", n + 1)
                    .with("expected", row.get("duct_height_m"))
                    .with("obtained", obtained)
                    .with("error", Math.abs(obtained - row.get("duct_height_m")));
        }));
        return ErrorPlot.judge("duct-height", table, "case", "error in metres", 0.05, "the table is printed to 0.1 m")
                .say("The heights are those of table 2 in Paulus (1989), NOSC TD 1596, taken second-hand. They show"
                        + " that the method is coded rightly. They do not show how near it comes to a real duct.");
    }
}
