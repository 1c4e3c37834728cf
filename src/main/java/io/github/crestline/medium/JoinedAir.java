package io.github.crestline.medium;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A profile aloft with an evaporation duct under it, which a sounding is too coarse to show. M is the profile's, plus
 * the duct's departure from standard air. {@link RefractivityTable#over} gives it. Immutable.
 */
public final class JoinedAir implements Air {
    /** In metres. No duct bends M much above this. */
    private static final double DUCTS_REACH = 2000;

    private final RefractivityTable aloft;
    private final Air duct;
    private final double[] corners;

    JoinedAir(RefractivityTable aloft, Air duct) {
        this.aloft = aloft;
        this.duct = duct;
        corners = Corners.of(
                this::modified, Math.min(top(), DUCTS_REACH), DoubleStream.concat(aloft.corners(), duct.corners()));
    }

    @Override
    public double modified(double height) {
        return aloft.modified(height) + duct.modified(height) - Earth.USUAL.modified(height);
    }

    @Override
    public double top() {
        return Math.max(aloft.top(), duct.top());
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
    public boolean hasEvaporationDuct() {
        return duct.hasEvaporationDuct();
    }

    @Override
    public String description() {
        return duct.description() + " under a profile from a file";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JoinedAir that && aloft.equals(that.aloft) && duct.equals(that.duct);
    }

    @Override
    public int hashCode() {
        return Objects.hash(aloft, duct);
    }

    @Override
    public String toString() {
        return description();
    }
}
