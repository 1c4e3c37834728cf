package io.github.crestline.validation.paper.limits;

import io.github.crestline.support.CheckSuite;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Topic;
import java.util.List;
import org.junit.jupiter.api.Tag;

/** Eq. (4), the misprint in eq. (7), and the settled model. */
@Tag("paper")
class CheapModelsTest extends CheckSuite {
    @Override
    public List<Check> checks() {
        return checksOf(Topic.MODELS);
    }
}
