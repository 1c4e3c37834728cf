package io.github.crestline.sea;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.jspecify.annotations.Nullable;

/**
 * The one-sided spectrum S(f) of a sea's height, in m²/Hz, so that its integral m₀ is the variance. The water is deep,
 * and a wave of frequency f has the wavenumber K = (2πf)²/g. Immutable.
 */
public final class Spectrum {
    /** g, in m/s². */
    public static final double GRAVITY = 9.81;

    /** A sea with no waves. */
    public static final Spectrum FLAT = new Spectrum(frequency -> 0, new double[] {1}, 0, 0);

    /** The Hs at which WMO's sea states 0 to 8 end, in metres. */
    private static final double[] SEA_STATE_ENDS = {0, 0.1, 0.5, 1.25, 2.5, 4, 6, 9, 14};

    /** Hs over the peak's wavelength. The highest waves of a steeper sea would pass Stokes's limit of 1/7. */
    private static final double STEEPEST = 0.1;

    private static final double LOWEST_WAVES = 1e-4;
    private static final double HIGHEST_WAVES = 30;
    private static final double LONGEST_PERIOD = 40;

    /** Over a step of this ratio in f, three Gauss points integrate even the sharpest peak to 1e-9. */
    private static final double STEP = 1.02;

    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(3);

    /** In peak frequencies. Below the first, JONSWAP is under 1e-60 of its peak; above the second lies 1e-8 of m₀. */
    private static final double LOWEST = 0.3;

    private static final double HIGHEST = 100;

    private final DoubleUnaryOperator density;

    /** The frequencies at which the density has a jump or a kink. It is zero below the first. */
    private final double[] breaks;

    private final double waveHeight;
    private final double peakPeriod;

    /** The numbers that this was made from, by which two spectra are equal. */
    private final double[][] given;

    private Spectrum(
            DoubleUnaryOperator density, double[] breaks, double waveHeight, double peakPeriod, double[]... given) {
        this.given = given;
        this.density = density;
        this.breaks = breaks;
        this.waveHeight = waveHeight;
        this.peakPeriod = peakPeriod;
    }

    /** The fully developed sea of a wind in m/s at 10 m: Pierson–Moskowitz, with Hs = 0.22·U²/g and Tp = 0.75·U. */
    public static Spectrum ofWind(double speed) {
        Require.between("the wind in m/s", speed, 0, 36);
        double waveHeight = 0.22 * speed * speed / GRAVITY;
        return waveHeight < LOWEST_WAVES ? FLAT : jonswap(waveHeight, 0.75 * speed, 1);
    }

    /** The middle of WMO's range of Hs for a sea state from 0 to 8. State 0 is flat. */
    public static Spectrum ofSeaState(int state) {
        if (state < 0 || state >= SEA_STATE_ENDS.length) {
            throw new InvalidInputException(
                    "the sea state must be from 0 to 8, not " + state + "; above that, give the wave height");
        }
        return state == 0 ? FLAT : ofWaveHeight((SEA_STATE_ENDS[state - 1] + SEA_STATE_ENDS[state]) / 2);
    }

    /** A sea of significant height Hs in metres, with Tp = 5·√Hs. */
    public static Spectrum ofWaveHeight(double waveHeight) {
        return waveHeight == 0 ? FLAT : jonswap(waveHeight, usualPeakPeriod(waveHeight));
    }

    /** Tp = 5·√Hs, in seconds: about that of a fully developed sea. */
    public static double usualPeakPeriod(double waveHeight) {
        return 5 * Math.sqrt(Require.notNegative("the wave height", waveHeight));
    }

    /** JONSWAP with the peakedness of IEC 62600-2, which falls from 5 to 1 as Tp/√Hs rises from 3.6 to 5. */
    public static Spectrum jonswap(double waveHeight, double peakPeriod) {
        double peakedness = Math.exp(5.75 - 1.15 * peakPeriod / Math.sqrt(waveHeight));
        return jonswap(waveHeight, peakPeriod, peakedness > 1 ? Math.min(5, peakedness) : 1);
    }

    /**
     * JONSWAP, normalised by its integral, with Hs in metres and Tp in seconds. A peakedness γ of 1 is
     * Pierson–Moskowitz.
     */
    public static Spectrum jonswap(double waveHeight, double peakPeriod, double peakedness) {
        if (waveHeight == 0) {
            return FLAT;
        }
        requirePossible(waveHeight, peakPeriod, "lengthen the period, or lower the height");
        Require.between("the peakedness", peakedness, 1, 20);
        DoubleUnaryOperator shape = frequency -> {
            double ratio = frequency * peakPeriod;
            double off = (ratio - 1) / (ratio <= 1 ? 0.07 : 0.09);
            return Math.exp(-1.25 / Math.pow(ratio, 4))
                    * Math.pow(peakedness, Math.exp(-off * off / 2))
                    / Math.pow(ratio, 5);
        };
        double[] breaks = {LOWEST / peakPeriod, 1 / peakPeriod};
        double area = new Spectrum(shape, breaks, 0, 0).integral(0, HIGHEST / peakPeriod, frequency -> 1);
        double scale = waveHeight * waveHeight / 16 / area;
        double[] given = {waveHeight, peakPeriod, peakedness};
        return new Spectrum(frequency -> scale * shape.applyAsDouble(frequency), breaks, waveHeight, peakPeriod, given);
    }

    /**
     * A measured spectrum, at ascending frequencies in Hz. Each density holds halfway to its neighbours. Buoys miss the
     * short waves, so above the last bin an f⁻⁵ tail is added, fitted over the top third of the frequencies.
     */
    public static Spectrum measured(double[] frequencies, double[] densities) {
        Bins bins = new Bins(frequencies, densities);
        if (bins.waveHeight == 0) {
            return FLAT;
        }
        if (bins.peak < 1 / LONGEST_PERIOD) {
            throw new InvalidInputException("the spectrum peaks at " + Text.rounded(bins.peak, 4) + " Hz, which is a"
                    + " mean level, a tide or a drift, and no wave. Remove the bins below "
                    + Text.number(1 / LONGEST_PERIOD) + " Hz");
        }
        double period = 1 / bins.peak;
        requirePossible(
                bins.waveHeight, period, "check that the frequencies are in Hz, not rad/s, and the densities in m²/Hz");
        return new Spectrum(bins::density, bins.edges, bins.waveHeight, period, frequencies.clone(), densities.clone());
    }

    /** The spectrum that has these variances below these frequencies. What lies below the first joins the first bin. */
    static Spectrum ofVariances(double[] edges, double[] variances) {
        double[] below = variances.clone();
        below[0] = 0;
        UnivariateFunction density =
                new LinearInterpolator().interpolate(edges, below).derivative();
        DoubleUnaryOperator cut = frequency -> frequency < edges[edges.length - 1] ? density.value(frequency) : 0;
        return new Spectrum(cut, edges, 4 * Math.sqrt(below[below.length - 1]), 0);
    }

    /** S(f), at a frequency in Hz. */
    public double density(double frequency) {
        return frequency < breaks[0] ? 0 : density.applyAsDouble(frequency);
    }

    /** Hs = 4·√m₀ in metres, as it was given or measured: with neither a fitted tail nor a cut. */
    public double waveHeight() {
        return waveHeight;
    }

    /** The Hs in metres of the waves below a frequency in Hz, with any fitted tail. */
    public double waveHeightBelow(double frequency) {
        return 4 * Math.sqrt(integral(0, frequency, any -> 1));
    }

    /** Tp in seconds, or 0 for a flat sea. */
    public double peakPeriod() {
        return peakPeriod;
    }

    /** The length in metres of a wave of period Tp. */
    public double peakWavelength() {
        return wavelength(peakPeriod);
    }

    /** The frequency in Hz of a wave this many metres long. */
    public static double frequency(double wavelength) {
        return Math.sqrt(GRAVITY / (2 * Math.PI * wavelength));
    }

    /** The length in metres of a wave whose period is this many seconds. */
    static double wavelength(double period) {
        return GRAVITY * period * period / (2 * Math.PI);
    }

    /** ∫ S(f)·weight(f) df between two frequencies. */
    double integral(double from, double to, DoubleUnaryOperator weight) {
        double sum = 0;
        double left = Math.max(from, breaks[0]);
        while (left < to) {
            int found = Arrays.binarySearch(breaks, left);
            int next = found >= 0 ? found + 1 : -found - 1;
            double right = Math.min(Math.min(to, left * STEP), next < breaks.length ? breaks[next] : to);
            for (int n = 0; n < GAUSS.getNumberOfPoints(); n++) {
                double frequency = (left + right + (right - left) * GAUSS.getPoint(n)) / 2;
                double width = (right - left) / 2 * GAUSS.getWeight(n);
                sum += width * density.applyAsDouble(frequency) * weight.applyAsDouble(frequency);
            }
            left = right;
        }
        return sum;
    }

    private static void requirePossible(double waveHeight, double peakPeriod, String advice) {
        Require.between("the wave height in metres", waveHeight, LOWEST_WAVES, HIGHEST_WAVES);
        if (!(peakPeriod > 0 && peakPeriod <= LONGEST_PERIOD)) {
            throw new InvalidInputException("the peak period must be above 0 and at most " + Text.number(LONGEST_PERIOD)
                    + " s, not " + Text.rounded(peakPeriod, 4));
        }
        if (waveHeight > STEEPEST * wavelength(peakPeriod)) {
            throw new InvalidInputException("waves " + Text.rounded(waveHeight, 3) + " m high with a period of "
                    + Text.rounded(peakPeriod, 3) + " s are " + Text.rounded(wavelength(peakPeriod), 3)
                    + " m long, too steep to exist; " + advice);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Spectrum that && Arrays.deepEquals(given, that.given);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(given);
    }

    @Override
    public String toString() {
        return "Spectrum[Hs = " + Text.rounded(waveHeight, 4) + " m, Tp = " + Text.rounded(peakPeriod, 4) + " s]";
    }
}
