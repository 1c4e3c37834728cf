package io.github.crestline.cli.commands.map;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.validation.check.Grids;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapCommandTest {
    @TempDir
    Path folder;

    @Test
    void aMapEndsWithHeightsThatHoldOffItsOwnGrid() {
        Run run = Run.of("map --wavelength 1cm --distance 1050 --spacing 50 --out {}", folder);
        Matcher sentence = Pattern.compile(
                        "corrected is within 0.1 above ([\\d.]+) m; settled is within 0.1 above ([\\d.]+) m.\n$")
                .matcher(run.out());

        assertThat(sentence.find()).as(run.out()).isTrue();
        double height = Double.parseDouble(sentence.group(1));
        DoubleUnaryOperator error = each -> {
            RadioPath path = RadioPath.overCalmSea(0.01, 20, 50, each, each);
            return MultipathModel.CORRECTED
                    .field(path)
                    .subtract(new ReferenceSolver().field(path))
                    .abs();
        };
        assertThat(Arrays.stream(Grids.geometric(height, 20, 400)).map(error)).allMatch(each -> each <= 0.1);
        assertThat(Arrays.stream(Grids.geometric(height / 2, height, 20)).map(error))
                .anyMatch(each -> each > 0.1);
        assertThat(Double.parseDouble(sentence.group(2))).isLessThan(height);
        assertThat(folder.resolve("map.csv"))
                .content()
                .startsWith("tx_height_m,rx_height_m,")
                .hasLineCount(24 * 24 + 1);
        assertThat(folder.resolve("map.png")).isNotEmptyFile();
    }
}
