package io.github.crestline.validation.paper.limits;

import io.github.crestline.validation.check.Topic;
import org.junit.jupiter.api.Tag;

/** The paper's model against the reference, on both sides of eq. (1). The grazing angle 2h/D meets it from 1·γ_b. */
@Tag("paper")
class Eq1Test extends BoundarySuite {
    /** The expected errors have three decimals, and their march is good to 0.001. */
    private static final double TOLERANCE = 0.0015;

    private static final String PATHS = """
            # path                                        | crests | angle/γ_b | least U | error
            # Above eq. (1), where they agree
            The peak of a grating, at 3.4·γ_b             | 84     | 3.41      | 31.44   | 0.031
            A rough row at 3·γ_b                          | 20     | 3.03      | 13.71   | 0.008
            Fig. 2's row, where every crest meets eq. (1) | 20     | 1.90      | 8.74    | 0.016
            The peak of a grating, at 1.7·γ_b             | 50     | 1.69      | 12.05   | 0.032
            Fig. 2's row on masts of 7 m                  | 20     | 1.33      | 6.12    | 0.031
            The base case on masts of 30 m                | 100    | 1.19      | 11.94   | 0.007
            Fig. 2's row, just above eq. (1)              | 20     | 1.01      | 4.63    | 0.059
            # Above it, where they diverge all the same
            A short rough row                             | 13     | 1.18      | 4.02    | 0.184
            An even row on 54 km of curved earth          | 179    | 1.17      | 13.76   | 0.133
            A row with a group of close crests            | 42     | 1.16      | 7.74    | 0.180
            The even row that sets the limit              | 113    | 1.06      | 11.36   | 0.109
            # Below it, where they diverge
            A patch of crests at mid-path                 | 21     | 0.60      | 5.98    | 0.187
            Fig. 2's row at half of eq. (1)               | 20     | 0.50      | 2.29    | 0.165
            The paper's base case                         | 100    | 0.40      | 3.98    | 0.391
            Fig. 2's row on masts of 2 m                  | 20     | 0.38      | 1.75    | 0.242
            # Below it, where they agree all the same
            Four crests at half of eq. (1)                | 4      | 0.50      | 1.14    | 0.085
            """;

    Eq1Test() {
        super(Topic.EQ1, TOLERANCE, PATHS);
    }
}
