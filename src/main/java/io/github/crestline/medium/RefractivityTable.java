package io.github.crestline.medium;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Any profile of M. It is linear between its points, and goes on at the slope of {@link Earth#USUAL} above them.
 *
 * @param heights in metres, ascending from 0
 * @param values M at each height, in M-units
 */
public record RefractivityTable(List<Double> heights, List<Double> values) implements Air {
    /** Copies and checks the points. */
    public RefractivityTable {
        heights = List.copyOf(heights);
        values = List.copyOf(values);
        if (heights.size() != values.size() || heights.isEmpty() || heights.get(0) != 0) {
            throw new InvalidInputException("a profile needs one value of M for each height, starting at 0 m");
        }
        for (int n = 0; n < heights.size(); n++) {
            Require.between("a profile's height in metres", heights.get(n), 0, 1e5);
            Require.between("a value of M", values.get(n), -1e5, 1e5);
            if (n > 0 && heights.get(n) <= heights.get(n - 1)) {
                throw new InvalidInputException("a profile's heights must ascend");
            }
        }
    }

    @Override
    public double modified(double height) {
        int found = Collections.binarySearch(heights, height);
        int below = Math.max(0, found >= 0 ? found : -found - 2);
        double slope = below + 1 == heights.size()
                ? Earth.USUAL.modified(1)
                : (values.get(below + 1) - values.get(below)) / (heights.get(below + 1) - heights.get(below));
        return values.get(below) - values.get(0) + slope * (height - heights.get(below));
    }

    /** This profile with an evaporation duct under it. */
    public JoinedAir over(Air duct) {
        return new JoinedAir(this, duct);
    }

    @Override
    public double top() {
        return heights.get(heights.size() - 1);
    }

    @Override
    public DoubleStream corners() {
        return heights.stream().mapToDouble(Double::doubleValue);
    }

    @Override
    public boolean hasLayers() {
        return true;
    }

    /** A fall to a higher point is a surface duct, or a sounding that is too coarse to tell. */
    @Override
    public boolean hasEvaporationDuct() {
        return Air.super.hasEvaporationDuct() && heights.get(1) <= Weather.HIGHEST_DUCT;
    }

    @Override
    public String description() {
        return "refractivity profile from a file";
    }
}
