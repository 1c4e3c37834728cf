package io.github.crestline.validation.paper.limits;

import io.github.crestline.validation.check.Topic;
import org.junit.jupiter.api.Tag;

/**
 * The paper's model against the wide-angle march, on both sides of the angle at which the Fresnel approximation fails.
 * Every path here is above eq. (1), so the reference would agree with the model.
 */
@Tag("paper")
class UpperLimitTest extends BoundarySuite {
    /** That of the wide-angle march. */
    private static final double TOLERANCE = 0.01;

    private static final String PATHS = """
            # path                                 | crests | angle/γ_b | least U | error
            # Below the upper limit, where they agree
            Fig. 2's row at 15 mrad                | 20     | 1.50      | 6.88    | 0.035
            Fig. 2's row at 20 mrad                | 20     | 2.00      | 9.18    | 0.068
            # Above it, where they diverge
            Crests 10 m apart at 10 cm and 86 mrad | 20     | 1.21      | 5.56    | 0.181
            Crests 5 m apart at 3 cm and 66 mrad   | 40     | 1.21      | 7.76    | 0.163
            """;

    UpperLimitTest() {
        super(Topic.UPPER_LIMIT, TOLERANCE, PATHS);
    }
}
