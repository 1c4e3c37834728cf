package io.github.crestline.validation.paper.figures;

import io.github.crestline.support.CheckSuite;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Topic;
import java.util.List;
import org.junit.jupiter.api.Tag;

/** The paper's Fig. 7, which is of a continuous sea, against its golden data. */
@Tag("golden")
class Fig7Test extends CheckSuite {
    @Override
    public List<Check> checks() {
        return checksOf(false, Topic.FIGURES);
    }
}
