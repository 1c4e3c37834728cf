package io.github.crestline.app.study;

import io.github.crestline.app.files.Table;
import java.util.HashMap;
import java.util.Map;

/** Computes each table once, however many checks ask for it. */
public final class Workbench {
    private final Map<Experiment, Table> tables = new HashMap<>();

    /** The table of a source. */
    public synchronized Table table(Experiment source) {
        Table table = tables.get(source);
        if (table == null) {
            table = source.compute(this); // may ask for other tables, which rules out computeIfAbsent
            tables.put(source, table);
        }
        return table;
    }
}
