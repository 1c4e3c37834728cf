package io.github.crestline.reader;

import io.github.crestline.internal.text.Text;
import java.util.Set;

/** What elevation models and instruments write where they have no data. */
public final class NoData {
    private static final Set<Double> MARKS =
            Set.of(-999.0, -9999.0, -99999.0, -999999.0, 9999.0, 99999.0, -32767.0, -32768.0, 32767.0, 65535.0);

    private NoData() {}

    /** Refuses such a mark. */
    public static void refuse(int line, String quantity, double written) {
        if (isMark(written)) {
            throw new LineException(
                    line,
                    "a " + quantity + " of " + Text.number(written)
                            + " is a mark for missing data; fill it in, or remove the point");
        }
    }

    static boolean isMark(double written) {
        return MARKS.contains(written);
    }
}
