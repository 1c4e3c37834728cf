package io.github.crestline.sea;

import io.github.crestline.input.Require;
import io.github.crestline.internal.math.Indexed;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.util.MathArrays;

/**
 * Where a sea's waves go. Their energy is spread as cos^2s((θ − θ₀)/2), where s = 2/σ² − 1.
 *
 * @param degrees θ₀, the angle between the waves and the path: 0 along it, and 90 across it
 * @param spreadDegrees σ, from 5 to 80
 */
public record WaveDirection(double degrees, double spreadDegrees) {
    /** The spread of an ordinary wind sea. */
    public static final double USUAL_SPREAD = 30;

    /** Over a right angle. The narrowest spread then has 40 in each σ. */
    private static final int ANGLES = 720;

    /** The ratio of one frequency of the result to the last. */
    private static final double STEP = 1.02;

    /** Checks the angles. */
    public WaveDirection {
        Require.between("the waves' direction in degrees", degrees, -360, 360);
        Require.between("the waves' spread in degrees", spreadDegrees, 5, 80);
    }

    /**
     * The spectrum of the sea's section along the path, after it is cut at its shortest wave. A wave of wavenumber K
     * appears there with K·|cos θ|, and so with √|cos θ| times its frequency.
     */
    Spectrum along(Spectrum sea, double shortestWave) {
        double cut = Spectrum.frequency(shortestWave);
        int count = (int) (Math.log(100 * cut * sea.peakPeriod()) / Math.log(STEP));
        double[] edges = Indexed.values(count + 1, n -> cut * Math.pow(STEP, n - count));
        double[] whole = new double[edges.length];
        for (int n = 1; n <= count; n++) {
            whole[n] = whole[n - 1] + sea.integral(edges[n - 1], edges[n], any -> 1);
        }
        UnivariateFunction below = new LinearInterpolator().interpolate(edges, whole);
        double[] angles = Indexed.values(ANGLES, n -> Math.PI / 2 * (n + 0.5) / ANGLES);
        double[] shares = MathArrays.normalizeArray(
                Arrays.stream(angles).map(this::weight).toArray(), 1);
        double[] slowing =
                Arrays.stream(angles).map(angle -> Math.sqrt(Math.cos(angle))).toArray();
        DoubleUnaryOperator variance = edge -> IntStream.range(0, ANGLES)
                .mapToDouble(n -> shares[n] * below.value(Math.min(edges[count], edge / slowing[n])))
                .sum();
        return Spectrum.ofVariances(edges, Arrays.stream(edges).map(variance).toArray());
    }

    /** Of the four directions that have this |cos θ|. */
    private double weight(double angle) {
        double power = 4 / Math.pow(Math.toRadians(spreadDegrees), 2) - 2;
        return DoubleStream.of(angle, -angle, Math.PI - angle, Math.PI + angle)
                .map(each -> Math.pow(Math.abs(Math.cos((each - Math.toRadians(degrees)) / 2)), power))
                .sum();
    }
}
