package io.github.crestline.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.github.crestline.support.Columns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the command on the first line of each recorded output again. This shows only that nothing has changed. */
class ReleasedOutputsTest {
    private static final Path RELEASED = Path.of("src/test/resources/released/outputs");
    private static final Set<String> TEXT = Set.of("model", "in_range", "broken");
    private static final Set<String> GIVEN = Set.of("rx_height_m", "sigma_m", "rayleigh_q");
    private static final Set<String> DIFFERENCES = Set.of("error", "error_db", "mean_error");
    private static final double ROUNDING = 1e-9;

    /** A level is kept in a bin this wide, in dB, and may fall into the next one. */
    private static final double BIN = 0.04;

    static Stream<String> outputs() {
        return Stream.of(RELEASED.toFile().list()).sorted();
    }

    @ParameterizedTest
    @MethodSource("outputs")
    void todaysOutputIsTheReleases(String name) throws IOException {
        String command = Files.readAllLines(RELEASED.resolve(name)).get(0).replaceAll("^# | --format csv$", "");
        Columns released = Columns.in(RELEASED.resolve(name));

        Columns today = Columns.printedBy(command);

        assertThatCode(() -> compare(command, released, today))
                .as(
                        "A released output may change only to correct it. If so, keep the first line of %s, and replace"
                                + " the rest with what that command prints",
                        RELEASED.resolve(name))
                .doesNotThrowAnyException();
    }

    private static void compare(String command, Columns released, Columns today) {

        assertThat(today.header()).startsWith(released.header().toArray(String[]::new));
        assertThat(today.size()).isEqualTo(released.size());
        for (String column : released.header()) {
            if (TEXT.contains(column)) {
                today.expectText(column, row -> released.text(column, row));
            } else {
                IntToDoubleFunction tolerance = row -> tolerance(command, released, column, row);
                today.expect(column, row -> released.number(column, row), tolerance);
            }
        }
    }

    private static double tolerance(String command, Columns released, String column, int row) {
        if (command.startsWith("sea") || GIVEN.contains(column)) {
            return ROUNDING;
        }
        double own = inColumn(command, released, column, row);
        if (!DIFFERENCES.contains(column)) {
            return own;
        }
        // The rows of the truth come first.
        IntPredicate sameHeight = n -> released.text("rx_height_m", n).equals(released.text("rx_height_m", row));
        return own + inColumn(command, released.where(sameHeight), column, 0);
    }

    /** The default tolerance of a row's model, in the unit of a column. */
    private static double inColumn(String command, Columns released, String column, int row) {
        double inField = switch (released.text("model", row)) {
            case "surface", "kirchhoff" -> 1e-3;
            case "reference" -> command.startsWith("ensemble") ? 1e-6 : 1e-9;
            default -> ROUNDING;
        };
        if (!column.contains("db")) {
            return inField;
        }
        double level = released.number(column.matches("(error|loss)_db") ? "db" : column, row);
        return -20 * Math.log10(1 - inField / Math.pow(10, level / 20)) + (column.startsWith("db_") ? BIN : 0);
    }
}
