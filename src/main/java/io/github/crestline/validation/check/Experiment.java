package io.github.crestline.validation.check;

import io.github.crestline.table.Table;

/** A table that may be costly to compute. Implementations are records, so that equal ones share one result. */
public interface Experiment {
    /** Computes the table, taking any others that it needs from the shared tables. */
    Table compute(CheckInputs inputs);
}
