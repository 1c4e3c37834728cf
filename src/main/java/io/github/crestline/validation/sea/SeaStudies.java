package io.github.crestline.validation.sea;

import io.github.crestline.validation.check.RecordedStudy;
import java.util.List;

/** The register of recorded studies. */
public final class SeaStudies {
    private SeaStudies() {}

    /** Every one. */
    public static List<RecordedStudy> all() {
        return List.of(
                new MeanFields(),
                new SeaModels(),
                new Transition(),
                new FresnelError(),
                new ErrorBudget(),
                new Lobes(),
                new CrossingSeas(),
                new Ducts(),
                new DuctPicture());
    }
}
