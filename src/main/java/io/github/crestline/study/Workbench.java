package io.github.crestline.study;

import io.github.crestline.table.Table;
import java.util.HashMap;
import java.util.Map;

/** Computes each table once, however many checks ask for it. */
public final class Workbench {
    private final Map<Source, Table> tables = new HashMap<>();

    /** The table of a source. */
    public synchronized Table table(Source source) {
        Table table = tables.get(source);
        if (table == null) {
            table = source.compute(this); // may ask for other tables, which rules out computeIfAbsent
            tables.put(source, table);
        }
        return table;
    }
}
