package io.github.crestline.app.study;

import io.github.crestline.app.files.Row;
import io.github.crestline.ensemble.Scattering;

/** The four columns in which Γ and ρ_d stand in every table. */
public final class ScatteringColumns {
    private ScatteringColumns() {}

    /** Adds them to a row, each name led by the prefix, and returns the row. */
    public static Row add(Row row, String prefix, Scattering scattering) {
        return row.with(prefix + "coherent", scattering.coherent())
                .with(prefix + "coherent_se", scattering.coherentError())
                .with(prefix + "diffuse", scattering.diffuse())
                .with(prefix + "diffuse_se", scattering.diffuseError());
    }
}
