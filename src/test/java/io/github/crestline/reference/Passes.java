package io.github.crestline.reference;

import io.github.crestline.path.RadioPath;
import org.apache.commons.math3.complex.Complex;

/** The solver's pass at a chosen order. */
final class Passes {
    private Passes() {}

    static Complex single(RadioPath path, Resolution resolution) {
        Plan plan = Plan.within(path, new VisibilityGraph(path), resolution, path.rxHeight());
        return ForwardPass.run(plan, path.wavelength(), 0, 0).get(0).field();
    }
}
