package io.github.crestline.parts;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Condition;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.path.Warning;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The crests of a continuous surface, as the knife-edge models take them. */
public final class Crests {
    private Crests() {}

    /** A warning if the path has a surface, but no crest. */
    public static Optional<Warning> absent(RadioPath path) {
        return path.surface().isPresent() && path.screens().count() == 0
                ? Optional.of(Warning.of(Condition.CRESTS, "use the surface model"))
                : Optional.empty();
    }

    /** The profile of a knife-edge model that refuses the path, if it does. No row of screens can hold a duct. */
    public static Optional<List<Prediction>> refused(RadioPath path, int heights) {
        return Warning.ofProfile(path).map(why -> Collections.nCopies(heights, Prediction.none(why)));
    }

    /** Throws that refusal, for the methods that give W alone. */
    public static void requireNoDuct(RadioPath path) {
        Optional<Warning> refusal = Warning.ofProfile(path);
        if (refusal.isPresent()) {
            throw new NoAnswerException(refusal.get().message());
        }
    }

    /** The screens that no other hides from either antenna. */
    public static BitSet seenByBoth(RadioPath path) {
        BitSet seen = seenFromTransmitter(path);
        seen.and(seenFromReceiver(path));
        return seen;
    }

    private static BitSet seenFromTransmitter(RadioPath path) {
        Screens screens = path.screens();
        BitSet seen = new BitSet();
        double horizon = Double.NEGATIVE_INFINITY;
        for (int m = 0; m < screens.count(); m++) {
            double slope = (screens.height(m) - path.txHeight()) / screens.x(m);
            seen.set(m, slope > horizon);
            horizon = Math.max(horizon, slope);
        }
        return seen;
    }

    private static BitSet seenFromReceiver(RadioPath path) {
        Screens screens = path.screens();
        BitSet seen = new BitSet();
        double horizon = Double.NEGATIVE_INFINITY;
        for (int m = screens.count() - 1; m >= 0; m--) {
            double slope = (screens.height(m) - path.rxHeight()) / (path.distance() - screens.x(m));
            seen.set(m, slope > horizon);
            horizon = Math.max(horizon, slope);
        }
        return seen;
    }

    /** The path over those screens alone. */
    public static RadioPath lit(RadioPath path) {
        return path.withScreens(path.screens().where(seenByBoth(path)::get));
    }

    /** How many crests fill a path, with about one spacing free at each end. */
    public static int along(double distance, double spacing) {
        double crests = Math.rint(distance / Require.positiveLength("the spacing", spacing)) - 1;
        Limit.SCREENS.check(crests);
        if (crests < 1) {
            throw new InvalidInputException("a distance of " + Text.number(distance) + " m has no room for crests "
                    + Text.number(spacing) + " m apart. Bare numbers are read as metres");
        }
        return (int) crests;
    }
}
