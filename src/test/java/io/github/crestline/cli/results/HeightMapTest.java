package io.github.crestline.cli.results;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.SeaSource;
import io.github.crestline.table.Table;
import io.github.crestline.validation.paper.limits.ComparedModels;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class HeightMapTest {
    @Test
    void mapsAnyCandidatesAgainstAnyTruthOverAnySeas() {
        SeaSource seas = n -> RadioPath.overCalmSea(0.01, 1 + (int) n, 50, 1, 1);
        PropagationModel offByHeight = path -> new Complex(1, 1 / path.rxHeight());
        PropagationModel silent = path -> {
            throw new NoAnswerException("never");
        };
        ComparedModels compared =
                new ComparedModels(path -> Complex.ONE, 1e-6, Map.of("mine", offByHeight, "silent", silent));
        HeightMap map = new HeightMap(seas, compared, List.of(1.0, 2.0, 4.0, 8.0, 16.0, 32.0), 4);

        Table table = map.compute(step -> {});

        // A cell reaches down to 2^(−15/32) of its height, where the error 1/h is 0.35 for 4 m and 0.17 for 8 m.
        assertThat(map.leastHeight(table, "mine", 0.2)).hasValue(8);
        assertThat(map.leastHeight(table, "silent", 0.2)).isEmpty();
        assertThat(table.csv()).doesNotContain("NaN");
    }

    @Test
    void everyRegisteredShortcutIsInTheLineup() {
        assertThat(ComparedModels.SCREENS.candidates().values()).containsExactly(MultipathModel.values());
    }
}
