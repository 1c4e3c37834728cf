package io.github.crestline.validation.solvers;

import io.github.crestline.support.CheckSuite;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Topic;
import java.util.List;

/** The solver for a continuous sea, against answers from outside it. */
class SurfaceOraclesTest extends CheckSuite {
    @Override
    public List<Check> checks() {
        return checksOf(Topic.SURFACE);
    }
}
