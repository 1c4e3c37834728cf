package io.github.crestline.study;

import io.github.crestline.table.Table;

/** A table that may be costly to compute. Implementations are records, so that equal ones share one result. */
public interface Source {
    /** Computes the table, taking any others that it needs from the workbench. */
    Table compute(Workbench bench);
}
