package io.github.crestline.plot;

import java.awt.Color;
import java.util.Arrays;

/**
 * The viridis colour scale of Smith and van der Walt (CC0), which is even in lightness and safe for colour blindness.
 */
final class Viridis {
    private static final int[] STOPS = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    private Viridis() {}

    /** The colour at a place from 0 to 1. Places beyond take the colours of the ends. */
    static Color at(double place) {
        double position = Math.max(0, Math.min(1, place)) * (STOPS.length - 1);
        int below = Math.min((int) position, STOPS.length - 2);
        float[] from = new Color(STOPS[below]).getRGBColorComponents(null);
        float[] to = new Color(STOPS[below + 1]).getRGBColorComponents(null);
        int[] mixed = new int[3];
        Arrays.setAll(mixed, c -> (int) Math.round(255 * (from[c] + (position - below) * (to[c] - from[c]))));
        return new Color(mixed[0], mixed[1], mixed[2]);
    }
}
