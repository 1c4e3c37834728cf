package io.github.crestline.grading.kit;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.formats.CasesFolder;
import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Terms;

/** Seas under a profile of refractivity, in both polarisations. */
final class DuctsKit extends PackedKit {
    /** Codes for ducts give decibels, and 0.2 dB tells the two polarisations apart. */
    static final Allowance USUAL = Allowance.inLevel(0.2).withPhase();

    /** No case is weaker than this |W|, so an error in decibels is never that of a deep null. */
    private static final double WEAKEST = 0.5;

    DuctsKit() {
        super("ducts", CasesFolder.Form.DUCTS);
    }

    @Override
    public Rules rules(Terms terms) {
        BuiltInModel model = Standards.chosen(terms, BuiltInModel.SURFACE);
        Standards.requireTakesDucts(model);
        return Standards.forSeas(model, terms, USUAL, WEAKEST);
    }
}
