package io.github.crestline.grading.kit;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.formats.CasesFolder;
import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Standard;
import io.github.crestline.grading.Terms;
import io.github.crestline.path.Equation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A user's own folder of cases, as a kit. Nothing is known of them beforehand, and none of them is excused. */
public final class OwnCases implements Kit {
    private final CasesFolder folder;

    /** Reads the folder. */
    public OwnCases(Path place) {
        folder = CasesFolder.read(place);
    }

    /** The folder as it was read. */
    public CasesFolder folder() {
        return folder;
    }

    @Override
    public String name() {
        return "cases";
    }

    /** In an edited kit, a case that has no group of its own keeps the kit's. */
    @Override
    public List<Case> cases() {
        Map<String, String> known = folder.hasGroups() ? Map.of() : like().groupOfEachCase();
        return folder.cases().stream()
                .map(each -> each.as(known.getOrDefault(each.key(), each.group()), each.name()))
                .toList();
    }

    @Override
    public Rules rules(Terms terms) {
        Equation equation = equation(terms);
        BuiltInModel model = Standards.chosen(terms, exactModel(equation));
        if (folder.form() == CasesFolder.Form.SCREENS) {
            Standards.requireTakesEdges(model);
        } else if (folder.form() == CasesFolder.Form.DUCTS) {
            Standards.requireTakesDucts(model);
        }
        folder.requireEarths();
        Allowance allowance = terms.tolerance().orElse(usualAllowance());
        Standard standard = model == exactModel(equation)
                ? Standards.exact(model, allowance)
                : Standards.approximate(model, allowance, 0.01);
        return new Rules(model.toString(), standard, Optional.of(equation), allowance).whereUsualIs(usualAllowance());
    }

    /** The equation that was chosen, or else Fresnel's for knife edges and the wave equation for a sea. */
    public Equation equation(Terms terms) {
        return terms.equation().orElse(folder.form() == CasesFolder.Form.SCREENS ? Equation.FRESNEL : Equation.WAVE);
    }

    /** The model that solves these cases exactly. */
    public BuiltInModel exactModel(Equation equation) {
        return folder.form() == CasesFolder.Form.SCREENS ? Standards.ofEdges(equation) : BuiltInModel.SURFACE;
    }

    /** The allowance if none is given. */
    public Allowance usualAllowance() {
        return folder.form() == CasesFolder.Form.DUCTS ? DuctsKit.USUAL : Allowance.EXACT;
    }

    @Override
    public Map<String, String> tables(List<Case> some) {
        return folder.tablesOf(some);
    }

    @Override
    public String readme() {
        return like().readme();
    }

    @Override
    public Map<String, String> groups() {
        return Map.of();
    }

    @Override
    public Optional<Path> place() {
        return Optional.of(folder.place());
    }

    /** The kit whose form the folder has. */
    private PackedKit like() {
        return switch (folder.form()) {
            case SCREENS -> new ScreensKit();
            case SURFACES -> new SurfacesKit();
            case DUCTS -> new DuctsKit();
            case ROUGH_SEAS -> new RoughSeasKit();
        };
    }
}
