package io.github.crestline.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.report.plot.Guide;
import io.github.crestline.report.plot.Panel;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeaCommandTest {
    @Test
    void thePlotOfADeepSoundingEndsALittleAboveItsHighestDuct() {
        Panel panel = SeaCommand.refractivity(new RefractivityTable(
                List.of(0.0, 20.0, 820.0, 900.0, 30_000.0), List.of(330.0, 320.0, 420.0, 395.0, 4700.0)));

        assertThat(Collections.max(panel.series().get(0).y())).isBetween(950.0, 1200.0);
        assertThat(panel.guides()).extracting(Guide::value).containsExactly(900.0, 620.0, 20.0);
    }
}
