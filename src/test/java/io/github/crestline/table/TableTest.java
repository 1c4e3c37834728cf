package io.github.crestline.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TableTest {
    private static final ToDoubleFunction<Table> RMS = rows -> rows.rms(row -> row.get("y"));

    /** The second case is 1 and 7, whose rms is 5. The first has the greater mean. */
    @Test
    void aHeadingWithACommaIsOneCell() {
        assertThat(Table.of(Stream.of(new Row().with("a, b", -1).with("c", 2))).csv())
                .isEqualTo("\"a, b\",c\n-1,2\n");
    }

    @Test
    void theWorstGroupIsJudgedOnItsOwnRows() {
        Table table = Table.of(Stream.of(row(0, 4.5), row(1, 1), row(0, 4.5), row(1, 7)));

        assertThat(table.maxBy("case", RMS)).isEqualTo(5);
    }

    @Test
    void neitherAnEmptyTableNorANanHasAWorstGroup() {
        assertThat(Table.of(Stream.empty()).maxBy("case", RMS)).isNaN();
        assertThat(Table.of(Stream.of(row(0, Double.NaN), row(1, 1))).maxBy("case", RMS))
                .isNaN();
    }

    @Test
    void anIntervalDoesNotDependOnTheOrderOfTheRows() {
        Table ascending = Table.of(12, n -> row(n, n * n));
        Table descending = Table.of(12, n -> ascending.row(11 - n));

        assertThat(descending.interval(RMS, "%.6f")).isEqualTo(ascending.interval(RMS, "%.6f"));
    }

    private static Row row(int number, double y) {
        return new Row().with("case", number).with("y", y);
    }
}
