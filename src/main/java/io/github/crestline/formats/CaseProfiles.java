package io.github.crestline.formats;

import io.github.crestline.formats.air.RefractivityFormat;
import io.github.crestline.gas.MoistAir;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.ProfileChecks;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.reader.Refusals;
import io.github.crestline.reader.Remarks;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The refractivity profiles in a folder of cases. */
final class CaseProfiles {

    private CaseProfiles() {}

    /** Each case's profile, held against what air can do, as a profile in a file of its own is. */
    static Map<String, Air> read(Path file, CaseRows rows, Remarks remarks) {
        Map<String, Air> profiles = new HashMap<>();
        Remarks own = new Remarks(file);
        for (String key : rows.byCase().keySet()) {
            String lead = "in the case " + Text.quoted(key) + ", ";
            Remarks doubts = new Remarks();
            profiles.put(key, Refusals.led(file + ": " + lead, () -> profile(rows, key, doubts)));
            doubts.warnings().forEach(doubt -> own.warn(lead + doubt));
        }
        remarks.add(own);
        return profiles;
    }

    private static Air profile(CaseRows rows, String key, Remarks remarks) {
        boolean modified = rows.columns().contains(RefractivityFormat.M_UNITS);
        List<double[]> levels = rows.of(key).stream()
                .sorted(Comparator.comparingDouble(level -> level[0]))
                .toList();
        RefractivityTable profile = new RefractivityTable(
                levels.stream().map(level -> level[0]).toList(),
                levels.stream()
                        .map(level -> level[1] + (modified ? 0 : MoistAir.CURVATURE * level[0]))
                        .toList());
        if (levels.size() > 1) {
            new ProfileChecks(0, levels.get(0)[1], modified, rows.statesUnit())
                    .apply(profile, "Add rows near the sea, or give duct_height_m in their place", remarks);
        }
        return profile;
    }
}
