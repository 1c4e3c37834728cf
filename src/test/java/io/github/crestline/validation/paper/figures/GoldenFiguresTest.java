package io.github.crestline.validation.paper.figures;

import io.github.crestline.support.CheckSuite;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Topic;
import java.util.List;
import org.junit.jupiter.api.Tag;

/** The paper's Figs. 2 to 6, against their golden data. */
@Tag("paper")
@Tag("golden")
class GoldenFiguresTest extends CheckSuite {
    @Override
    public List<Check> checks() {
        return checksOf(true, Topic.FIGURES);
    }
}
