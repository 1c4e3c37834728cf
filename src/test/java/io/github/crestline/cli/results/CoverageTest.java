package io.github.crestline.cli.results;

import static io.github.crestline.support.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.validation.check.Grids;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoverageTest {
    /** Two rays over a mirror have a mean power of 2, and lobes λx/2h_T apart: 0.15 m at 100 m, and 7.5 m at 5 km. */
    @Test
    void lobesFinerThanACellAreAveragedAndWideOnesKept() {
        RadioPath flat = new RadioPath(0.03, 5000, 10, 10, Screens.none());
        PropagationModel twoRays = path -> Complex.ONE.subtract(
                ComplexUtils.polar2Complex(1, 4 * Math.PI * 10 * path.rxHeight() / (0.03 * path.distance())));
        List<Double> heights =
                Arrays.stream(Grids.linear(0.15, 30, 0.15)).boxed().toList();

        List<Coverage.Slice> columns = new Coverage(flat, 300, heights, false).compute(twoRays::profile, done -> {});

        // At 100 m every cell's own point is in a null, and at 400 m the lobes pass in one step of range at 14.4 m.
        assertThat(columns.get(5).cells().get(60).orElseThrow().fieldOrThrow().abs())
                .isLessThan(1e-9);
        assertThat(columns.get(5).smoothed().subList(20, 100)).allMatch(level -> Math.abs(level - 3.01) < 0.2);
        assertThat(columns.get(23).smoothed().subList(96, 180)).allMatch(level -> Math.abs(level - 3.01) < 0.2);
        assertThat(columns.get(299).smoothed().get(24)).isCloseTo(6.02, within(0.01));
        assertThat(columns.get(299).smoothed().get(49)).isLessThan(-30);
        assertThat(columns.get(0).smoothed().get(199)).isNaN();
    }

    /** Each way is within the tolerance of the truth. The cells are solved by plane waves, or by their own column. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneSweepGivesWhatEachRangeGivesAlone(boolean ducted) {
        RadioPath path = new RealSea(Spectrum.ofWind(5), 0.1, 1200, 6, 6)
                .in(Medium.of(ducted ? new EvaporationDuct(13) : Earth.USUAL))
                .realisation(0);
        SurfaceSolver solver = new SurfaceSolver(1e-2);
        Coverage coverage = new Coverage(path, 3, List.of(2.0, 5.0, 8.0), false);
        AtomicInteger done = new AtomicInteger();

        List<Coverage.Slice> swept = coverage.bySweeps(solver, done::addAndGet);
        List<Coverage.Slice> alone = coverage.compute(solver::profile, more -> {});

        assertThat(done).hasValue(3);
        assertThat(swept).extracting(Coverage.Slice::range).containsExactly(400.0, 800.0, 1200.0);
        for (int n = 0; n < 9; n++) {
            Prediction one = swept.get(n / 3).cells().get(n % 3).orElseThrow();
            Prediction other = alone.get(n / 3).cells().get(n % 3).orElseThrow();
            assertClose(
                    one.fieldOrThrow(),
                    other.fieldOrThrow(),
                    one.numericalError().orElseThrow() + other.numericalError().orElseThrow());
        }
    }
}
