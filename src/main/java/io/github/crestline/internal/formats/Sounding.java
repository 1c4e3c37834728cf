package io.github.crestline.internal.formats;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.reader.LineException;
import io.github.crestline.internal.reader.TableColumn;
import io.github.crestline.internal.reader.TableColumn.Kind;
import io.github.crestline.internal.reader.Units;
import io.github.crestline.internal.reader.UserTable;
import io.github.crestline.internal.reader.UserTable.Entry;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.MoistAir;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A radiosonde's table of height, pressure, temperature, and dew point or humidity. */
final class Sounding {
    private static final String DEGREES = " in deg degree degrees c degc celsius f degf fahrenheit k kelvin";
    private static final TableColumn PRESSURE =
            column("pressure_hpa", "p pres press pressure", "air in hpa mb mbar kpa pa");
    private static final TableColumn TEMPERATURE = column("temperature_c", "t temp temperature tmpc", "air" + DEGREES);
    private static final TableColumn DEW_POINT =
            column("dew_point_c", "dew dewpoint dwpt dwpc td", "point temp temperature" + DEGREES);
    private static final TableColumn HUMIDITY =
            column("humidity_percent", "rh relh humidity", "relative rel in percent pct");

    static final List<TableColumn> BY_DEW_POINT = List.of(Columns.HEIGHT, PRESSURE, TEMPERATURE, DEW_POINT);
    static final List<TableColumn> BY_HUMIDITY = List.of(Columns.HEIGHT, PRESSURE, TEMPERATURE, HUMIDITY);

    /** In metres: the height over which the pressure falls by a factor e, near enough to tell a wrong unit. */
    private static final double SCALE_HEIGHT = 7500;

    private final UserTable table;
    private final TableColumn moisture;

    Sounding(UserTable table) {
        this.table = table;
        moisture = table.has(DEW_POINT) ? DEW_POINT : HUMIDITY;
    }

    static boolean isIn(UserTable table) {
        return table.has(PRESSURE);
    }

    /** The rows that have no blank, and of rows at one height the first. */
    List<Entry> wholeRows() {
        List<Entry> rows = table.entries().stream()
                .filter(row -> Stream.of(Columns.HEIGHT, PRESSURE, TEMPERATURE, moisture)
                        .noneMatch(column -> table.isMissing(row, column)))
                .toList();
        if (moisture.equals(HUMIDITY)
                && !rows.isEmpty()
                && rows.stream().allMatch(row -> table.number(row, HUMIDITY) <= 1.05)) {
            throw new InvalidInputException("the humidities look like fractions; give them in percent");
        }
        return IntStream.range(0, rows.size())
                .filter(n -> n == 0
                        || !table.text(rows.get(n), Columns.HEIGHT).equals(table.text(rows.get(n - 1), Columns.HEIGHT)))
                .mapToObj(rows::get)
                .toList();
    }

    boolean haveOnePressure(Entry one, Entry other) {
        return table.number(one, PRESSURE) == table.number(other, PRESSURE);
    }

    /** N at the level of a row. */
    double refractivity(Entry row) {
        List<String> unit = TableColumn.words(table.heading(PRESSURE));
        double pressure = table.number(row, PRESSURE) * (unit.contains("kpa") ? 10 : unit.contains("pa") ? 0.01 : 1);
        double usual = 1013 * Math.exp(-table.number(row, Columns.HEIGHT) / SCALE_HEIGHT);
        if (!(pressure > usual / 3 && pressure < 2 * usual)) {
            throw new LineException(
                    row.line(),
                    "a pressure of " + Text.rounded(pressure, 5)
                            + " hPa cannot be at this height; put the units in the headings, as in pressure_kpa or"
                            + " height_ft");
        }
        double celsius = celsius(row, TEMPERATURE);
        double saturation = MoistAir.saturation(celsius, pressure);
        double vapour = moisture.equals(DEW_POINT)
                ? MoistAir.saturation(celsius(row, DEW_POINT), pressure)
                : saturation * table.number(row, HUMIDITY) / 100;
        if (vapour < 0 || vapour > 1.1 * saturation) {
            throw new LineException(
                    row.line(),
                    "the humidity is " + Text.rounded(100 * vapour / saturation, 3)
                            + "%, which no air has; check the headings");
        }
        return MoistAir.refractivity(celsius, pressure, vapour);
    }

    private double celsius(Entry row, TableColumn column) {
        String unit = TableColumn.words(table.heading(column)).stream()
                .filter(word -> word.matches("f|degf|fahrenheit|k|kelvin"))
                .findFirst()
                .map(word -> word.contains("f") ? "f" : "k")
                .orElse("c");
        double celsius = Units.toCelsius(table.number(row, column), unit);
        if (celsius < -150 || celsius > 55) {
            throw new LineException(
                    row.line(),
                    "no air is at " + Text.rounded(celsius, 4)
                            + " °C; put the unit in the heading, as in temperature_k or temperature_f");
        }
        return celsius;
    }

    private static TableColumn column(String heading, String keywords, String fillers) {
        return new TableColumn(
                heading,
                heading.replaceFirst("_[a-z]+$", "").replace('_', ' '),
                Kind.NUMBER,
                keywords,
                fillers,
                TableColumn::words);
    }
}
