package io.github.crestline.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.crestline.medium.Air;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.path.Beam;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The column's sizes, each against its rule worked out for a simple path. The rules hold margins, so that a slip in one
 * would show in W only on a rare path.
 */
class ColumnPlanTest {
    private static final double K = 2 * Math.PI / 0.03;
    private static final Percentage ROUNDING = withinPercentage(1e-7);

    /** It serves a tolerance of 7e-4. */
    private static final Fineness PLAIN = new Fineness(1, 1);

    private static final double MARGIN = Math.sqrt(-Math.log(7e-4));

    /** Its crests are at 1.5 m and its troughs at 0.5 m, or at 4 m and −2 m, and its samples fall on both. */
    @ParameterizedTest
    @CsvSource({"0.5, 3, 12, 6", "3, 10, 12, 6", "0.5, 0.3, 2, 40"})
    void theBandTheAbsorberAndTheWindowFollowTheirRules(double amplitude, double degrees, double tx, double rx) {
        Surface sea =
                Surface.ofCosines(8000, List.of(new Surface.Cosine(amplitude, 40, 0), new Surface.Cosine(1, 1e12, 0)));
        RadioPath path = RadioPath.over(sea, 0.03, tx, rx)
                .withBeam(Beam.ofDegrees(degrees))
                .in(Medium.of(new Earth(2e6)));
        Relief relief = new Relief(path);
        ColumnPlan plan = ColumnPlan.cheapest(path, relief, Receivers.atTheEnd(rx - 1, rx), PLAIN, 40_000);
        double block = plan.block;
        double offAxis = Math.max(Math.abs(rx - tx), Math.abs(rx - 1 - tx)) / 8000;
        double least =
                MARGIN * Math.max(1.2 * Math.sqrt(0.03 / block), Math.min(relief.steepest, 2 * amplitude / block) / 2)
                        + 2 * Math.sqrt(Math.max(tx, rx) / 1e6);
        double widest = (MARGIN / Math.sqrt(Math.log(4)) * Math.toRadians(degrees) + offAxis) / 0.6 + 8000 / 2e6;
        double aperture = MARGIN * path.beam().waist(0.03);
        Absorber absorber = Absorber.around(
                path,
                Math.min(1 - amplitude, Math.min(tx, rx - 1) - aperture),
                Math.max(tx, rx) + aperture,
                block,
                7e-5 * Math.exp(-Math.log(16) * Math.pow(offAxis / Math.toRadians(degrees), 2)));
        double band = widest > least ? 2 * widest : least;
        double reach = 1.5 * (amplitude + 0.9 * band * block + MARGIN * Math.sqrt(0.03 * block / Math.PI));
        double needed = Math.max(absorber.top() + band * block / 2, 1 + reach) - plan.floor;
        int fewest = (int) Math.round(2 * least * plan.period / 0.03);

        assertThat(plan.absorber.top()).isCloseTo(absorber.top(), ROUNDING);
        assertThat(plan.absorber.bottom()).isCloseTo(absorber.bottom(), ROUNDING);
        assertThat(plan.floor).isCloseTo(Math.min(absorber.bottom(), 1 - reach), ROUNDING);
        assertThat(plan.period).isBetween(needed, 2 * needed).isCloseTo(0.03 * fewest / (2 * least), ROUNDING);
        assertThat(Integer.bitCount(fewest)).isOne();
        assertThat(plan.leastDensity() * block).isCloseTo(1.4 * MARGIN * MARGIN, ROUNDING);
        double cost = 0;
        for (int n = 0; n < plan.blocks; n++) {
            double rays = (tx - 1 + amplitude) / (n * block) + (rx - 1 + amplitude) / ((plan.blocks - 1 - n) * block);
            double doublings = Math.log(Math.min(widest, least / 2 + rays / 0.4) / least) / Math.log(2);
            int points = fewest << (int) Math.max(0, Math.ceil(doublings));
            double window = 2
                    * (amplitude + 0.9 * least * points / fewest * block + MARGIN * plan.taper())
                    * points
                    / plan.period;

            assertThat(plan.points(n)).isEqualTo(points);
            assertThat(plan.windowPoints(points))
                    .isEqualTo(IntStream.range(1, 20)
                            .flatMap(power -> IntStream.of(4 << power, 5 << power, 6 << power))
                            .filter(size -> size >= window)
                            .min()
                            .orElseThrow());
            double nodes = Math.max(40_000.0 / plan.blocks, 1.4 * MARGIN * MARGIN);
            cost += 4 * points + nodes * (1.5 * nodes + 1.3 * plan.windowPoints(points)) / 4;
        }
        // Past 500 blocks the cost comes from a sample of them.
        assertThat(plan.terms()).isCloseTo(cost, plan.blocks < 500 ? ROUNDING : withinPercentage(3));
    }

    @Test
    void aBlockEndsAtEachRangeAndHoldsTheWholeBeam() {
        RadioPath path = flat(1000, Earth.FLAT);
        Receivers three = Receivers.along(List.of(new double[] {20}, new double[] {15}, new double[] {12}));
        ColumnPlan plan = ColumnPlan.cheapest(path, new Relief(path), three, PLAIN, 3000);

        assertThat(plan.blocks % 3).isZero();
        assertThat(three.offAxis(path)).isCloseTo(0.03, ROUNDING);
        assertThat(IntStream.range(0, plan.blocks).map(plan::points).distinct()).hasSize(1);
    }

    /** Its loss is ln(1/ε) at the walls, and adds up to under ε over the whole path where the antennas are. */
    @ParameterizedTest
    @CsvSource({"20000, 20", "100, 50"})
    void theAbsorberLeavesTheAntennasClear(double distance, double block) {
        Absorber absorber = Absorber.around(flat(distance, Earth.FLAT), -1, 30, block, 1e-4);
        double nepers = Math.log(1e4);
        double depth = (absorber.top() - 30) / absorber.upperScale();

        assertThat(absorber.loss(absorber.top())).isCloseTo(nepers, ROUNDING);
        assertThat(absorber.loss(absorber.bottom() + absorber.lowerScale())).isCloseTo(nepers / Math.E, ROUNDING);
        assertThat(absorber.loss(1e4)).isCloseTo(nepers * Math.E * Math.E, ROUNDING);
        assertThat(absorber.loss(30) * distance / block).isCloseTo(1e-4, ROUNDING);
        assertThat(absorber.loss(-1) * distance / block).isCloseTo(1e-4, ROUNDING);
        assertThat(absorber.lowerScale()).isCloseTo(Math.sqrt(0.03 * block), ROUNDING);
        // A wave that turns back 0.7 of the way up, and returns within the path, is reflected by exp(−πκs) ≤ ε.
        double wavenumber = K * 2 * 0.7 * depth * absorber.upperScale() / distance;
        assertThat(Math.PI * wavenumber * absorber.upperScale())
                .isCloseTo(Math.max(nepers, Math.PI * K * 1.4 * depth * 0.03 * block / distance), ROUNDING);
    }

    /** A fall of 20 M-units turns back rays up to 6.3 mrad. With a margin of 2, they rise 6.3 m for each km. */
    @Test
    void theColumnReachesEveryLayerThatCanSendAWaveBack() {
        Air layer = new RefractivityTable(List.of(0.0, 100.0, 110.0, 900.0), List.of(330.0, 330.0, 310.0, 310.0));
        Air kink = new RefractivityTable(List.of(0.0, 100.0, 900.0), List.of(330.0, 330.0, 1130.0));
        double reflected = 1e-6 * 0.03 / (8 * Math.PI * Math.pow(2 * 89.0 / 20_000, 3));

        assertThat(Layers.ceiling(flat(20_000, layer), 10, 1)).isEqualTo(136);
        assertThat(Layers.ceiling(flat(2000, layer), 10, 1)).isEqualTo(10);
        assertThat(Layers.ceiling(flat(20_000, kink), 11, 0.99 * reflected)).isEqualTo(100);
        assertThat(Layers.ceiling(flat(20_000, kink), 11, 1.01 * reflected)).isEqualTo(11);
        assertThat(Layers.ceiling(flat(20_000, new EvaporationDuct(25)), 5, 1)).isBetween(25.0, 27.0);
    }

    /** M's slope is g, and the search for w stops within a step of 1.3 above (2k²g)^−⅓. */
    @Test
    void blocksAreShortEnoughForEachOfTheirErrors() {
        double g = 2e-6;
        double w = 0.02 * Math.pow(1.3, Math.ceil(Math.log(Math.cbrt(1 / (2 * K * K * g)) / 0.02) / Math.log(1.3)));
        RadioPath earth = flat(10_000, new Earth(1 / g));
        RadioPath table = flat(10_000, new RefractivityTable(List.of(0.0, 100.0), List.of(300.0, 500.0)));

        assertThat(Layers.longestBlock(earth, 20, 0, 0.01, 1e-4))
                .isCloseTo(Math.sqrt(1e-4 / (0.15 * K * 0.01 * g)), ROUNDING);
        assertThat(Layers.longestBlock(earth, 20, 0, 0, 1e-4)).isCloseTo(Math.sqrt(1e-4 * w / (0.15 * g)), ROUNDING);
        assertThat(Layers.longestBlock(table, 20, 0, 0, 1e-4))
                .isCloseTo(Math.sqrt(1e-4 / (0.075 * K * 10_000 * g * g + 0.7 * Math.pow(K * g * w, 2))), ROUNDING);
        for (double angle : new double[] {0.05, 0.3}) {
            double block = Layers.longestBlock(table, 20, 0.2, angle, 1e-4);
            double[] errors = Arrays.stream(new double[] {block, 1.1 * block})
                    .map(length -> K
                            * g
                            * w
                            * length
                            * 0.4
                            * Math.min(1.5, angle / Math.sqrt(0.06 / length))
                            * Math.exp(-0.1 * K * (Math.sqrt(angle * angle + 0.06 / length) - angle)))
                    .toArray();

            assertThat(1e-4).isBetween(errors[0], errors[1]);
        }
    }

    /** Two rays, each of which gains kb times its angle times the tilt x/2R, on a path of 10 km. */
    @Test
    void theErrorOfALevelTransmitterFollowsItsRule() {
        RadioPath path = flat(10_000, Earth.USUAL);
        double angles = (10 + 30) / 10_000.0 + Math.sqrt(2 * 10 / 8.5e6);

        assertThat(Column.aimError(path, 10_000, 30))
                .isCloseTo(2 * K * path.beam().nearField(0.03) * angles * 10_000 / (2 * 8.5e6), ROUNDING);
        assertThat(Column.aimError(flat(10_000, new EvaporationDuct(5)), 10_000, 30))
                .isCloseTo(0, within(0.0));
    }

    private static RadioPath flat(double distance, Air air) {
        return RadioPath.over(Surface.flat(distance), 0.03, 10, 10).in(Medium.of(air));
    }
}
