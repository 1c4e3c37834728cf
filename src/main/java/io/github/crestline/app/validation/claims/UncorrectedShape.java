package io.github.crestline.app.validation.claims;

import io.github.crestline.app.files.Table;
import io.github.crestline.app.study.Fig2;
import io.github.crestline.app.study.Workbench;
import io.github.crestline.app.validation.check.Measurement;
import io.github.crestline.catalog.BuiltInModel;
import java.util.List;

final class UncorrectedShape {
    static final Claim CLAIM = new Claim(
            3,
            "the uncorrected height profile keeps its shape down to half the height of eq. (1)",
            "the uncorrected sum keeps the exact field's shape down to half the height of eq. (1)",
            true,
            Verdict.HOLDS,
            UncorrectedShape::measure);

    private UncorrectedShape() {}

    private static Evidence measure(Workbench bench) {
        BuiltInModel model = BuiltInModel.ASYMPTOTIC;
        Table sweep = Fig2Errors.from(bench, Fig2.BOUNDARY_HEIGHT / 2);
        Measurement specular = Fig2Errors.shape(bench, model, Fig2.BOUNDARY_HEIGHT / 2, Fig2.BOUNDARY_HEIGHT);
        return new Evidence(
                List.of(
                        Fig2Errors.shape(bench, model, Fig2.EVERY_CREST_HEIGHT / 2, Fig2.EVERY_CREST_HEIGHT),
                        Measurement.noted(specular.what(), specular.value()),
                        Measurement.noted(
                                "worst |ΔW| from that lower height up", sweep.max(Fig2Errors.complexError(model)))),
                List.of(),
                "That height is taken as the one at which every crest meets eq. (1). If only the reflected ray had to"
                        + " meet it, the height would be about half as great, and the shape would be only roughly"
                        + " right.",
                sweep,
                Fig2Errors.plot(sweep, model));
    }
}
