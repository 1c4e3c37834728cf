package io.github.crestline.multipath;

import static io.github.crestline.junit.FieldAssert.assertThatField;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.grading.FieldComparison;
import io.github.crestline.junit.RowArbitraries;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.support.Fixtures;
import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** What must be true of a sum of edge waves on any row, as it is of the exact field. */
@Tag("paper")
class SumProperties {
    /** Phases reach 1e7 rad at the ends of a long row, and each is rounded to a part in 1e16. */
    private static final double ROUNDING = 1e-7;

    @Provide
    Arbitrary<RadioPath> rows() {
        return RowArbitraries.rowsAbove(0.4).filter(path -> FieldComparison.leastClearance(path) > 0.3);
    }

    /** The misprint in eq. (7) breaks this, which is a finding of its own. */
    @Provide
    Arbitrary<MultipathModel> asMeant() {
        return Arbitraries.of(MultipathModel.ASYMPTOTIC, MultipathModel.CORRECTED, MultipathModel.SETTLED);
    }

    @Property
    void swappingTheAntennasChangesNothing(@ForAll("asMeant") MultipathModel sum, @ForAll("rows") RadioPath path) {
        assertSame(sum, path, Fixtures.reversed(path));
    }

    @Property
    void raisingEveryHeightTogetherChangesNothing(
            @ForAll MultipathModel sum,
            @ForAll("rows") RadioPath path,
            @ForAll @IntRange(min = -50, max = 50) int rise) {
        assertSame(
                sum,
                path,
                Fixtures.reshaped(path, (x, height) -> height + rise)
                        .withHeights(path.txHeight() + rise, path.rxHeight() + rise));
    }

    @Property
    void anotherWavelengthAndSpacingChangeNothingIfTheHeightsScaleWithTheirRoot(
            @ForAll MultipathModel sum,
            @ForAll("rows") RadioPath path,
            @ForAll @DoubleRange(min = 0.1, max = 30) double longerWave,
            @ForAll @DoubleRange(min = 0.1, max = 30) double widerGap) {
        double taller = Math.sqrt(longerWave * widerGap);
        Screens screens = Screens.of(
                Arrays.stream(Fixtures.positions(path.screens()))
                        .map(x -> widerGap * x)
                        .toArray(),
                Arrays.stream(Fixtures.heights(path.screens()))
                        .map(height -> taller * height)
                        .toArray());

        assertSame(
                sum,
                path,
                new RadioPath(
                        longerWave * path.wavelength(),
                        widerGap * path.distance(),
                        taller * path.txHeight(),
                        taller * path.rxHeight(),
                        screens));
    }

    /** The estimate of the error must stay the same too. */
    private static void assertSame(MultipathModel sum, RadioPath path, RadioPath twin) {
        assertThatField(sum, path).against(any -> sum.field(twin)).isWithin(ROUNDING);
        assertThat(sum.predict(twin).numericalError().orElse(-1))
                .isCloseTo(sum.predict(path).numericalError().orElse(-1), within(ROUNDING));
    }
}
