package io.github.crestline.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.path.Screens;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ReaderProperties {
    record Dialect(
            String separator,
            boolean decimalComma,
            String encoding,
            String lineEnd,
            int header,
            boolean swapped,
            boolean indexed,
            boolean titled,
            String minus) {
        String write(List<int[]> centimetres) {
            List<String> lines = new ArrayList<>(titled ? List.of("Survey of the north bay", "", "# calm") : List.of());
            if (header > 0) {
                lines.add(header == 1 ? line("n", "x_m", "height_m") : line("No", "DISTANCE (km)", "Elevation (m)"));
            }
            for (int n = 0; n < centimetres.size(); n++) {
                int[] top = centimetres.get(n);
                lines.add(line(Integer.toString(n), number(top[0], header == 2 ? 5 : 2), number(top[1], 2)));
            }
            return String.join(lineEnd, lines);
        }

        private String line(String index, String x, String height) {
            return (indexed ? index + separator : "")
                    + (swapped && header > 0 ? height + separator + x : x + separator + height);
        }

        private String number(int value, int decimals) {
            String plain = BigDecimal.valueOf(value, decimals).toPlainString().replace("-", minus);
            return decimalComma && !separator.equals(",") ? plain.replace('.', ',') : plain;
        }
    }

    @Provide
    Arbitrary<Dialect> dialects() {
        Arbitrary<Boolean> either = Arbitraries.of(false, true);
        return Combinators.combine(
                        Arbitraries.of(",", ";", "\t", " ", "   "),
                        either,
                        Arbitraries.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM"),
                        Arbitraries.of("\n", "\r\n", "\r", "\n\n"),
                        Arbitraries.of(0, 1, 2),
                        either,
                        either,
                        Arbitraries.integers().between(0, 3))
                .as((separator, comma, encoding, end, header, swapped, indexed, flags) -> new Dialect(
                        separator,
                        comma,
                        encoding,
                        end,
                        header,
                        swapped,
                        indexed,
                        flags % 2 == 1,
                        flags < 2 ? "-" : "\u2212"));
    }

    @Provide
    Arbitrary<List<int[]>> tops() {
        return Combinators.combine(
                        Arbitraries.integers().between(1, 999_999),
                        Arbitraries.integers().between(-99_999, 99_999))
                .as((x, height) -> new int[] {x, height})
                .list()
                .ofMinSize(1)
                .ofMaxSize(8);
    }

    @Property(tries = 600)
    void everyDialectGivesTheSameScreens(@ForAll("dialects") Dialect dialect, @ForAll("tops") List<int[]> tops)
            throws IOException {
        Screens expected = Screens.of(
                tops.stream().mapToDouble(top -> top[0] / 100.0).toArray(),
                tops.stream().mapToDouble(top -> top[1] / 100.0).toArray());

        // With no header, a column of row numbers could be x, and is refused.
        Assume.that(dialect.header() > 0 || !dialect.indexed());
        // With no unit, tops so near the transmitter could be in kilometres.
        Assume.that(expected.count() == 0 || expected.x(expected.count() - 1) > 10);
        assertThat(read(dialect.write(tops).getBytes(Charset.forName(dialect.encoding()))))
                .isEqualTo(expected);
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "x", "h", "km", "1", "0", "23", ".", ",", ";", " ", "\t", "\n", "\n", "\"", "#", "-", "e", "(",
                        ")", "NaN", "\0", "é")
                .list()
                .ofMaxSize(30)
                .map(pieces -> String.join("", pieces));
    }

    @Property(tries = 2000)
    void nonsenseIsReadOrRefusedInOneLineAndNeverCrashes(@ForAll("scraps") String text) throws IOException {
        try {
            assertThat(read(text.getBytes(StandardCharsets.UTF_8)).count())
                    .isLessThanOrEqualTo((int) text.lines().count());
        } catch (InvalidInputException e) {
            assertThat(e.getMessage()).contains("reader").doesNotContain("\n");
        }
    }

    private static Screens read(byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("reader", ".csv"), bytes);
        try {
            return ScreensFile.read(file, 10_000, 1e6, 1e6).screens();
        } finally {
            Files.delete(file);
        }
    }
}
