package io.github.crestline.reference;

import io.github.crestline.path.RadioPath;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * The reference without its check, for Crestline's own studies of accuracy and cost. This is no part of the API.
 */
public final class ReferenceHooks {
    private ReferenceHooks() {}

    /** W at each height by one pass, at the resolution that the solver's tolerance calls for. */
    public static List<Complex> uncheckedPass(ReferenceSolver solver, RadioPath path, double... rxHeights) {
        return solver.uncheckedPass(path, rxHeights);
    }

    /** The same as a function of the path and the heights. */
    public static BiFunction<RadioPath, double[], List<Complex>> passOf(ReferenceSolver solver) {
        return solver::uncheckedPass;
    }
}
