package io.github.crestline.validation.paper.claims;

import io.github.crestline.support.CheckSuite;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Topic;
import java.util.List;
import org.junit.jupiter.api.Tag;

/** The paper's claims 1 to 13, which are about knife edges alone. */
@Tag("paper")
class KnifeEdgeClaimsTest extends CheckSuite {
    @Override
    public List<Check> checks() {
        return checksOf(true, Topic.CLAIMS);
    }
}
