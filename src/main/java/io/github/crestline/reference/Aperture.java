package io.github.crestline.reference;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * One antenna as the solver takes it. A beam is a factor on the first or last link, while that is well beyond its near
 * field. Nearer, the kernel oscillates on the turned contour, so the beam is summed from point sources instead.
 *
 * @param nearField b for the link's factor, or 0 for point sources
 * @param offsets the heights of the sources above the antenna
 */
record Aperture(double nearField, List<Double> offsets, List<Double> weights) {
    /**
     * From this many near fields on, the beam turns the kernel's exponent by under 15°, and the panels still fit it.
     */
    private static final double FAR_ENOUGH = 4;

    /** Of an antenna at x, whose heights lie between two values. */
    static Aperture at(double x, double lowest, double highest, RadioPath path, double cutoff) {
        double nearField = path.beam().nearField(path.wavelength());
        Screens screens = path.screens();
        double nearest = screens.count() == 0
                ? Double.POSITIVE_INFINITY
                : Math.abs(screens.x(x == 0 ? 0 : screens.count() - 1) - x);
        if (nearest >= FAR_ENOUGH * nearField) {
            return new Aperture(nearField, List.of(0.0), List.of(1.0));
        }
        double waist = path.beam().waist(path.wavelength());
        double reach = waist * Math.sqrt(cutoff);
        double steepest = IntStream.range(0, screens.count())
                .mapToDouble(m -> (Math.max(highest - screens.height(m), screens.height(m) - lowest) + reach)
                        / Math.abs(screens.x(m) - x))
                .reduce(2 * path.beam().width(), Math::max);
        // The trapezoid rule is exact once its step resolves the steepest ray, widened by the Gaussian's own spectrum.
        double step = 1 / (steepest / path.wavelength() + reach / (Math.PI * waist * waist));
        if (reach / step > (double) Limit.HEIGHTS.most() / 2) {
            double degrees =
                    Math.ceil(Math.toDegrees(path.beam().width()) * Math.sqrt(FAR_ENOUGH * nearField / nearest));
            throw new InvalidInputException("a screen stands within an antenna's aperture, "
                    + Text.rounded(2 * waist, 2) + " m tall for this beam; "
                    + (degrees <= 90
                            ? "widen the beam to " + Text.number(degrees) + " degrees or more"
                            : "use no beam"));
        }
        List<Double> offsets = IntStream.rangeClosed(-(int) (reach / step), (int) (reach / step))
                .mapToObj(n -> n * step)
                .toList();
        UnaryOperator<Double> weight =
                offset -> step * Math.exp(-Math.pow(offset / waist, 2)) / (Math.sqrt(Math.PI) * waist);
        return new Aperture(0, offsets, offsets.stream().map(weight).toList());
    }

    int size() {
        return offsets.size();
    }
}
