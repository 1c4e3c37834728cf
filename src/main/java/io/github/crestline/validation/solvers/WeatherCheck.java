package io.github.crestline.validation.solvers;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.medium.CoareDuct;
import io.github.crestline.medium.SeaWater;
import io.github.crestline.medium.Weather;
import io.github.crestline.path.RadioPath;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The air and the water, against the figures of those who made each method. */
public final class WeatherCheck {
    private static final double KNOT = 1852.0 / 3600;

    private WeatherCheck() {}

    /** The checks. */
    public static List<Check> checks() {
        return List.of(
                Check.of(Topic.ORACLES, "duct-height", WeatherCheck::paulus)
                        .that("The duct's height from the weather matches Paulus's table to 0.05 m"),
                Check.of(Topic.ORACLES, "coare", WeatherCheck::coare)
                        .that("The surface layer by COARE 3.6 matches NOAA's own program"),
                Check.of(Topic.ORACLES, "sea-water", WeatherCheck::water)
                        .that("Sea water's permittivity is within 2% of Meissner and Wentz's own program, up to 35"
                                + " GHz"));
    }

    private static Outcome paulus(CheckInputs inputs) {
        List<Row> rows =
                inputs.data().oracle("duct_heights").above("wind_knots", 0).rows();
        Table table = Cases.tabulate(rows, (known, row) -> {
            double obtained =
                    weather(known, KNOT * known.get("wind_knots")).duct().height();
            return row.with("expected", known.get("duct_height_m"))
                    .with("obtained", obtained)
                    .with("error", Math.abs(obtained - known.get("duct_height_m")));
        });
        return Cases.worst("duct-height", table, "error in metres")
                .atMost(0.05, "the table is printed to 0.1 m")
                .say("The heights are those of table 2 in Paulus (1989), NOSC TD 1596, as a public test file gives"
                        + " them. They show that the method is coded rightly. They do not show how near it comes to a"
                        + " real duct. One row is left out. It gives a calm no duct at all, where Crestline takes the"
                        + " limit of a light wind.");
    }

    private static Outcome coare(CheckInputs inputs) {
        Predicate<Row> isUnstableCalm = row ->
                row.get("obukhov_m") <= 0 && row.get("wind_m_s") <= 0.5 && row.get("sea_c") - row.get("air_c") >= 5;
        Table aboveFrost = inputs.data().oracle("coare").from("air_c", 0);
        List<Row> rows = aboveFrost.where(isUnstableCalm.negate()).rows();
        Table table = Table.of(IntStream.range(0, rows.size()).boxed().flatMap(n -> {
            Row row = rows.get(n);
            try {
                CoareDuct duct = weather(row, row.get("wind_m_s")).coare(row.get("air_height_m"));
                double ofFriction = Math.abs(duct.frictionVelocity() / row.get("u_star") - 1);
                double ofLength = Math.abs(duct.obukhovLength() / row.get("obukhov_m") - 1);
                return Stream.of(Cases.numbered(n)
                        .with("u_star", duct.frictionVelocity())
                        .with("obukhov_m", duct.obukhovLength())
                        .with("error", Math.max(ofFriction, ofLength)));
            } catch (InvalidInputException e) {
                return Stream.empty();
            }
        }));
        return Cases.worst("coare", table, "relative error in u* and L")
                .atMost(1e-5, "g is rounded to five digits")
                .require("cases that are refused as too stable", rows.size() - table.size())
                .atMost(2, "only the stillest of the warm cases have no profile")
                .say("Three of the table's rows are left out. In frost NOAA's program takes the humidity over ice, and"
                        + " Crestline over water, as instruments report it. In a very unstable calm that program stops"
                        + " after one pass, and Crestline goes on.");
    }

    private static Weather weather(Row row, double wind) {
        return new Weather(row.get("air_c"), row.get("sea_c"), row.get("humidity_percent"), wind);
    }

    private static Outcome water(CheckInputs inputs) {
        Table table = Table.of(inputs.data().oracle("sea_water").rows().stream().map(row -> {
            Complex expected = row.complex("permittivity");
            Complex obtained = new SeaWater(row.get("sea_c"))
                    .permittivity(RadioPath.SPEED_OF_LIGHT / (1e9 * row.get("frequency_ghz")));
            return new Row()
                    .with("frequency_ghz", row.get("frequency_ghz"))
                    .with("sea_c", row.get("sea_c"))
                    .with("expected", expected)
                    .with("obtained", obtained)
                    .with("error", obtained.subtract(expected).abs() / expected.abs());
        }));
        return Cases.worst("sea-water", table.upTo("frequency_ghz", 35), "relative error")
                .atMost(0.02, "ITU-R P.527 has other fits for pure water, and 2% in ε is 1% in the impedance")
                .note("worst relative error, with 94 GHz", table.max("error"));
    }
}
