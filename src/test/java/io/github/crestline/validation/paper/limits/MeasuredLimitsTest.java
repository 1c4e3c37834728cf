package io.github.crestline.validation.paper.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.support.CheckSuite;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Topic;
import io.github.crestline.validation.paper.BaseCase;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits that Crestline publishes, the estimate of the error, and the worst path that is known for each limit. */
@Tag("paper")
class MeasuredLimitsTest extends CheckSuite {
    @Override
    public List<Check> checks() {
        return checksOf(true, Topic.ANSWER, Topic.LIMITS, Topic.STUDIES);
    }

    /** Each path is an even row with λ = 1 cm and d = 50 m. */
    @ParameterizedTest(name = "{0} is not within {1} on {3} crests, just below its limit of {2}·γ_b")
    @CsvSource(delimiter = '|', textBlock = """
                    # model              | ΔW   | limit | M   | h_T (m)  | h_R (m)
                    ASYMPTOTIC           | 0.3  | 0.86  | 180 | 38.0680  | 38.0680
                    ASYMPTOTIC           | 0.1  | 1.6   | 53  | 21.4932  | 21.4932
                    ASYMPTOTIC           | 0.05 | 2.6   | 58  | 37.3458  | 37.3458
                    CORRECTED            | 0.3  | 0.54  | 184 | 24.0534  | 24.0534
                    CORRECTED            | 0.1  | 1.1   | 113 | 30.3096  | 30.3096
                    CORRECTED            | 0.05 | 1.45  | 140 | 49.5766  | 49.5766
                    CORRECTED_AS_PRINTED | 0.3  | 0.58  | 200 | 28.1401  | 28.1414
                    CORRECTED_AS_PRINTED | 0.1  | 1.6   | 177 | 69.5313  | 69.5313
                    CORRECTED_AS_PRINTED | 0.05 | 3.1   | 171 | 129.1082 | 129.1131
                    SETTLED              | 0.1  | 0.165 | 9   | 0.4000   | 0.4000
                    SETTLED              | 0.05 | 0.58  | 8   | 1.2601   | 1.2601
                    """)
    void eachLimitIsWithinFivePercentOfAPathThatFails(
            MultipathModel model, double error, double limit, int crests, double txHeight, double rxHeight) {
        RadioPath path = BaseCase.row(crests, txHeight, rxHeight);

        assertThat(new MeasuredLimits(INPUTS).angle(Text.hyphenated(model), 0, error))
                .isEqualTo(limit);
        assertThat(Asymptotics.angleOverBoundary(path)).isBetween(limit / 1.05, limit);
        assertThat(model.field(path).subtract(new ReferenceSolver().field(path)).abs())
                .isGreaterThan(error);
    }
}
