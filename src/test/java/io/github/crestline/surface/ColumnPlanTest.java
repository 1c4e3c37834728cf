package io.github.crestline.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.crestline.medium.Air;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

/** What the column's sizes must give. The checks against oracles show that they are enough. */
class ColumnPlanTest {

    private static final Percentage ROUNDING = withinPercentage(1e-7);

    /** It serves a tolerance of 7e-4. */
    private static final Fineness PLAIN = new Fineness(1, 1);

    @Test
    void aBlockEndsAtEachRangeAndHoldsTheWholeBeam() {
        RadioPath path = flat(1000, Earth.FLAT);
        Receivers three = Receivers.along(List.of(new double[] {20}, new double[] {15}, new double[] {12}));
        ColumnPlan plan = ColumnPlan.cheapest(path, new Relief(path), three, PLAIN, 3000);

        assertThat(plan.blocks % 3).isZero();
        assertThat(three.offAxis(path)).isCloseTo(0.03, ROUNDING);
        assertThat(IntStream.range(0, plan.blocks).map(plan::points).distinct()).hasSize(1);
    }

    /** A fall of 20 M-units turns back rays up to 6.3 mrad. With a margin of 2, they rise 6.3 m for each km. */
    @Test
    void theColumnReachesEveryLayerThatCanSendAWaveBack() {
        Air layer = new RefractivityTable(List.of(0.0, 100.0, 110.0, 900.0), List.of(330.0, 330.0, 310.0, 310.0));

        assertThat(ColumnLimits.ceiling(flat(20_000, layer), 10, 1)).isEqualTo(136);
        assertThat(ColumnLimits.ceiling(flat(2000, layer), 10, 1)).isEqualTo(10);
        assertThat(ColumnLimits.ceiling(flat(20_000, new EvaporationDuct(25)), 5, 1))
                .isBetween(25.0, 27.0);
    }

    private static RadioPath flat(double distance, Air air) {
        return RadioPath.over(Surface.flat(distance), 0.03, 10, 10).in(Medium.of(air));
    }
}
