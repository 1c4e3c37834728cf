package io.github.crestline.sea;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.math.Seeds;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Surface;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;

/**
 * A spectrum cut at a shortest wave, and the Gaussian surfaces drawn from it. The waves run along the path, unless they
 * are given a {@linkplain #from direction}.
 *
 * <p>A surface is a sum of independent stretches, each drawn by FFT and faded into the next by windows whose squares
 * add to 1. So it never repeats, and a longer one begins with the same waves. Each stretch is drawn from its longest
 * wave down, so a shorter cut keeps the same long waves. Immutable and thread-safe.
 */
public final class Waves {
    /** In metres: the usual cut, unless that is above a tenth of the peak's wavelength. */
    private static final double USUAL_SHORTEST = 2;

    /** At this many points to a wave, a surface is within 5e-6 of that wave's amplitude. */
    private static final int POINTS_PER_WAVE = 8;

    /** A stretch holds this many of the longest waves, so that its window blurs their spectrum by about 6% in K. */
    private static final int WAVES_PER_STRETCH = 16;

    /** The longest waves are those beyond which lies this share of the variance. */
    private static final double LONG_SHARE = 0.02;

    private static final double LONGEST_STRETCH = 32_768;

    /** Waves that cross the path have no longest, so they lengthen a stretch only up to this many points. */
    private static final int MOST_ADDED_POINTS = 1 << 16;

    private final Spectrum spectrum;
    private final Optional<WaveDirection> direction;

    /** The spectrum of the surface along the path. */
    private final Spectrum along;

    private final double shortest;
    private final double stretch;
    private final double step;
    private final Map<Double, Double> moments = new ConcurrentHashMap<>();

    /** The standard deviation of each wave's two parts, by how many times it fits in a stretch. */
    private final double[] amplitudes;

    /** The window, and its first two derivatives, at each point of a stretch. */
    private final double[][] window;

    /** Cuts the spectrum at the lesser of 2 m and a tenth of the peak's wavelength. */
    public Waves(Spectrum spectrum) {
        this(
                spectrum,
                spectrum.waveHeight() == 0 ? USUAL_SHORTEST : Math.min(USUAL_SHORTEST, spectrum.peakWavelength() / 10));
    }

    /** Cuts the spectrum at a wave this many metres long. Without a cut, the slope's variance would be infinite. */
    public Waves(Spectrum spectrum, double shortestWave) {
        this(spectrum, shortestWave, Optional.empty());
    }

    private Waves(Spectrum spectrum, double shortestWave, Optional<WaveDirection> direction) {
        this.spectrum = spectrum;
        this.direction = direction;
        shortest = Require.positiveLength("the shortest wave", shortestWave);
        if (spectrum.waveHeight() > 0 && shortest >= spectrum.peakWavelength()) {
            throw new InvalidInputException("a shortest wave of " + Text.number(shortest)
                    + " m would cut off the sea's peak, at " + Text.rounded(spectrum.peakWavelength(), 3) + " m");
        }
        step = Math.scalb(1.0, Math.getExponent(shortest / POINTS_PER_WAVE));
        along = direction.isPresent() && spectrum.waveHeight() > 0
                ? direction.get().along(spectrum, shortestWave)
                : spectrum;
        stretch = Math.max(stretchFor(spectrum), Math.min(stretchFor(along), MOST_ADDED_POINTS * step));
        Limit.SURFACE_POINTS.check(stretch / step);
        amplitudes = new double[(int) (stretch / shortest + 0.5) + 1];
        for (int m = 1; m < amplitudes.length; m++) {
            double lowest = m == 1 ? 0 : Spectrum.frequency(stretch / (m - 0.5));
            double highest = Spectrum.frequency(Math.max(shortest, stretch / (m + 0.5)));
            amplitudes[m] = Math.sqrt(along.integral(lowest, highest, frequency -> 1));
        }
        window = window((int) (stretch / step), stretch);
    }

    /** The same waves, running in a direction and with a spread. Their height does not change. */
    public Waves from(WaveDirection newDirection) {
        return new Waves(spectrum, shortest, Optional.of(newDirection));
    }

    /** Their direction, or nothing if they are endless ridges that run along the path. */
    public Optional<WaveDirection> direction() {
        return direction;
    }

    Waves cutAt(double shortestWave) {
        return new Waves(spectrum, shortestWave, direction);
    }

    /** The spectrum before it is cut, whatever the direction. */
    public Spectrum spectrum() {
        return spectrum;
    }

    /** The length of the shortest wave, in metres. */
    public double shortestWave() {
        return shortest;
    }

    /**
     * ∫ S(K)·Kᵖ dK along the path, up to the cut. The powers 0, 2 and 4 give the variances of height, slope and
     * curvature.
     */
    public double moment(double power) {
        DoubleUnaryOperator weight = frequency -> Math.pow(2 * Math.PI / Spectrum.wavelength(1 / frequency), power);
        return moments.computeIfAbsent(power, unused -> along.integral(0, Spectrum.frequency(shortest), weight));
    }

    /** 3σ, in metres. The water is higher at one moment in 740, so an antenna must be above it. */
    public double reach() {
        return 0.75 * spectrum.waveHeight();
    }

    /** The distance in metres between the points of a surface. */
    public double step() {
        return step;
    }

    /** Surface n of a seed, from x = 0 to at least the given length, about a mean level of 0. */
    public Surface surface(long seed, long n, double length) {
        Limit.SEA_LENGTH.check(Require.positiveLength("the distance", length));
        if (spectrum.waveHeight() == 0) {
            return Surface.flat(length);
        }
        Limit.SURFACE_POINTS.check(Math.ceil(length / step) + 1);
        double[] x = Indexed.values((int) Math.ceil(length / step) + 1, point -> point * step);
        double[][] sums = new double[3][x.length];
        int half = window[0].length / 2;
        for (int number = 0; (number - 1) * half < x.length; number++) {
            double[][] drawn = stretch(Seeds.generator(seed, n, number));
            int start = (number - 1) * half;
            for (int i = Math.max(0, -start); i < Math.min(2 * half, x.length - start); i++) {
                sums[0][start + i] += window[0][i] * drawn[0][i];
                sums[1][start + i] += window[0][i] * drawn[1][i] + window[1][i] * drawn[0][i];
                sums[2][start + i] +=
                        window[0][i] * drawn[2][i] + 2 * window[1][i] * drawn[1][i] + window[2][i] * drawn[0][i];
            }
        }
        return Surface.of(x, sums[0], sums[1], sums[2]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Waves that
                && spectrum.equals(that.spectrum)
                && shortest == that.shortest
                && direction.equals(that.direction);
    }

    @Override
    public int hashCode() {
        return Objects.hash(spectrum, shortest, direction);
    }

    /** The height, slope and curvature of one periodic stretch. One transform gives the first two as its two parts. */
    private double[][] stretch(UniformRandomProvider random) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        int points = window[0].length;
        double[][] heightAndSlope = new double[2][points];
        double[][] curvature = new double[2][points];
        for (int m = 1; m < amplitudes.length; m++) {
            double wavenumber = 2 * Math.PI * m / stretch;
            double re = amplitudes[m] * normal.sample();
            double im = amplitudes[m] * normal.sample();
            heightAndSlope[0][m] = re * (1 + wavenumber) / 2;
            heightAndSlope[1][m] = im * (1 + wavenumber) / 2;
            heightAndSlope[0][points - m] = re * (1 - wavenumber) / 2;
            heightAndSlope[1][points - m] = -im * (1 - wavenumber) / 2;
            curvature[0][m] = -wavenumber * wavenumber * re;
            curvature[1][m] = -wavenumber * wavenumber * im;
        }
        FastFourierTransformer.transformInPlace(heightAndSlope, DftNormalization.STANDARD, TransformType.FORWARD);
        FastFourierTransformer.transformInPlace(curvature, DftNormalization.STANDARD, TransformType.FORWARD);
        return new double[][] {heightAndSlope[0], heightAndSlope[1], curvature[0]};
    }

    /** sin(π/2·sin²(πx/L)), whose square and that of its neighbour half a stretch away add to 1. */
    private static double[][] window(int points, double length) {
        double[][] window = new double[3][points];
        for (int i = 0; i < points; i++) {
            double turn = 2 * Math.PI * i / points;
            double angle = Math.PI / 4 * (1 - Math.cos(turn));
            double rate = Math.PI * Math.PI / (2 * length) * Math.sin(turn);
            window[0][i] = Math.sin(angle);
            window[1][i] = rate * Math.cos(angle);
            window[2][i] = Math.pow(Math.PI, 3) / (length * length) * Math.cos(turn) * Math.cos(angle)
                    - rate * rate * Math.sin(angle);
        }
        return window;
    }

    private double stretchFor(Spectrum waves) {
        double longest = spectrum.waveHeight() == 0 ? USUAL_SHORTEST : spectrum.peakWavelength();
        double share = LONG_SHARE * Math.pow(spectrum.waveHeight() / 4, 2);
        while (longest < LONGEST_STRETCH && waves.integral(0, Spectrum.frequency(longest), frequency -> 1) > share) {
            longest *= 1.1;
        }
        return Math.min(LONGEST_STRETCH, Math.scalb(2.0, Math.getExponent(WAVES_PER_STRETCH * longest)));
    }
}
