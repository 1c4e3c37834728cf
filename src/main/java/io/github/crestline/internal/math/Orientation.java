package io.github.crestline.internal.math;

import java.math.BigDecimal;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/** Decides without rounding on which side of a line a point lies. */
public final class Orientation {
    /** Shewchuk's bound on the rounding of this determinant is (3 + 16ε)ε, with ε = 2⁻⁵³. */
    private static final double RELATIVE_ROUNDING = 0x1p-51;

    /** Double-double products and sums are good to 4·2⁻¹⁰⁶, while their low parts do not underflow. */
    private static final double DOUBLE_DOUBLE_ROUNDING = 0x1p-100;

    private static final double DOUBLE_DOUBLE_UNDERFLOW = 0x1p-900;

    private Orientation() {}

    /**
     * The turn made in going from a through b to c: +1 if c is above the line ab, −1 if below, 0 if on it. The points
     * are in order of x.
     */
    public static int turn(double ax, double ay, double bx, double by, double cx, double cy) {
        double left = (bx - ax) * (cy - ay);
        double right = (by - ay) * (cx - ax);
        // MIN_NORMAL covers products that underflow, to which the relative bound does not apply.
        if (Math.abs(left - right) > RELATIVE_ROUNDING * (Math.abs(left) + Math.abs(right)) + Double.MIN_NORMAL) {
            return left > right ? 1 : -1;
        }
        if (ay == by && by == cy) {
            return 0; // a calm sea, too common for the slow road
        }
        return nearTie(ax, ay, bx, by, cx, cy, Math.abs(left) + Math.abs(right));
    }

    /** A densely sampled slope is thousands of near-ties, and twice the precision settles nearly all of them. */
    private static int nearTie(double ax, double ay, double bx, double by, double cx, double cy, double size) {
        DD[] sides = {DD.ofDifference(bx, ax), DD.ofDifference(cy, ay), DD.ofDifference(by, ay), DD.ofDifference(cx, ax)
        };
        double finer = sides[0].multiply(sides[1])
                .subtract(sides[2].multiply(sides[3]))
                .doubleValue();
        boolean productsAreExact = Arrays.stream(sides).allMatch(side -> side.lo() == 0);
        if (size > DOUBLE_DOUBLE_UNDERFLOW && (productsAreExact || Math.abs(finer) > DOUBLE_DOUBLE_ROUNDING * size)) {
            return (int) Math.signum(finer);
        }
        return difference(bx, ax)
                .multiply(difference(cy, ay))
                .compareTo(difference(by, ay).multiply(difference(cx, ax)));
    }

    private static BigDecimal difference(double to, double from) {
        return new BigDecimal(to).subtract(new BigDecimal(from));
    }
}
