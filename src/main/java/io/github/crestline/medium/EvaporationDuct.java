package io.github.crestline.medium;

import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;

/**
 * The neutral profile M = M₀ + 0.125·(z − δ·ln(1 + z/z₀)), with z₀ = 1.5e-4 m. At δ = 0 it is an earth of 8,000 km.
 *
 * @param height δ in metres, where M is least
 */
public record EvaporationDuct(double height) implements Air {
    static final double SLOPE = 0.125;
    static final double ROUGHNESS_LENGTH = 1.5e-4;

    /** Checks the height, which may be from 0 to 100 m. */
    public EvaporationDuct {
        Require.between("an evaporation duct's height in metres", height, 0, 100);
    }

    @Override
    public double modified(double z) {
        return SLOPE * (z - height * Math.log1p(z / ROUGHNESS_LENGTH));
    }

    @Override
    public double top() {
        return height;
    }

    @Override
    public String description() {
        return "evaporation duct of " + Text.rounded(height, 3) + " m";
    }
}
