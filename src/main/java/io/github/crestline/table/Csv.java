package io.github.crestline.table;

import io.github.crestline.internal.text.Text;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** The one writer of CSV. */
final class Csv {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]");

    private Csv() {}

    /** A line for the header and one for each row. Whatever needs quotes gets them. */
    static <T> String of(List<String> header, List<T> rows, Function<T, Stream<String>> cells) {
        String body = rows.parallelStream().map(cells).map(Csv::line).collect(Collectors.joining());
        return line(header.stream().map(Csv::inert)) + body;
    }

    /** A spreadsheet runs text that starts like a formula, unless an apostrophe comes first. */
    static String inert(String cell) {
        String text = Text.printable(cell);
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    private static String line(Stream<String> cells) {
        return CSVFormat.DEFAULT.format(cells.toArray()) + "\n";
    }
}
