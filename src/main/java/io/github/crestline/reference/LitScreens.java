package io.github.crestline.reference;

import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;

/** Leaves out the screens under an antenna that its beam passes over. They change nothing, and would cost the most. */
final class LitScreens {
    /** The most that the direct ray of a valid path loses in the beams, by which every error in W is magnified. */
    static final double DIRECT_RAY_NEPERS = 16 * Math.log(2);

    /** A field of 1e-22, far below the finest tolerance. */
    private static final double DARK_NEPERS = 50 + DIRECT_RAY_NEPERS;

    private LitScreens() {}

    static RadioPath of(RadioPath path, double lowestRx) {
        Screens screens = path.screens();
        int first = 0;
        int last = screens.count() - 1;
        while (first <= last && isDark(path, screens.x(first), path.txHeight() - screens.height(first))) {
            first++;
        }
        while (first <= last && isDark(path, path.distance() - screens.x(last), lowestRx - screens.height(last))) {
            last--;
        }
        int from = first;
        int to = last;
        return to - from + 1 == screens.count() ? path : path.withScreens(screens.where(m -> m >= from && m <= to));
    }

    private static boolean isDark(RadioPath path, double run, double drop) {
        double nearField = path.beam().nearField(path.wavelength());
        return drop > 0
                && Math.PI / path.wavelength() * drop * drop * nearField
                        > DARK_NEPERS * (run * run + nearField * nearField);
    }
}
