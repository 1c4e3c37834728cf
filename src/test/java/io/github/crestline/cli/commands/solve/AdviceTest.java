package io.github.crestline.cli.commands.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Every warning or refusal that tells the user what to do about the options must lead to an answer. Each row gives a
 * command, the advice that it must get, and the options that follow that advice, with $1 taken from the advice itself.
 */
class AdviceTest {
    /** A row's options replace these, and "off" as a value takes an option away. */
    private static final String USUAL = "--wavelength 10cm --distance 300 --tx-height 5 --rx-height 3 --format csv";

    /** No run may print both of a pair. */
    private static final Map<String, String> OPPOSITES = Map.of(
            "(?i)widen", "(?i)narrow (it|the beam)",
            "(?i)raise --shortest-wave|leave out its shortest", "Lower --shortest-wave",
            "Add --earth-radius", "(place of|leave out) --earth-radius",
            "[Uu]se the surface model", "surface(,[^:]*)?: this model cannot|surface needs");

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeFiles() throws IOException {
        Files.writeString(folder.resolve("flat.csv"), "x_m,height_m\n0,0\n300,0\n");
        Files.writeString(folder.resolve("sonde.csv"), "height_m,m_units\n0,330\n100,342\n");
        Files.writeString(folder.resolve("hill.csv"), "x_km,height_m\n20,5\n");
        Files.writeString(folder.resolve("fence.csv"), "x_m,height_m\n5,4\n");
    }

    @ParameterizedTest(name = "{1}")
    @CsvFileSource(resources = "advice.txt", delimiter = '|')
    void followingTheAdviceGivesAnAnswer(String command, String advice, String remedy) {
        Run before = run(command);
        Matcher said = Pattern.compile(advice).matcher(before.err());
        assertThat(said.find()).as(before.err()).isTrue();

        Run after = run(command + " " + (remedy.contains("$1") ? remedy.replace("$1", said.group(1)) : remedy));

        assertThat(after.exit()).as(after.err()).isZero();
        assertThat(after.column(after.out().contains("db_50") ? "db_50" : "db"))
                .as(after.err())
                .isNotEmpty()
                .doesNotContain("");
        assertThat(after.err())
                .doesNotContainPattern(advice)
                .doesNotContainPattern("warning:.*(aperture|cannot answer|not reached)");
        String both = before.err() + after.err();
        OPPOSITES.forEach(
                (one, other) -> assertThat(Pattern.compile(one).matcher(both).find()
                                && Pattern.compile(other).matcher(both).find())
                        .as(both)
                        .isFalse());
    }

    @Test
    void aCoverageIsEmptyBelowTheHeightThatItNamesAndItsWiderBeamLowersThatAsPromised() throws IOException {
        String coverage = "coverage --wind 5 --wavelength 1.85 --distance 1km --tx-height 10 --rx-height 10"
                + " --ranges 5 --out {} --beamwidth {}";
        String err = Run.of(coverage, folder, 15).err();
        Matcher said = Pattern.compile(
                        "lie below about ([\\d.]+) m.* --beamwidth (\\d+) lowers that to about ([\\d.]+) m")
                .matcher(err);
        assertThat(said.find()).as(err).isTrue();
        double before = Double.parseDouble(said.group(1));
        double after = Double.parseDouble(said.group(3));

        // The cells are 5 cm apart, and the heights are rounded to 10 cm.
        assertThat(highestEmptyCell()).isCloseTo(before, within(0.1));
        Run.of(coverage, folder, said.group(2));
        assertThat(highestEmptyCell()).isCloseTo(after, within(0.1)).isLessThan(before / 2);
        assertThat(err).doesNotContain("Raise it");
    }

    private static double highestEmptyCell() throws IOException {
        return Files.readAllLines(folder.resolve("coverage.csv")).stream()
                .filter(line -> line.contains(",,"))
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
                .max()
                .orElseThrow();
    }

    /** The last command and the last value of each option count. */
    private static Run run(String words) {
        String command = "solve";
        Map<String, String> options = new LinkedHashMap<>();
        Iterator<String> each = List.of((USUAL + " " + words).split(" +")).iterator();
        while (each.hasNext()) {
            String word = each.next();
            if (word.startsWith("--")) {
                options.put(word, each.next());
            } else {
                command = word;
            }
        }
        options.values().removeIf("off"::equals);
        options.replaceAll((option, value) ->
                value.endsWith(".csv") ? folder.resolve(value).toString() : value);
        return Run.of(
                command + " {}".repeat(2 * options.size()),
                options.entrySet().stream()
                        .flatMap(option -> Stream.of(option.getKey(), option.getValue()))
                        .toArray());
    }
}
