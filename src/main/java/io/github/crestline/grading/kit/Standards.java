package io.github.crestline.grading.kit;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.ExactStandard;
import io.github.crestline.grading.Purpose;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Standard;
import io.github.crestline.grading.Terms;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.path.Equation;
import java.util.Optional;
import java.util.stream.Stream;

/** The standards that several kits share. */
final class Standards {
    private Standards() {}

    /** The model that solves knife edges exactly in an equation. */
    static BuiltInModel ofEdges(Equation equation) {
        return equation == Equation.WAVE ? BuiltInModel.SPLIT_STEP_WIDE : BuiltInModel.REFERENCE;
    }

    /** The model that the user named, or else the exact one. */
    static BuiltInModel chosen(Terms terms, BuiltInModel exact) {
        String name = terms.against().orElse(exact.toString());
        if (formula(name).isPresent()) {
            throw new InvalidInputException(name + " gives the mean field of a spectrum; add --kit rough-seas");
        }
        return BuiltInModel.named(name);
    }

    static Optional<MeanFieldFormula> formula(String name) {
        return Stream.of(MeanFieldFormula.values())
                .filter(each -> each.toString().equals(name))
                .findFirst();
    }

    /** The rules for a kit of knife edges, whose notes excuse the cases on which one of the cheap sums is undefined. */
    static Rules forEdges(Terms terms) {
        Equation equation = terms.equation().orElse(Equation.FRESNEL);
        BuiltInModel model = chosen(terms, ofEdges(equation));
        requireTakesEdges(model);
        Allowance allowance = terms.tolerance().orElse(Allowance.EXACT);
        Standard standard = model == ofEdges(equation)
                ? exact(model, allowance)
                : approximate(model, allowance, 0.01).excusing();
        return new Rules(model.toString(), standard, Optional.of(equation), allowance);
    }

    /** The rules for a kit that describes a model by its errors from the reference. Any other standard verifies it. */
    static Rules describing(String kit, Purpose purpose, Terms terms, Allowance usual, boolean mindsRange) {
        if (terms.equation().orElse(Equation.FRESNEL) == Equation.WAVE) {
            throw new InvalidInputException("the kit of " + kit + " is in Fresnel's equation; leave out --equation");
        }
        if (chosen(terms, BuiltInModel.REFERENCE) != BuiltInModel.REFERENCE) {
            return forEdges(terms);
        }
        Allowance allowance = terms.tolerance().orElse(usual);
        Standard standard = ExactStandard.ofManyScreens(allowance, mindsRange);
        return new Rules(BuiltInModel.REFERENCE.toString(), standard, Optional.of(Equation.FRESNEL), allowance)
                .serving(purpose);
    }

    static void requireTakesEdges(BuiltInModel model) {
        if (model.needsSurface()) {
            throw new InvalidInputException(model + " needs continuous surfaces; add --kit surfaces");
        }
    }

    static void requireTakesDucts(BuiltInModel model) {
        if (model != BuiltInModel.SURFACE) {
            throw new InvalidInputException(model + " cannot take a duct; grade this kit against surface");
        }
    }

    /** A solver that is held to its own range. */
    static Standard exact(BuiltInModel solver, Allowance allowance) {
        allowance.requireCoarserThan(solver.finestTolerance(), 1);
        return new ExactStandard(solver, allowance);
    }

    /** A model, in its range or out of it, at a tenth of the allowance for a field as weak as this. */
    static Standard approximate(BuiltInModel model, Allowance allowance, double weakest) {
        double finest = model.finestTolerance();
        allowance.requireCoarserThan(finest, 1);
        double wanted = Math.min(1e-3, allowance.toleranceOfStandard(weakest));
        return Standard.of(
                model.create(model == BuiltInModel.REFERENCE ? finest : Math.max(finest, wanted)), allowance);
    }

    /**
     * The rules for a kit of continuous seas, whose cases were chosen to suit the surface solver in Fresnel's equation.
     */
    static Rules forSeas(BuiltInModel model, Terms terms, Allowance usual, double weakest) {
        Equation equation = terms.equation().orElse(Equation.FRESNEL);
        Allowance allowance = terms.tolerance().orElse(usual);
        Standard standard = model == BuiltInModel.SURFACE && equation == Equation.WAVE
                ? exact(model, allowance)
                : approximate(model, allowance, weakest).excusing();
        return new Rules(model.toString(), standard, Optional.of(equation), allowance).whereUsualIs(usual);
    }
}
