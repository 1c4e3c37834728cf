package io.github.crestline.validation;

import io.github.crestline.study.Workbench;

/** What the checks of one run share. */
public record Context(ReferenceData data, Workbench bench) {
    /** A run with nothing computed yet. */
    public Context(ReferenceData data) {
        this(data, new Workbench());
    }
}
