package io.github.crestline.validation.paper.limits;

import io.github.crestline.support.CheckSuite;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Topic;
import java.util.List;
import org.junit.jupiter.api.Tag;

/** The maps of the cheap sums' errors, against their golden data. */
@Tag("paper")
@Tag("golden")
class GoldenMapsTest extends CheckSuite {
    @Override
    public List<Check> checks() {
        return checksOf(Topic.MAPS);
    }
}
