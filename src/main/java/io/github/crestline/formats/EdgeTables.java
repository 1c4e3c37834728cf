package io.github.crestline.formats;

import io.github.crestline.grading.Case;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes cases of knife edges as the two tables that a program reads. */
public final class EdgeTables {
    private EdgeTables() {}

    /** The tables, by the names of their files. */
    public static Map<String, String> of(List<Case> cases) {

        StringBuilder links = new StringBuilder("case,wavelength_m,distance_m,tx_height_m,rx_height_m\n");
        for (Case each : cases) {
            RadioPath path = each.path();
            links.append(each.name() + "," + path.wavelength() + "," + path.distance() + "," + path.txHeight() + ","
                    + path.rxHeight() + "\n");
        }
        String tops = cases.parallelStream()
                .map(EdgeTables::rowsOf)
                .collect(Collectors.joining("", "case,x_m,height_m\n", ""));
        return new TreeMap<>(Map.of(CasesFolder.CASES_FILE, links.toString(), CasesFolder.SCREENS_FILE, tops));
    }

    /** Crestline makes up these names itself, so none needs quotes. */
    private static String rowsOf(Case each) {
        Screens row = each.path().screens();
        StringBuilder rows = new StringBuilder();
        for (int m = 0; m < row.count(); m++) {
            rows.append(each.name())
                    .append(',')
                    .append(row.x(m))
                    .append(',')
                    .append(row.height(m))
                    .append('\n');
        }
        return rows.toString();
    }
}
