package io.github.crestline.cli.results;

import io.github.crestline.catalog.NamedModel;
import io.github.crestline.cli.options.Job;
import io.github.crestline.cli.options.RadioLink;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** What it costs to take the sea for a mirror in horizontal polarisation, where real water reflects a little less. */
public final class MirrorError {
    private static final double WORTH_A_NOTE = 0.02;

    private MirrorError() {}

    /** Gives the size of the error, if it is worth a note at any of these heights. */
    static void remarkOn(Job job, double[] rxHeights) {
        double distance = job.link().radio().distance();
        remarkOn(job, Arrays.stream(rxHeights).map(height -> of(job.link(), distance, height)));
    }

    /** The same for the cells of a picture that are in range. */
    public static void remarkOn(Job job, List<Coverage.Slice> slices, List<Double> heights) {
        DoubleStream errors = slices.stream()
                .flatMapToDouble(slice -> IntStream.range(0, heights.size())
                        .filter(slice::isInRange)
                        .mapToDouble(n -> of(job.link(), slice.range(), heights.get(n))));
        remarkOn(job, errors);
    }

    private static void remarkOn(Job job, DoubleStream errors) {
        boolean hasMirror = job.link().hasSurface()
                && !job.link().radio().medium().isVertical()
                && job.models().stream().anyMatch(NamedModel::needsSurface);
        double worst = hasMirror ? errors.max().orElse(0) : 0;
        if (worst > WORTH_A_NOTE) {
            job.remarks()
                    .note("in horizontal polarisation the sea is taken for a perfect mirror. Real water reflects less"
                            + " of a steep ray, which would move W by up to " + Text.rounded(worst, 2));
        }
    }

    /** One plus Fresnel's coefficient, times the beams' gain on the reflected ray over that on the direct one. */
    private static double of(RadioLink link, double range, double rxHeight) {
        RadioPath radio = link.radio();
        double tx = link.txAboveSea();
        double rx = link.rxAboveSea(rxHeight);
        double sine = (tx + rx) / Math.hypot(range, tx + rx);
        Complex permittivity = radio.medium().water().permittivity(radio.wavelength());
        return 2
                * sine
                / permittivity.add(sine * sine - 1).sqrt().add(sine).abs()
                * link.gainOnReflection(radio.beam(), range, rxHeight);
    }
}
