package io.github.crestline.cli.results;

import io.github.crestline.internal.reader.Remarks;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.ReferenceData;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/** What oxygen and water vapour absorb in mild air at sea level, by ITU-R P.676. It enters no result. */
final class Gases {
    /** In dB. The least loss that is worth a note, and the least that is worth a warning. */
    private static final double SLIGHT = 1;

    private static final double LARGE = 3;

    private Gases() {}

    /** Says what the gases would add to {@code loss_db}, if that matters. */
    static void remarkOn(RadioPath path, Remarks remarks) {
        Table table = ReferenceData.bundled().oracle("gases");
        double gigahertz = RadioPath.SPEED_OF_LIGHT / path.wavelength() / 1e9;
        double within = Math.max(table.min("frequency_ghz"), Math.min(table.max("frequency_ghz"), gigahertz));
        double perKilometre = Math.exp(new LinearInterpolator()
                .interpolate(table.column("frequency_ghz"), table.column(row -> Math.log(row.get("db_per_km"))))
                .value(within));
        // Below the table the absorption falls roughly in step with the frequency.
        double loss = Math.min(1, gigahertz / within) * perKilometre * path.distance() / 1000;
        String text = "loss_db leaves out oxygen and water vapour, which would add about " + Text.rounded(loss, 2)
                + " dB here. ITU-R P.676 gives the figure for your weather";
        if (loss >= LARGE) {
            remarks.warn(text);
        } else if (loss >= SLIGHT) {
            remarks.note(text);
        }
    }
}
