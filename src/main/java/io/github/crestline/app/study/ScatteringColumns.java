package io.github.crestline.app.study;

import io.github.crestline.app.files.Row;
import io.github.crestline.app.files.Tolerance;
import io.github.crestline.ensemble.Scattering;

/** The four columns in which Γ and ρ_d stand in every table. */
public final class ScatteringColumns {
    private ScatteringColumns() {}

    /** Adds them to a row, each name led by the prefix, and returns the row. */
    public static Row add(Row row, String prefix, Scattering scattering) {
        return add(row, prefix, scattering, Tolerance.CLOSED_FORM);
    }

    /** The same for golden data in which a solver has a part. */
    static Row add(Row row, String prefix, Scattering scattering, Tolerance tolerance) {
        return row.with(prefix + "coherent", scattering.coherent(), tolerance)
                .with(prefix + "coherent_se", scattering.coherentError(), tolerance)
                .with(prefix + "diffuse", scattering.diffuse(), tolerance)
                .with(prefix + "diffuse_se", scattering.diffuseError(), tolerance);
    }
}
