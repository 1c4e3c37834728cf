package io.github.crestline.app.validation.sea;

import io.github.crestline.app.validation.check.Check;
import io.github.crestline.app.validation.check.Topic;
import java.util.List;

/** The formulas as boundaries in a duct. */
public final class DuctChecks {
    private DuctChecks() {}

    /** The checks. */
    public static List<Check> checks() {
        return List.of(new Check(
                Topic.SURFACE,
                "march-flat-sea",
                "The surface solver and the formulas' march agree on a flat sea in a duct",
                inputs -> MarchCheck.flatSea()));
    }
}
