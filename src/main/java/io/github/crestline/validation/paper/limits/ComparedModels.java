package io.github.crestline.validation.paper.limits;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.catalog.BuiltInModel.Role;
import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.surface.SurfaceSolver;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A truth, and the models that are measured against it.
 *
 * @param tolerance that of the truth, in W
 * @param candidates by name, in the order of their columns and panels
 */
public record ComparedModels(PropagationModel truth, double tolerance, Map<String, PropagationModel> candidates) {
    /** Every registered shortcut for screens, against the exact solver. */
    public static final ComparedModels SCREENS =
            registered(BuiltInModel.REFERENCE, Ensemble.TOLERANCE, Set.of(Role.SHORTCUT_FOR_SCREENS));

    /** Every registered approximation to a continuous sea, the exact knife edges among them, against its solver. */
    public static final ComparedModels SURFACES = registered(
            BuiltInModel.SURFACE,
            SurfaceSolver.DEFAULT_TOLERANCE,
            Set.of(Role.EXACT_FOR_SCREENS, Role.SHORTCUT_FOR_SCREENS, Role.SHORTCUT_FOR_SURFACE));

    /** The names of the candidates. */
    public List<String> names() {
        return List.copyOf(candidates.keySet());
    }

    /** Solves seas that differ in their crests alone, for the error that 19 of them in 20 stay within. */
    ModelErrors typicalOf(List<RadioPath> seas) {
        return new ModelErrors(ModelErrors.fields(truth, seas), ModelErrors.TYPICAL_PERCENTILE, tolerance);
    }

    private static ComparedModels registered(BuiltInModel truth, double tolerance, Set<Role> roles) {
        Map<String, PropagationModel> candidates = new LinkedHashMap<>();
        Arrays.stream(BuiltInModel.values())
                .filter(model -> roles.contains(model.role()))
                .forEach(model -> candidates.put(model.toString(), model.create(tolerance)));
        return new ComparedModels(truth.create(tolerance), tolerance, Collections.unmodifiableMap(candidates));
    }
}
