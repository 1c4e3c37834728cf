package io.github.crestline.validation.sea;

import io.github.crestline.support.CheckSuite;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Topic;
import java.util.List;

/** The findings on real seas and ducts, and the recorded studies behind them. */
class SeasAndDuctsTest extends CheckSuite {
    @Override
    public List<Check> checks() {
        return checksOf(false, Topic.ANSWER, Topic.LEFT_OUT, Topic.REAL_SEA, Topic.DUCTS, Topic.STUDIES);
    }
}
