package io.github.crestline.grading.kit;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.formats.CasesFolder;
import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Terms;

/** Continuous seas, from a flat one to rough ones and beyond the horizon. */
final class SurfacesKit extends PackedKit {
    /** No case is weaker than this |W|. */
    private static final double WEAKEST = 0.01;

    SurfacesKit() {
        super("surfaces", CasesFolder.Form.SURFACES);
    }

    @Override
    public Rules rules(Terms terms) {
        return Standards.forSeas(Standards.chosen(terms, BuiltInModel.SURFACE), terms, Allowance.EXACT, WEAKEST);
    }
}
