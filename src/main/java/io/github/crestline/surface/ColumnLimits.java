package io.github.crestline.surface;

import io.github.crestline.medium.Air;
import io.github.crestline.path.RadioPath;

/** What a refractivity profile asks of the {@link Column}: how high it must reach, and how short its blocks must be. */
final class ColumnLimits {
    private ColumnLimits() {}

    /**
     * The height up to which the air must be kept: that of the antennas, or of the highest layer that can bend or
     * reflect more than ε of a wave back down within the path.
     */
    static double ceiling(RadioPath path, double antennas, double epsilon) {
        Air air = path.medium().air();
        double ceiling = antennas;
        double greatest = air.modified(Math.max(0, antennas));
        for (double z = Math.max(0, antennas) + 1; z < air.top() + 2; z++) {
            double here = air.modified(z);
            double angle = 2 * (z - antennas) / path.distance();
            double kink = 1e-6 * Math.abs(air.modified(z + 1) - 2 * here + air.modified(z - 1));
            greatest = Math.max(greatest, here);
            if (angle * angle < 8e-6 * (greatest - here)
                    || kink * path.wavelength() > 8 * Math.PI * Math.pow(angle, 3) * epsilon) {
                ceiling = z;
            }
        }
        return ceiling;
    }

    /**
     * The longest block L whose screens change W by about ε. Let ΔM be M's steepest step over the height w in which a
     * trapped wave turns by a radian. The near sum has no refraction, which costs a ray at the angle ψ a phase of
     * kψL²ΔM/8w, and a trapped wave (kLΔM)². Splitting errs by kDL²(ΔM/w)²/24, and the screens act on a steep ray as a
     * grating. An earth has the first of these alone. The weights on all four were measured.
     *
     * @param angle of the steepest ray that the sea reflects to a receiver
     */
    static double longestBlock(RadioPath path, double ceiling, double sigma, double angle, double epsilon) {
        double k = path.wavenumber();
        double width = Math.max(ceiling, 1) / 1000;
        double step = 0;
        while (2 * k * k * step * width * width < 1 && width < path.distance()) {
            width *= 1.3;
            step = 1e-6 * steepestStep(path.medium().air(), width, ceiling);
        }
        double straight = Math.sqrt(epsilon * width / (0.15 * step * Math.max(k * angle, 1 / width)));
        if (!path.medium().hasProfile()) {
            return straight;
        }
        double block = Math.min(
                Math.min(path.distance(), straight),
                Math.sqrt(epsilon / (k * step * step * (1.8 * path.distance() / (24 * width * width) + 0.7 * k))));
        while (k * step * block * grating(path.wavelength(), block, angle, sigma) > epsilon) {
            block /= 1.1;
        }
        return block;
    }

    /** The first order of the grating, over kLΔM. It fades once it needs detail of M that levelling has removed. */
    private static double grating(double wavelength, double block, double angle, double sigma) {
        double order = Math.sqrt(2 * wavelength / block);
        double turn = 2 * Math.PI / wavelength * (Math.hypot(angle, order) - angle);
        return 0.4 * Math.min(1.5, angle / order) * Math.exp(-turn * Air.levellingHeight(sigma));
    }

    /** The field vanishes at the sea, so the lowest half of the width does not count. */
    private static double steepestStep(Air air, double width, double ceiling) {
        double steepest = 0;
        for (double z = width / 2; z <= Math.max(ceiling, width); z += width / 2) {
            steepest = Math.max(steepest, Math.abs(air.modified(z + width) - air.modified(z)));
        }
        return steepest;
    }
}
