package io.github.crestline.formats.air;

import io.github.crestline.gas.MoistAir;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Columns;
import io.github.crestline.reader.TableColumn;
import io.github.crestline.reader.TableColumn.Kind;
import io.github.crestline.reader.Units;
import io.github.crestline.reader.UserTable;
import io.github.crestline.reader.UserTable.Row;
import java.util.List;
import java.util.stream.IntStream;

/** A radiosonde's table of height, pressure, temperature, and dew point or humidity. */
record Sounding(UserTable table) {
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

    static boolean isIn(UserTable table) {
        return table.has(PRESSURE);
    }

    /** The rows that have no blank, and of rows at one height the first. */
    List<Row> wholeRows() {
        List<Row> rows = table.rows().stream()
                .filter(row -> table.numericColumns().stream().noneMatch(row::isMissing))
                .toList();
        if (!table.has(DEW_POINT) && !rows.isEmpty() && rows.stream().allMatch(row -> row.number(HUMIDITY) <= 1.05)) {
            throw new InvalidInputException("the humidities look like fractions; give them in percent");
        }
        List<String> heights =
                rows.stream().map(row -> row.text(Columns.HEIGHT)).toList();
        return IntStream.range(0, rows.size())
                .filter(n -> n == 0 || !heights.get(n).equals(heights.get(n - 1)))
                .mapToObj(rows::get)
                .toList();
    }

    static boolean haveOnePressure(Row one, Row other) {
        return one.number(PRESSURE) == other.number(PRESSURE);
    }

    /** N at the level of a row. */
    double refractivity(Row row) {
        List<String> unit = TableColumn.words(table.heading(PRESSURE));
        double pressure = row.number(PRESSURE) * (unit.contains("kpa") ? 10 : unit.contains("pa") ? 0.01 : 1);
        double usual = 1013 * Math.exp(-row.number(Columns.HEIGHT) / SCALE_HEIGHT);
        if (!(pressure > usual / 3 && pressure < 2 * usual)) {
            throw row.fault("a pressure of " + Text.rounded(pressure, 5)
                    + " hPa cannot be at this height; put the units in the headings, as in pressure_kpa or height_ft");
        }
        double celsius = celsius(row, TEMPERATURE);
        double saturation = MoistAir.saturation(celsius, pressure);
        double vapour = table.has(DEW_POINT)
                ? MoistAir.saturation(celsius(row, DEW_POINT), pressure)
                : saturation * row.number(HUMIDITY) / 100;
        if (vapour < 0 || vapour > 1.1 * saturation) {
            throw row.fault("the humidity is " + Text.rounded(100 * vapour / saturation, 3)
                    + "%, which no air has; check the headings");
        }
        return MoistAir.refractivity(celsius, pressure, vapour);
    }

    private double celsius(Row row, TableColumn column) {
        String unit = TableColumn.words(table.heading(column)).stream()
                .filter(word -> word.matches("f|degf|fahrenheit|k|kelvin"))
                .findFirst()
                .map(word -> word.contains("f") ? "f" : "k")
                .orElse("c");
        double celsius = Units.toCelsius(row.number(column), unit);
        if (celsius < -150 || celsius > 55) {
            throw row.fault("no air is at " + Text.rounded(celsius, 4)
                    + " °C; put the unit in the heading, as in temperature_k or temperature_f");
        }
        return celsius;
    }

    private static TableColumn column(String heading, String keywords, String fillers) {
        String meaning = heading.replaceFirst("_[a-z]+$", "").replace('_', ' ');
        return new TableColumn(heading, meaning, Kind.NUMBER, keywords, fillers, TableColumn::words);
    }
}
