package io.github.crestline.validation.paper.limits;

import io.github.crestline.validation.check.Topic;
import org.junit.jupiter.api.Tag;

/** The paper's model against the reference, on both sides of its limit |U| ≥ 0.8. */
@Tag("paper")
class ClearanceTest extends BoundarySuite {
    /** The expected errors have three decimals, and their march is good to 0.001. */
    private static final double TOLERANCE = 0.0015;

    private static final String PATHS = """
            # path                                     | crests | angle/γ_b | least U | error
            # Within the limit, where they agree
            One crest at U = 2                         | 1      | 1.41      | 2.00    | 0.002
            One crest at U = 0.8                       | 1      | 0.57      | 0.80    | 0.092
            One crest that blocks the ray, at U = −0.8 | 1      | -0.57     | 0.80    | 0.092
            Three crests at U = 0.8                    | 3      | 0.40      | 0.80    | 0.049
            # Within it, where they diverge all the same
            Fig. 2's row at U = 0.8                    | 20     | 0.17      | 0.80    | 0.734
            The base case's row at U = 0.8             | 100    | 0.08      | 0.80    | 4.813
            # Outside it, where they diverge
            One crest at U = 0.7                       | 1      | 0.49      | 0.70    | 0.150
            One crest that blocks the ray, at U = −0.7 | 1      | -0.49     | 0.70    | 0.150
            One crest at U = 0.3                       | 1      | 0.21      | 0.30    | 2.502
            """;

    ClearanceTest() {
        super(Topic.CLEARANCE, TOLERANCE, PATHS);
    }
}
