package io.github.crestline.validation.golden;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.support.Printer;
import io.github.crestline.table.DataFile;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** A golden file matches its table, whichever program saved it last, and never does with one thing changed. */
class GoldenProperties {
    enum Change {
        VALUE,
        NAME,
        ROW_REMOVED,
        ROW_COMMENTED,
        ROW_REPEATED,
        STORED_NOT_FINITE,
        COMPUTED_NOT_FINITE
    }

    @Property(tries = 1000)
    void anUnchangedFileMatches(@ForAll("values") List<Double> values, @ForAll Printer printer) {
        Table table = table(values);

        assertThat(differences(new DataFile(Map.of("format", "1"), table).text(), table))
                .isEmpty();
        assertThat(differences(String.join("\n", lines(values, printer)), table))
                .isEmpty();
    }

    @Property(tries = 1000)
    void oneChangeNeverMatches(
            @ForAll("values") List<Double> values, @ForAll Printer printer, @ForAll Change change, @ForAll long seed) {
        Random random = new Random(seed);
        int place = random.nextInt(values.size());
        double notFinite = (random.nextInt(3) - 1) / 0.0;
        List<Double> stored = new ArrayList<>(values);
        List<Double> computed = new ArrayList<>(values);
        if (change == Change.VALUE) {
            // A closed form may move by 1e-10 and 1e-9 of itself, and this is at least twice that.
            stored.set(
                    place,
                    values.get(place) + (random.nextBoolean() ? 2e-9 : -2e-9) * (0.1 + Math.abs(values.get(place))));
        } else if (change == Change.STORED_NOT_FINITE || change == Change.COMPUTED_NOT_FINITE) {
            (change == Change.STORED_NOT_FINITE ? stored : computed).set(place, notFinite);
        }
        List<String> lines = lines(stored, printer);
        switch (change) {
            case NAME -> lines.set(0, lines.get(0).replace("y", "z"));
            case ROW_REMOVED -> lines.remove(place + 1);
            case ROW_COMMENTED -> lines.set(place + 1, "#" + lines.get(place + 1));
            case ROW_REPEATED -> lines.add(place + 1, lines.get(place + 1));
            default -> {}
        }

        assertThat(differences(String.join("\n", lines), table(computed))).isNotEmpty();
    }

    @Provide
    Arbitrary<List<Double>> values() {
        return Arbitraries.oneOf(Arbitraries.doubles().between(-1e5, 1e5).ofScale(12), Arbitraries.of(0.0, 1.0, 3e-17))
                .list()
                .ofMinSize(1)
                .ofMaxSize(6);
    }

    private static Table table(List<Double> values) {
        return Table.of(IntStream.range(0, values.size())
                .mapToObj(n -> new Row().with("x", n).with("y", values.get(n))));
    }

    private static List<String> lines(List<Double> values, Printer printer) {
        List<String> lines = IntStream.range(0, values.size())
                .mapToObj(n -> printer.number(n) + "," + printer.number(values.get(n)))
                .collect(Collectors.toCollection(ArrayList::new));
        lines.add(0, printer == Printer.R ? "\"x\",\"y\"" : "x,y");
        return lines;
    }

    /** A file that is refused fails its check too. */
    private static List<String> differences(String file, Table computed) {
        try {
            return new Comparison(DataFile.parse("golden.csv", file).table(), computed).differences();
        } catch (InvalidInputException refusal) {
            return List.of(refusal.getMessage());
        }
    }
}
