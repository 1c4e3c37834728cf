package io.github.crestline.validation.solvers;

import io.github.crestline.support.CheckSuite;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Topic;
import java.util.List;

/** The solvers for knife edges, and the statistics of their ensembles, against answers from outside them. */
class KnifeEdgeSolversTest extends CheckSuite {
    @Override
    public List<Check> checks() {
        return checksOf(Topic.ORACLES, Topic.SPLIT_STEP, Topic.STATISTICS);
    }
}
