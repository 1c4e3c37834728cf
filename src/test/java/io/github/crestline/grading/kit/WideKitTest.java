package io.github.crestline.grading.kit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.grading.Case;
import io.github.crestline.grading.FieldComparison;
import io.github.crestline.grading.draw.Sketch;
import io.github.crestline.oracle.RotatedQuadrature;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.splitstep.SplitStepSolver;
import io.github.crestline.support.CheapModels;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WideKitTest {

    private static final List<Case> CASES = Kits.WIDE.cases();
    private static final PropagationModel REFERENCE = new ReferenceSolver();

    @Test
    void itReachesTheEndsOfItsRanges() {
        List<RadioPath> paths = CASES.stream().map(Case::path).toList();

        assertThat(paths).hasSize(1000).extracting(RadioPath::wavelength).contains(0.002, 10.0);
        assertThat(paths).extracting(RadioPath::distance).contains(10.0, 200_000.0);
        assertThat(paths).extracting(path -> path.screens().count()).contains(0).anyMatch(edges -> edges > 300);
        assertThat(paths)
                .extracting(RadioPath::txHeight)
                .contains(0.0)
                .anyMatch(h -> h < -300)
                .anyMatch(h -> h > 7000);
        assertThat(paths).anyMatch(path -> FieldComparison.leastClearance(path) == 0);
        assertThat(paths)
                .anyMatch(path ->
                        path.screens().count() < 13 && REFERENCE.field(path).abs() < 1e-6);
    }

    @Test
    void theReferenceIsInRangeOnEveryPath() {
        assertThat(CASES).allMatch(each -> REFERENCE.predict(each.path()).inRange());
    }

    /** The reference promises 1e-9 in W, and 1e-5 of a shadow's field. The quadrature is finer than both. */
    @Test
    void onFewEdgesTheReferenceAgreesWithQuadratureInAnyShadow() {
        assertThat(CASES.stream().filter(WideKitTest::hasFewEdges)).hasSize(796).allSatisfy(each -> {
            CheapModels.Profile points = CheapModels.Profile.of(each.path());
            Complex oracle = RotatedQuadrature.field(points.wavelength(), points.x(), points.h());
            assertThat(REFERENCE.field(each.path()).subtract(oracle).abs())
                    .as(each.name())
                    .isLessThan(Math.min(1e-9, 1e-5 * oracle.abs()));
        });
    }

    /** The march promises 1e-3. It is given the path without its tilt, and only where its grid is small. */
    @Test
    void onManyEdgesItAgreesWithAnFftMarch() {
        PropagationModel march = new SplitStepSolver();
        List<Case> small = CASES.stream()
                .filter(each -> !hasFewEdges(each) && march.estimatedWork(level(each.path()), 1) < 3e9)
                .toList();

        assertThat(small)
                .hasSizeGreaterThan(170)
                .allSatisfy(each -> assertThat(REFERENCE
                                .field(each.path())
                                .subtract(march.predict(level(each.path()))
                                        .field()
                                        .orElseThrow())
                                .abs())
                        .as(each.name())
                        .isLessThan(SplitStepSolver.DEFAULT_TOLERANCE));
    }

    /** Users keep answers to these paths. The sums show only that they have not changed. */
    @ParameterizedTest
    @CsvSource({"wide, 581159745", "laws, -1214680724"})
    void theReleasedPathsNeverChange(String kit, int sum) {
        Stream<List<Double>> numbers = Kits.named(kit).cases().stream().map(each -> {
            Sketch path = Sketch.of(each.path());
            return IntStream.rangeClosed(0, path.last())
                    .boxed()
                    .flatMap(n -> Stream.of(path.wavelength(), path.x(n), path.height(n)))
                    .toList();
        });

        assertThat(numbers.toList().hashCode()).isEqualTo(sum);
    }

    @Test
    void anotherSeedHasOtherPathsUnderOtherNames() {
        List<Case> other = Kits.WIDE.seeded(7).cases();

        assertThat(other).isEqualTo(Kits.WIDE.seeded(7).cases());
        assertThat(other.get(500).path()).isNotEqualTo(CASES.get(500).path());
        assertThat(other)
                .extracting(Case::name)
                .noneMatch(CASES.stream().map(Case::name).collect(Collectors.toSet())::contains);
    }

    private static boolean hasFewEdges(Case each) {
        return each.path().screens().count() <= (each.group().equals("deep-shadows") ? 12 : 8);
    }

    private static RadioPath level(RadioPath path) {
        return Sketch.of(path)
                .tilted((path.txHeight() - path.rxHeight()) / path.distance())
                .path()
                .orElseThrow();
    }
}
