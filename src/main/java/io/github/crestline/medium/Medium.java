package io.github.crestline.medium;

import io.github.crestline.input.InvalidInputException;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** What the air and the water of a path are, and the polarisation in which the radio meets them. */
public record Medium(Air air, Polarisation polarisation, Water water) {
    /** A flat earth with no refraction, in horizontal polarisation. A path has this unless it is given another. */
    public static final Medium FLAT = of(Earth.FLAT);

    /** This air over sea water at 20 °C, in horizontal polarisation. */
    public static Medium of(Air air) {
        return new Medium(air, Polarisation.HORIZONTAL, SeaWater.USUAL);
    }

    /** The same water under other air. */
    public Medium with(Air newAir) {
        return new Medium(newAir, polarisation, water);
    }

    /** The same air and water in another polarisation. */
    public Medium with(Polarisation newPolarisation) {
        return new Medium(air, newPolarisation, water);
    }

    /** The same air over other water. */
    public Medium with(Water newWater) {
        return new Medium(air, polarisation, newWater);
    }

    /** Whether the air has a profile of refractivity, such as a duct, which no bulge of the earth can stand for. */
    public boolean hasProfile() {
        return !(air instanceof Earth);
    }

    /** Whether the polarisation is vertical. */
    public boolean isVertical() {
        return polarisation == Polarisation.VERTICAL;
    }

    /** The radius of the bulge in a path's heights. It is infinite for a profile, which holds the curvature itself. */
    public double earthRadius() {
        return air.radius();
    }

    /** The same radius, or nothing if there is no bulge. */
    public OptionalDouble finiteRadius() {
        return DoubleStream.of(earthRadius()).filter(Double::isFinite).findFirst();
    }

    /** This medium with the bulge of another earth, or with none. A profile stays, and refuses a radius. */
    public Medium over(OptionalDouble radius) {
        if (hasProfile() && radius.isPresent()) {
            throw new InvalidInputException(
                    "a refractivity profile holds the earth's curvature, so it takes no radius");
        }
        return hasProfile() ? this : with(new Earth(radius.orElse(Double.POSITIVE_INFINITY)));
    }
}
