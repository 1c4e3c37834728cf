package io.github.crestline.validation.sea;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.math.Seeds;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.table.Row;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.RecordedStudy;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;

/** The surface solver's mean field on the seas that the raised mirror is fitted to, and on others that test it. */
public final class MeanFields extends RecordedStudy {
    /** The cases below this number are those of the fit. */
    public static final int FITTED = 30;

    private static final int UNSEEN = 32;
    private static final int HEIGHTS = 6;
    private static final double STEEPEST = 0.008;
    private static final long SEED = 1953;

    /** The study as it is recorded. */
    public MeanFields() {
        super("mean_fields", /* cases= */ FITTED + UNSEEN, /* seas= */ 200);
    }

    @Override
    public String parameters() {
        return "The fit has λ = 1, 3 and 10 cm, Hs = 0.3 to 2.4 m and Tp/√Hs = 4 and 6, on 4 km of flat earth. The "
                + UNSEEN
                + " unseen cases are seeded, with λ = 1 to 10 cm, Hs = 0.2 to 2.5 m, Tp/√Hs = 3.6 to 7, D = 1.5 to 10"
                + " km and beams of up to 20°. Three in four are on a curved earth, and one in four has a swell beside"
                + " its wind sea. Each case has " + HEIGHTS + " receivers up to 8 mrad, and " + seas() + " seas";
    }

    @Override
    public List<Row> rows(int number, int seas) {
        RealSea sea = sea(number);
        RadioPath radio = sea.radio();
        double highest = STEEPEST * radio.distance() - radio.txHeight();
        double[] heights = Indexed.values(
                HEIGHTS, n -> radio.rxHeight() + (0.99 * highest - radio.rxHeight()) * n / (HEIGHTS - 1));
        Row link = FieldColumns.describe(new Row().with("wavelength_m", radio.wavelength()), sea);
        return FieldColumns.rows(sea, seas, heights, link);
    }

    /** Whether a case has a swell beside its wind sea. */
    public static boolean isTwoPeaked(int number) {
        return number >= FITTED && number % 4 == 0;
    }

    /** The sea of a case, with its lowest receiver. */
    public static RealSea sea(int number) {
        if (number < FITTED) {
            double height = List.of(0.3, 0.7, 1.2, 1.8, 2.4).get(number % 5);
            Spectrum spectrum = Spectrum.jonswap(height, (number / 5 % 2 == 0 ? 4 : 6) * Math.sqrt(height));
            return new RealSea(spectrum, List.of(0.01, 0.03, 0.1).get(number / 10), 4000, 8, 4)
                    .onFlatEarth()
                    .withEquation(Equation.FRESNEL)
                    .withSeed(number);
        }
        UniformRandomProvider random = Seeds.generator(SEED, number);
        double height = random.nextDouble(0.2, 2.5);
        Spectrum spectrum = isTwoPeaked(number)
                ? twoPeaked(height, random)
                : Spectrum.jonswap(height, random.nextDouble(3.6, 7) * Math.sqrt(height));
        double wavelength = 0.01 * StrictMath.pow(10, random.nextDouble());
        double distance = 1500 * StrictMath.pow(10 / 1.5, random.nextDouble());
        double lowest = 1.2 * height + 1.5;
        double txHeight = lowest + random.nextDouble() * (0.004 * distance - lowest);
        RealSea sea = new RealSea(spectrum, wavelength, distance, txHeight, lowest)
                .withBeam(Beam.ofDegrees(Math.max(2 * StrictMath.pow(10, random.nextDouble()), 60 * wavelength)))
                .withEquation(Equation.FRESNEL)
                .withSeed(number);
        return number % 4 == 1 ? sea.onFlatEarth() : sea;
    }

    /** A wind sea, and a swell of 9 to 13 s with 30 to 70% of the variance, as a buoy would give them. */
    private static Spectrum twoPeaked(double height, UniformRandomProvider random) {
        double share = random.nextDouble(0.3, 0.7);
        Spectrum swell = Spectrum.jonswap(height * Math.sqrt(share), random.nextDouble(9, 13), 5);
        Spectrum wind = Spectrum.ofWaveHeight(height * Math.sqrt(1 - share));
        double[] frequencies = Grids.linear(0.03, 1.2, 0.005);
        DoubleUnaryOperator both = frequency -> swell.density(frequency) + wind.density(frequency);
        return Spectrum.measured(
                frequencies, Arrays.stream(frequencies).map(both).toArray());
    }
}
