package io.github.crestline.grading.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Candidate;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.Terms;
import io.github.crestline.grading.draw.Dice;
import io.github.crestline.grading.draw.LinkDraw;
import io.github.crestline.grading.draw.LinkRanges;
import io.github.crestline.grading.draw.Range;
import io.github.crestline.grading.kit.DrawnLinks;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.grading.kit.OwnLimits;
import io.github.crestline.limits.FamilyLimits;
import io.github.crestline.limits.KitFamily;
import io.github.crestline.limits.LimitCases;
import io.github.crestline.limits.LinkLimits;
import io.github.crestline.limits.Quantity;
import io.github.crestline.limits.Reach;
import io.github.crestline.limits.Survey;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.support.CheapModels;
import io.github.crestline.validation.paper.limits.PaperAnswer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits that a search prints, for models whose true limits are known. */
class LimitSearchTest {

    private static final Function<RadioPath, Complex> PAPER =
            path -> MultipathModel.CORRECTED.predict(path).field().orElse(Complex.NaN);

    /**
     * The even limit is that of the recorded study, which searched every length. A longer search set the uneven one.
     */
    @Test
    void thePapersModelGetsThePublishedLimitsOnLevelRows() {
        Trial.Result result = search(List.of("even", "uneven"), Allowance.inField(0.1), Trials.ofFields(PAPER));

        assertThat(families(result))
                .extracting(limits -> limits.widestBound().orElseThrow().value())
                .containsExactly(PaperAnswer.EVEN_LIMIT, PaperAnswer.UNEVEN_LIMIT);
        assertThat(families(result))
                .allMatch(FamilyLimits::beatsFreeSpace)
                .allMatch(limits -> limits.summary().matches(".*no miss in [\\d,]{5,} paths aimed at it\\."));
        assertThat(result.counterexamples())
                .extracting(
                        found -> Asymptotics.angleOverBoundary(found.subject().path()))
                .satisfiesExactly(
                        even -> assertThat(even).isBetween(1.0, 1.1),
                        uneven -> assertThat(uneven).isBetween(2.0, 2.2));
    }

    @Test
    void aNarrowMissThatTheSampleLacksMovesTheLimit() {
        // Its error rises smoothly to a peak of 0.11, and is over 0.1 only on 6 lengths and 0.7% of the angle.
        Function<RadioPath, Complex> model = path -> {
            double angle = Asymptotics.angleOverBoundary(path);
            double peak = 0.11
                    / (1
                            + Math.pow((angle - 1.33) / 0.015, 2)
                            + Math.pow((path.screens().count() - 40) / 10.0, 2));
            return Trials.EXACT.field(path).add(angle < 1 ? 1 : peak);
        };
        Trial.Result result = search(List.of("even"), Allowance.inField(0.1), Trials.ofFields(model));

        Survey.OnFamilies sample =
                (Survey.OnFamilies) Kits.LIMITS.survey().sample(result.verdict().first());
        assertThat(sample.families().get(0).bound(Quantity.ANGLE).orElseThrow().value())
                .isEqualTo(1);
        assertThat(families(result).get(0).bound(Quantity.ANGLE).orElseThrow().value())
                .isEqualTo(1.4);
    }

    /** A program may lose cases only in a later run, which must not pass for a narrower limit. */
    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aPathOfTheSearchThatIsNotAnsweredOnceFailsTheRun(int times) {
        AtomicInteger runs = new AtomicInteger();
        Candidate model = cases -> {
            boolean isTheKit = runs.incrementAndGet() == 1;
            return Trials.ofFields(PAPER)
                    .answer(cases.stream()
                            .flatMap(each ->
                                    Collections.nCopies(
                                            isTheKit || each.path().screens().count() < 30 ? 1 : times, each)
                                            .stream())
                            .toList());
        };

        Trial.Result result = search(List.of("even"), Allowance.inField(0.1), model);

        assertThat(result.verdict().passed()).isFalse();
        assertThat(result.limits()).isEmpty();
        assertThat(result.counterexamples()).singleElement().satisfies(found -> {
            assertThat(found.title()).startsWith(times == 0 ? "No answer" : "More than one answer");
            assertThat(found.subject().path().screens().count()).isBetween(30, 33);
        });
    }

    /** Fresh seas show 9.5% of misses just above 0.32, 5.7% at 0.45 and 2.5% at 0.56. */
    @Test
    void aShareOfSeasHoldsAtTheLimitItself() {
        FamilyLimits rough = families(
                        search(List.of("rough"), Allowance.inLevel(3), Trials.ofLevels(CheapModels::deygout)))
                .get(0);

        assertThat(rough.widestBound().orElseThrow().value()).isBetween(0.5, 0.7);
        assertThat(rough.summary()).contains("on 19 seas in 20", "fresh seas at the limit");
    }

    @Test
    void itHoldsForTheWorstRatioOfTheAntennas() {
        Function<RadioPath, Complex> model = path -> {
            boolean isBad = path.rxHeight() > 7 * path.txHeight() && Asymptotics.angleOverBoundary(path) < 1.5;
            return Trials.EXACT.field(path).add(isBad || Asymptotics.angleOverBoundary(path) < 1 ? 1 : 0);
        };

        assertThat(families(search(List.of("gentle"), Allowance.inField(0.1), Trials.ofFields(model)))
                        .get(0)
                        .widestBound()
                        .orElseThrow()
                        .value())
                .isBetween(1.6, 1.8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void aConstantEarnsNoPraise(double field) {
        List<FamilyLimits> found = families(search(
                List.of("rough", "shadowed"), Allowance.inField(0.1), Trials.ofFields(path -> new Complex(field))));

        assertThat(found).noneMatch(FamilyLimits::beatsFreeSpace);
        assertThat(found.get(1).bounds()).as("in a shadow").isEmpty();
        assertThat(found.get(0).bounds()).isEqualTo(field == 1 ? found.get(0).freeSpace() : Map.of());
    }

    @ParameterizedTest
    @ValueSource(doubles = {3000, 6500})
    void aModelThatIsWrongBeyondARangeGetsThatRangeBack(double range) {
        LinkLimits found = onLinks(path -> Trials.EXACT.field(path).multiply(path.distance() > range ? 2 : 1));

        // The links are 4 m apart on average, and the limit is rounded down to three digits.
        assertThat(found.bound(Reach.DISTANCE).orElseThrow().value()).isBetween(range - 40, range);
        assertThat(found.bound(Reach.HEIGHT)).isEmpty();
        // The ranges are spread evenly from 2 to 10 km, and this is three standard errors of 2,000 links.
        assertThat(found.shareWithin(3)).isCloseTo((range - 2000) / 8000, within(0.035));
        assertThat(found.shareWithin(6.1)).isEqualTo(1);
    }

    @Test
    void andOneThatIsWrongBelowAHeightGetsThatHeight() {
        LinkLimits found = onLinks(path ->
                Trials.EXACT.field(path).multiply(Math.min(path.txHeight(), path.rxHeight()) < 12 ? 2 : 1));

        assertThat(found.bound(Reach.HEIGHT).orElseThrow().value()).isBetween(12.0, 12.2);
        assertThat(found.bound(Reach.DISTANCE)).isEmpty();
    }

    /**
     * Its share of misses grows evenly from none at 2 km, and is 1 in 20 at 6 km. Those up to 10 km have that share on
     * the whole.
     */
    @Test
    void easyLinksDoNotHideTheMissesJustInsideARange() {
        LinkLimits found = onLinks(path -> Trials.EXACT
                .field(path)
                .multiply(new Dice(path.screens().hashCode()).chance((path.distance() - 2000) / 80_000) ? 2 : 1));

        assertThat(found.bound(Reach.DISTANCE).orElseThrow().value()).isBetween(3500.0, 6000.0);
    }

    private static LinkLimits onLinks(Function<RadioPath, Complex> model) {
        Range mast = new Range(5, 30);
        Kit kit = new OwnLimits(new DrawnLinks(new LinkDraw(
                new LinkRanges(
                        Range.of(0.03),
                        false,
                        mast,
                        mast,
                        Optional.of(new Range(2000, 10_000)),
                        Optional.empty(),
                        Optional.of(new Range(2, 5)),
                        Range.of(1),
                        Range.of(0),
                        Optional.empty()),
                0)));
        return (LinkLimits) Trials.of(kit, Trials.ofFields(model)).limits().orElseThrow();
    }

    private static Trial.Result search(List<String> groups, Allowance within, Candidate model) {
        AtomicInteger runs = new AtomicInteger();
        List<Case> cases = groups.stream()
                .flatMap(group -> LimitCases.of(KitFamily.valueOf(group.toUpperCase(Locale.ROOT))).stream())
                .toList();
        Trial.Result result = new Trial(
                        Kits.LIMITS, new Exam(cases, Kits.LIMITS.rules(Terms.USUAL.within(within))), "model", model)
                .reporting(runs::incrementAndGet)
                .run(SavedCases.NONE);
        assertThat(runs).hasValueLessThan(Trial.MOST_RUNS);
        return result;
    }

    private static List<FamilyLimits> families(Trial.Result result) {
        return ((Survey.OnFamilies) result.limits().orElseThrow()).families();
    }
}
