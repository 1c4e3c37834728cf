package io.github.crestline.grading.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Candidate;
import io.github.crestline.grading.FieldComparison;
import io.github.crestline.grading.draw.Sketch;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.path.RadioPath;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Narrow bugs in an exact solver. They were written after the generator was finished, and it was not changed for them.
 */
class PlantedBugsTest {

    /** A bug, and the fewest edges that can show it. */
    record Bug(String name, int edges, Function<RadioPath, Complex> model) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Bug> bugs() {
        return Stream.of(
                misreading("keeps only 128 edges", 129, s -> s.keeping(top -> top <= 128)),
                misreading("clamps negative heights", 1, s -> s.withHeights(n -> Math.max(0, s.height(n)))),
                misreading("clamps heights at 5,000 m", 1, s -> s.withHeights(n -> Math.min(5000, s.height(n)))),
                misreading("takes a top at 0 for none", 1, s -> s.keeping(top -> s.height(top) != 0)),
                misreading(
                        "drops a top as high as the one before",
                        2,
                        s -> s.keeping(top -> top == 1 || s.height(top) != s.height(top - 1))),
                misreading(
                        "merges tops within 0.1 m",
                        2,
                        s -> s.keeping(top -> top == 1 || s.x(top) - s.x(top - 1) > 0.1)),
                misreading(
                        "drops a top in the last thousandth",
                        1,
                        s -> s.keeping(top -> s.x(top) < 0.999 * s.distance())),
                misreading("drops a top in the first metre", 1, s -> s.keeping(top -> s.x(top) > 1)),
                misreading(
                        "drops tops beyond U = 10",
                        1,
                        s -> s.keeping(top -> s.depth(top, 0, s.last()) < 10 * s.unitOfClearance(top))),
                misreading("keeps heights in single precision", 1, s -> s.withHeights(n -> (float) s.height(n))),
                misreading(
                        "rounds heights to a millimetre",
                        1,
                        s -> s.withHeights(n -> Math.rint(1000 * s.height(n)) / 1000)),
                misreading(
                        "clamps the frequency at 100 GHz", 1, s -> s.withWavelength(Math.max(0.003, s.wavelength()))),
                misreading("clamps the frequency at 50 MHz", 1, s -> s.withWavelength(Math.min(6, s.wavelength()))),
                misreading("takes c as 3e8", 1, s -> s.withWavelength(s.wavelength() * 3e8 / RadioPath.SPEED_OF_LIGHT)),
                misreading(
                        "adds the earth's bulge beyond 100 km",
                        1,
                        s -> s.withHeights(n ->
                                s.height(n) + (s.distance() > 1e5 ? s.x(n) * (s.distance() - s.x(n)) / 1.7e7 : 0))),
                misreading(
                        "swaps antennas that differ by over 1 km",
                        1,
                        s -> s.withHeights(n -> s.isAntenna(n) && s.height(0) > s.height(s.last()) + 1000
                                ? s.height(s.last() - n)
                                : s.height(n))),
                misreading("loses the last of exactly 7 edges", 7, s -> s.keeping(top -> s.edges() != 7 || top < 7)),
                new Bug(
                        "has a floor of -120 dB",
                        2,
                        path -> Trials.EXACT.field(path).add(1e-6)),
                new Bug(
                        "gives 0 with no edges",
                        0,
                        path -> path.screens().count() == 0 ? Complex.ZERO : Trials.EXACT.field(path)),
                new Bug(
                        "has no number at U = 0",
                        1,
                        path -> FieldComparison.leastClearance(path) == 0 ? Complex.NaN : Trials.EXACT.field(path)),
                // One edge lifts the field by 1.17 at most, and two by its square, 1.37.
                new Bug(
                        "caps the field at 1.5",
                        3,
                        path -> Trials.EXACT
                                .field(path)
                                .divide(Math.max(1, Trials.EXACT.field(path).abs() / 1.5))),
                new Bug(
                        "conjugates on paths under 20 m",
                        1,
                        path -> path.distance() < 20
                                ? Trials.EXACT.field(path).conjugate()
                                : Trials.EXACT.field(path)));
    }

    /**
     * "Few edges" are at most three more than the bug needs, and "round" is three digits for each number on average.
     */
    @ParameterizedTest
    @MethodSource("bugs")
    void eachIsFoundAndShrunkWithinTwentyRuns(Bug bug) {
        AtomicInteger runs = new AtomicInteger();

        Trial.Result result = Trials.of(Kits.WIDE, cases -> {
            runs.incrementAndGet();
            return Trials.ofFields(bug.model()).answer(cases);
        });

        assertThat(result.verdict().passed()).isFalse();
        assertThat(runs).hasValueLessThan(Trial.MOST_RUNS);
        RadioPath shrunk = result.counterexamples().get(0).subject().path();
        assertThat(shrunk.screens().count()).isLessThanOrEqualTo(bug.edges() + 3);
        assertThat(Complexity.of(shrunk).digits())
                .isLessThanOrEqualTo(3 * (4 + 2 * shrunk.screens().count()));
        Complex exact = Trials.EXACT.field(shrunk);
        assertThat(bug.model().apply(shrunk).subtract(exact).abs() <= Allowance.EXACT.at(exact.abs()))
                .isFalse();
    }

    @Test
    void twoBugsAreKeptApartAndEachIsDescribed() {
        Trial.Result result = Trials.of(
                Kits.WIDE,
                Trials.ofFields(Trials.misreading(
                        s -> s.keeping(top -> top <= 128).withWavelength(Math.max(0.003, s.wavelength())))));

        assertThat(result.counterexamples())
                .extracting(found -> String.join(" ", found.paragraphs()))
                .anyMatch(text -> text.contains("failing cases have over 128 edges"))
                .anyMatch(text ->
                        text.contains("a top at") && text.contains("failing cases have a frequency over 100 GHz"));
    }

    @Test
    void aKnownSlipDoesNotHideASecondBug() {
        Function<RadioPath, Complex> model = path -> path.wavelength() > 1
                ? Trials.EXACT.field(path).conjugate()
                : path.screens().count() > 128 ? Complex.ONE : Trials.EXACT.field(path);

        Trial.Result result = Trials.of(Kits.WIDE, Trials.ofFields(model));

        assertThat(result.diagnosis().cause().orElseThrow()).contains("That accounts for");
        assertThat(result.counterexamples())
                .extracting(found -> found.subject().path())
                .anyMatch(path -> path.wavelength() > 1)
                .anyMatch(path -> path.wavelength() <= 1 && path.screens().count() > 128);
    }

    @Test
    void theSameAnswersGiveTheSameCounterexamples() {
        Candidate model = Trials.ofFields(Trials.misreading(s -> s.keeping(top -> top != 3)));

        assertThat(Trials.of(Kits.WIDE, model).counterexamples())
                .isNotEmpty()
                .isEqualTo(Trials.of(Kits.WIDE, model).counterexamples());
    }

    /** It solves each path from the other end, so its rounding is not the standard's. */
    @Test
    void aSoundSolverPassesTwentySeeds() {
        Candidate sound = Trials.ofFields(Trials.misreading(Sketch::reversed));

        assertThat(LongStream.rangeClosed(1, 20).boxed())
                .allMatch(seed ->
                        Trials.of(Kits.WIDE.seeded(seed), sound).verdict().passed());
    }

    private static Bug misreading(String name, int edges, UnaryOperator<Sketch> bug) {
        return new Bug(name, edges, Trials.misreading(bug));
    }
}
