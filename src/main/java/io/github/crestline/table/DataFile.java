package io.github.crestline.table;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One of the project's own CSV files: lines of {@code # key: value}, then a table of numbers. It is read strictly,
 * since damage to reference data must not go unseen.
 */
public record DataFile(Map<String, String> properties, Table table) {
    private static final Pattern PROPERTY = Pattern.compile("# ([^:]+): (.*)");

    /** Keeps the properties in their order. */
    public DataFile {
        properties = Collections.unmodifiableMap(new LinkedHashMap<>(properties));
    }

    /** Parses the text of a file. The name is for messages. */
    public static DataFile parse(String name, String text) {
        Map<String, String> properties = new LinkedHashMap<>();
        List<String> columns = List.of();
        List<Row> rows = new ArrayList<>();
        List<String> lines = text.replace("\uFEFF", "").lines().toList();
        for (int n = 0; n < lines.size(); n++) {
            String line = lines.get(n);
            String place = name + ", line " + (n + 1);
            boolean isData = !line.isBlank() && !line.startsWith("#");
            Matcher property = PROPERTY.matcher(line);
            if (property.matches()) {
                properties.put(property.group(1), property.group(2));
            } else if (isData && columns.isEmpty()) {
                columns = cells(line);
                if (Set.copyOf(columns).size() < columns.size()) {
                    throw new InvalidInputException(place + ": a column is named twice");
                }
            } else if (isData) {
                rows.add(parseRow(place, columns, cells(line)));
            }
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException(name + " has no rows");
        }
        return new DataFile(properties, new Table(columns, rows));
    }

    /** The text of the file. */
    public String text() {
        StringBuilder text = new StringBuilder();
        properties.forEach((key, value) -> text.append("# " + key + ": " + Text.printable(value) + "\n"));
        return text.append(table.csv()).toString();
    }

    /** R quotes its headings, and Fortran pads its numbers. */
    private static List<String> cells(String line) {
        return Stream.of(line.split(",", -1))
                .map(cell -> cell.startsWith("\"") ? cell.replaceFirst("^\"(.*)\"$", "$1") : cell.strip())
                .toList();
    }

    private static Row parseRow(String place, List<String> columns, List<String> cells) {
        if (cells.size() != columns.size()) {
            throw new InvalidInputException(
                    place + ": " + Text.count(cells.size(), "cell") + " under " + Text.count(columns.size(), "column"));
        }
        Row row = new Row();
        for (int c = 0; c < cells.size(); c++) {
            try {
                row.with(columns.get(c), Require.length("the value", new BigDecimal(cells.get(c)).doubleValue()));
            } catch (NumberFormatException | InvalidInputException e) {
                throw new InvalidInputException(
                        place + ": " + Text.quoted(cells.get(c)) + " under " + columns.get(c)
                                + " is not a finite number",
                        e);
            }
        }
        return row;
    }
}
