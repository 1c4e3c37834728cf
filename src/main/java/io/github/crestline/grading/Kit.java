package io.github.crestline.grading;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.internal.text.Text;
import java.util.List;

/** Paths on which another implementation is graded. Users keep answers to them, so a released case never changes. */
public enum Kit {
    SCREENS(BuiltInModel.REFERENCE),
    SURFACES(BuiltInModel.SURFACE);

    private final BuiltInModel truth;

    Kit(BuiltInModel truth) {
        this.truth = truth;
    }

    /** Every case, group by group. */
    public List<Case> cases() {
        return this == SCREENS
                ? ScreenCases.all()
                : SurfaceCase.all().stream().map(SurfaceCase::toCase).toList();
    }

    /** The model that solves these cases exactly. */
    public BuiltInModel truth() {
        return truth;
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return Text.hyphenated(this);
    }
}
