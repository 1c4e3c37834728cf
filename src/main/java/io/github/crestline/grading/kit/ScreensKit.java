package io.github.crestline.grading.kit;

import io.github.crestline.formats.CasesFolder;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Terms;

/** Named paths over knife edges, inside and outside the paper's limits. */
final class ScreensKit extends PackedKit {
    ScreensKit() {
        super("screens", CasesFolder.Form.SCREENS);
    }

    @Override
    public Rules rules(Terms terms) {
        return Standards.forEdges(terms);
    }

    @Override
    public String readme() {
        return Notes.ofEdges("", super.readme());
    }
}
