package io.github.crestline.cli.columns;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import io.github.crestline.support.Columns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of {@code cases} are answered here by closed forms, and {@code grade} must find the errors put in. */
class KitColumnsTest {
    @TempDir
    Path folder;

    @Test
    void singleEdgesAreGradedAgainstFresnelsIntegral() throws IOException {
        Columns.output("cases --out {}", folder);
        Columns all = Columns.in(folder.resolve("cases.csv"));
        Columns cases = all.where(row -> all.text("case", row).startsWith("one-edge"));
        Columns screens = Columns.in(folder.resolve("screens.csv"));
        StringBuilder answers = new StringBuilder("case,re,im\n");
        double[] excesses = new double[cases.size()];
        int nearFreeSpace = 0;
        for (int row = 0; row < cases.size(); row++) {
            String name = cases.text("case", row);
            Columns top = screens.where(n -> screens.text("case", n).equals(name));
            double distance = cases.number("distance_m", row);
            double x = top.number("x_m", 0);
            double ray = cases.number("tx_height_m", row) * (1 - x / distance)
                    + cases.number("rx_height_m", row) * x / distance;
            Complex field = Textbook.knifeEdge((ray - top.number("height_m", 0))
                    * Math.sqrt(2 * distance / (cases.number("wavelength_m", row) * x * (distance - x))));
            double slip = row == 0 ? 0.25 : row == 1 ? 0.002 : 0;
            excesses[row] = field.add(slip).abs() - field.abs();
            nearFreeSpace += field.subtract(1).abs() <= 1e-3 ? 1 : 0;
            answers.append(name + "," + (field.getReal() + slip) + "," + field.getImaginary() + "\n");
        }

        Run run = Run.of("grade {} --out {}", Files.writeString(folder.resolve("answers.csv"), answers), folder);

        assertThat(all.header()).containsExactly("case", "wavelength_m", "distance_m", "tx_height_m", "rx_height_m");
        assertThat(screens.header()).containsExactly("case", "x_m", "height_m");
        double bias = Arrays.stream(excesses).sum() / cases.size();
        double rms = Math.hypot(0.25, 0.002) / Math.sqrt(cases.size());
        String freeSpace = nearFreeSpace + " of " + cases.size();
        // The summary has two digits.
        Columns.aligned(run.out(), "group", 1)
                .expectText("group", row -> "one-edge")
                .expectText("verdict", row -> "FAIL")
                .expectText("passed", row -> (cases.size() - 2) + " of " + cases.size())
                .expect("bias", row -> bias, 0.05 * Math.abs(bias))
                .expect("rms", row -> rms, 0.05 * rms)
                .expectText("free space passes", row -> freeSpace)
                .expect("worst error", row -> 0.25, 0)
                .expectNoOtherColumn();
    }
}
