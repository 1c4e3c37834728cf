package io.github.crestline.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.support.Fixtures;
import io.github.crestline.validation.paper.figures.GaussianIntegrals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EnsembleTest {
    private static final RandomSea SEA = new RandomSea(RadioPath.overCalmSea(0.01, 10, 50, 3, 2), 0.1, 3);

    @Test
    void theStreamingMomentsEqualTheTextbookTwoPassFormulas() {
        Random random = new Random(1);
        List<Complex> fields = IntStream.range(0, 50)
                .mapToObj(n -> new Complex(0.3 + random.nextGaussian(), Math.exp(random.nextGaussian())))
                .toList();
        Complex mean =
                fields.stream().reduce(Complex.ZERO, Complex::add).divide(50).subtract(1);
        List<Complex> deviations =
                fields.stream().map(field -> field.subtract(1).subtract(mean)).toList();
        double[] powers =
                deviations.stream().mapToDouble(z -> z.abs() * z.abs()).toArray();
        double[] along = deviations.stream()
                .mapToDouble(z -> z.multiply(mean.conjugate()).getReal() / mean.abs())
                .toArray();
        double diffuse = Math.sqrt(StatUtils.mean(powers));
        Scattering scattering = Scattering.of(fields);

        Fixtures.assertClose(scattering.mean(), mean, 1e-14);
        assertThat(scattering.coherent()).isCloseTo(mean.abs(), within(1e-14));
        assertThat(scattering.diffuse()).isCloseTo(diffuse, within(1e-14));
        assertThat(scattering.coherentError()).isCloseTo(Math.sqrt(StatUtils.variance(along) / 50), within(1e-14));
        assertThat(scattering.diffuseError())
                .isCloseTo(Math.sqrt(StatUtils.variance(powers) / 50) / (2 * diffuse), within(1e-13));
    }

    @Test
    void sampledStatisticsMatchGaussianIntegrals() {
        Scattering sampled = new Ensemble(SEA, 10_000).scattering(MultipathModel.CORRECTED);
        GaussianIntegrals exact = GaussianIntegrals.of(MultipathModel.CORRECTED, SEA.calm(), SEA.sigma());

        assertThat(sampled.coherent()).isCloseTo(exact.coherent(), within(4 * sampled.coherentError()));
        assertThat(sampled.diffuse()).isCloseTo(exact.diffuse(), within(4 * sampled.diffuseError()));
    }

    @Test
    void aCalmSeaHasNoDiffuseFieldAtAll() {
        assertThat(new Ensemble(SEA.withSigma(0), 5).scattering(MultipathModel.CORRECTED))
                .isEqualTo(new Scattering(
                        MultipathModel.CORRECTED.field(SEA.calm()).subtract(1), 0, 0, 0));
    }

    /** mean|W|² − Γ² would lose everything here. ρ_d is linear in σ, so what may differ is the solver's tolerance. */
    @ParameterizedTest
    @EnumSource(names = {"CORRECTED", "REFERENCE"})
    void aNanometreOfRoughnessLosesNoDigits(BuiltInModel model) {
        DoubleUnaryOperator diffuse = sigma -> new Ensemble(SEA.withSigma(sigma), 50)
                .scattering(model.create(1e-11))
                .diffuse();

        assertThat(diffuse.applyAsDouble(1e-9))
                .isGreaterThan(1e-9)
                .isCloseTo(diffuse.applyAsDouble(1e-6) / 1000, within(1e-11));
    }

    @Test
    void theResultIsTheSameForAnyNumberOfThreads() throws Exception {
        Set<Scattering> results = new HashSet<>();
        for (int threads : new int[] {1, 2, 7}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(pool.submit(() -> new Ensemble(SEA, 9000).scattering(MultipathModel.SETTLED))
                    .get());
            pool.shutdown();
        }

        assertThat(results)
                .containsExactly(Scattering.of(IntStream.range(0, 9000)
                        .mapToObj(SEA::realisation)
                        .map(MultipathModel.SETTLED::field)
                        .toList()));
    }

    @Test
    void reportsProgressInBatchesOfBoundedSizeAndWork() {
        List<Integer> cheap = new ArrayList<>();
        List<Integer> costly = new ArrayList<>();
        new Ensemble(SEA, 2 * 8192).scattering(path -> Complex.ONE, cheap::add);
        new Ensemble(SEA, 1999).scattering(costing(0.999e6), costly::add);

        assertThat(cheap).containsExactly(8192, 8192);
        assertThat(costly).containsExactly(1000, 999);
    }

    @Test
    void countsTheSeasThatPassATest() {
        // Half of them, within four standard errors.
        assertThat(new Ensemble(SEA, 10_000).count(path -> path.screens().height(0) > 0))
                .isBetween(4800L, 5200L);
        assertThat(new Ensemble(SEA, 7).count(path -> true)).isEqualTo(7);
    }

    @Test
    void aNanFromAModelIsNeverAveraged() {
        for (Complex bad : List.of(Complex.NaN, Complex.INF)) {
            assertThatThrownBy(() -> new Ensemble(SEA, 2).scattering(path -> bad))
                    .isInstanceOf(NoAnswerException.class)
                    .hasMessageContaining("realisation");
        }
    }

    @Test
    void refusesTooFewTooManyAndTooCostly() {
        Fixtures.assertRefused(() -> new Ensemble(SEA, 1), "at least 2");
        Fixtures.assertRefused(() -> Scattering.of(List.of(Complex.ONE)), "at least 2");
        Fixtures.assertRefused(() -> new Ensemble(SEA, 10_000_001), "limit on realisations");
        Fixtures.assertRefused(
                () -> new Ensemble(SEA, 1000).scattering(costing(1e11)), "limit on estimated work for one run");
    }

    private static PropagationModel costing(double work) {
        return new PropagationModel() {
            @Override
            public Complex field(RadioPath path) {
                return Complex.ONE;
            }

            @Override
            public double estimatedWork(RadioPath path, int heights) {
                return work;
            }
        };
    }
}
