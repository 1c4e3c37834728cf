package io.github.crestline.medium;

import java.util.ArrayList;
import java.util.List;

/**
 * A layer that traps rays, because M is greater throughout it than at its top.
 *
 * @param base in metres, and 0 if the duct stands on the sea
 * @param top in metres
 * @param deficit the greatest M in the duct less that at its top, in M-units
 */
public record Duct(double base, double top, double deficit) {
    /** The ducts of a profile, from the highest down. One that lies within another counts as part of it. */
    public static List<Duct> in(RefractivityTable profile) {
        List<Double> heights = profile.heights();
        List<Double> values = profile.values();
        List<Duct> ducts = new ArrayList<>();
        int top = values.size() - 1;
        while (top > 0) {
            double least = values.get(top);
            double greatest = least;
            int below = top - 1;
            while (below >= 0 && values.get(below) > least) {
                greatest = Math.max(greatest, values.get(below));
                below--;
            }
            if (greatest > least) {
                ducts.add(
                        new Duct(below < 0 ? 0 : crossing(profile, below, least), heights.get(top), greatest - least));
            }
            top = below;
        }
        return List.copyOf(ducts);
    }

    /** The height between this row and the next at which M has this value. */
    private static double crossing(RefractivityTable profile, int row, double value) {
        List<Double> heights = profile.heights();
        List<Double> values = profile.values();
        double share = (value - values.get(row)) / (values.get(row + 1) - values.get(row));
        return heights.get(row) + share * (heights.get(row + 1) - heights.get(row));
    }
}
