package io.github.crestline.validation.paper.claims;

import io.github.crestline.support.CheckSuite;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Topic;
import java.util.List;

/** The paper's claims 15 to 19, which take a continuous sea. */
class RealSeaClaimsTest extends CheckSuite {
    @Override
    public List<Check> checks() {
        return checksOf(false, Topic.CLAIMS);
    }
}
