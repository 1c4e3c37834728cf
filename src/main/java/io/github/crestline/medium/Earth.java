package io.github.crestline.medium;

import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;

/**
 * Air whose refraction is all in an effective radius of the earth. A path over it has the bulge x(D − x)/2R in its
 * heights, so every model takes it.
 *
 * @param radius R in metres; infinite for a flat earth
 */
public record Earth(double radius) implements Air {
    /** No curvature and no refraction. */
    public static final Earth FLAT = new Earth(Double.POSITIVE_INFINITY);

    /** A standard atmosphere, in which the earth's radius is 4/3 of the true one. */
    public static final Earth USUAL = new Earth(8.5e6);

    /** Checks the radius. */
    public Earth {
        if (radius != Double.POSITIVE_INFINITY) {
            Require.positiveLength("the earth's radius", radius);
        }
    }

    @Override
    public double modified(double height) {
        return 1e6 * height / radius;
    }

    /** The earth's curvature goes on into the troughs. */
    @Override
    public double levelled(double height, double sigma) {
        return modified(height);
    }

    @Override
    public double top() {
        return 0;
    }

    @Override
    public String description() {
        return equals(FLAT) ? "flat earth" : "no duct, earth radius " + Text.rounded(radius / 1000, 4) + " km";
    }
}
