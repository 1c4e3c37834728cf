package io.github.crestline.medium;

import io.github.crestline.gas.MoistAir;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The air over the sea by COARE 3.6, as a whole profile that depends on the air's stability. It holds up to 100 m, and
 * over the next 20 m its slope goes over to the standard one. {@link Weather#coare} gives it. Immutable.
 */
public final class CoareDuct implements Air {
    /**
     * In metres. A duct that is higher than this has no height of its own: M is still falling where the method ends.
     */
    public static final double HIGHEST = 100;

    private static final double BLEND = 20;

    /**
     * In kelvin. Very stable air would be this much warmer than the sea at the top, which is no longer a surface layer.
     */
    private static final double MOST_WARMING = 40;

    private final Weather weather;
    private final double airHeight;
    private final Coare layer;
    private final double atSea;
    private final double lastSlope;
    private final double[] corners;

    CoareDuct(Weather weather, double airHeight) {
        this.weather = weather;
        this.airHeight = Require.between("the height of the air's readings in metres", airHeight, 1, 50);
        layer = new Coare(weather, airHeight);
        double shape = layer.shape(HIGHEST);
        if (!(layer.friction > 0
                && layer.seaHumidity + layer.moisture * shape >= 0
                && Math.abs(layer.warmth * shape) < MOST_WARMING)) {
            throw new InvalidInputException("COARE has no profile for this weather: carried up to 100 m, its "
                    + (layer.length > 0 ? "very stable air" : "air")
                    + " would be impossibly dry or warm. Give a measured profile, or try some heights of duct");
        }
        atSea = refractivity(0);
        lastSlope = (inLayer(HIGHEST) - inLayer(HIGHEST - 0.1)) / 0.1;
        corners = Corners.of(this::modified, top(), DoubleStream.of(0, top()));
    }

    /** u*, in m/s. */
    public double frictionVelocity() {
        return layer.friction;
    }

    /** The Obukhov length L, in metres. It is negative in unstable air. */
    public double obukhovLength() {
        return layer.length;
    }

    @Override
    public double modified(double height) {
        double above = Math.max(0, height - HIGHEST);
        double blended = Math.min(above, BLEND);
        double standard = Earth.USUAL.modified(1);
        return inLayer(height - above)
                + standard * above
                + (lastSlope - standard) * blended * (1 - blended / (2 * BLEND));
    }

    @Override
    public double top() {
        return HIGHEST + BLEND;
    }

    @Override
    public DoubleStream corners() {
        return Arrays.stream(corners);
    }

    @Override
    public boolean hasLayers() {
        return true;
    }

    @Override
    public String description() {
        return ductHeight() > 0 && ductHeight() < HIGHEST
                ? "COARE's duct of " + Text.rounded(ductHeight(), 3) + " m"
                : "COARE's profile";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CoareDuct that && weather.equals(that.weather) && airHeight == that.airHeight;
    }

    @Override
    public int hashCode() {
        return Objects.hash(weather, airHeight);
    }

    @Override
    public String toString() {
        return description();
    }

    private double inLayer(double z) {
        return refractivity(z) - atSea + MoistAir.CURVATURE * z;
    }

    /** The pressure falls as it would in air of the temperature and humidity at that height. */
    private double refractivity(double z) {
        double shape = layer.shape(z);
        double celsius = weather.seaCelsius() + layer.warmth * shape - Coare.LAPSE_RATE * z;
        double humidity = layer.seaHumidity + layer.moisture * shape;
        double pressure =
                Coare.PRESSURE * Math.exp(-Coare.GRAVITY * z / (287.05 * (celsius + 273.15) * (1 + 0.61 * humidity)));
        return MoistAir.refractivity(celsius, pressure, humidity * pressure / (0.622 + 0.378 * humidity));
    }
}
