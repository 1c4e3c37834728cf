package io.github.crestline.limits;

import io.github.crestline.input.Require;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.math.Seeds;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The kinds of row on which models of knife edges are compared. Every row has λ = 1 cm and a mean gap of about 50 m.
 * That loses nothing, because in the Fresnel approximation W stays the same when heights are scaled by √(λd).
 */
public enum RowFamily {
    /** Level crests, with one gap between each crest or antenna and the next. This is the paper's calm sea. */
    EVEN,

    /** Level crests, each moved along the path by a Gaussian amount whose rms is up to 0.3 of a gap. */
    JITTERED,

    /** Level crests at random places. */
    SCATTERED,

    /** Level crests, of which some neighbours stand 2 to 8 times as close as the rest. */
    GROUPED,

    /** Level and even crests that cover only a tenth to a half of the path. */
    PATCH,

    /** Even crests with Gaussian heights, whose rms is 0.02 to 1.7 times √(λd). This is the paper's rough sea. */
    ROUGH,

    /** Crests that are both rough and jittered. */
    ROUGH_JITTERED,

    /** Even crests on an earth whose bulge is up to half as high as the lower antenna is above their mean. */
    CURVED;

    private static final double WAVELENGTH = 0.01;
    private static final double SPACING = 50;

    /**
     * One row of this family, which is the same on every machine. Its lengths are whole tenths of a millimetre.
     *
     * @param angle the least that {@link Asymptotics#angleOverBoundary} may give
     * @param heightRatio the receiver's height over the transmitter's, both above the mean of the tops
     * @param seed chooses all that is random in the family
     */
    public RadioPath path(int crests, double angle, double heightRatio, long seed) {
        Require.between("the number of crests", crests, 1, 100_000);
        Require.between("the angle over the boundary", angle, 1e-3, 1e3);
        Require.between("the ratio of the heights", heightRatio, 1e-3, 1e3);
        UniformRandomProvider random = Seeds.generator(seed);
        double distance = Math.rint((crests + 1) * SPACING * (this == PATCH ? Seeds.logUniform(random, 2, 10) : 1));
        double[] x = Arrays.stream(positions(crests, distance, random))
                .map(place -> rounded(Math.max(1, Math.min(distance - 1, place))))
                .toArray();
        RadioPath level = new RadioPath(WAVELENGTH, distance, 1, 1, Screens.of(x, new double[crests]));
        double lower = angle / Asymptotics.angleOverBoundary(level);
        Screens screens = Screens.of(x, tops(x, distance, lower, random));
        return level.withScreens(screens)
                .withHeights(
                        roundedUp(screens.meanLevel() + lower * Math.max(1, 1 / heightRatio)),
                        roundedUp(screens.meanLevel() + lower * Math.max(1, heightRatio)));
    }

    /** The name in tables. */
    @Override
    public String toString() {
        return Text.hyphenated(this);
    }

    private double[] positions(int crests, double distance, UniformRandomProvider random) {
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double jitter = this == JITTERED || this == ROUGH_JITTERED ? random.nextDouble(0.3) * SPACING : 0;
        double first = this == PATCH ? SPACING + random.nextDouble(distance - (crests + 1) * SPACING) : SPACING;
        double[] x = Indexed.values(
                crests,
                m -> this == SCATTERED ? random.nextDouble(distance) : first + m * SPACING + jitter * normal.sample());
        if (this == GROUPED) {
            int close = random.nextInt(crests / 5, 1 + 2 * crests / 3);
            int before = random.nextInt(crests - close);
            double saved = 1 - 1 / random.nextDouble(2, 8);
            double gap = distance / (crests + 1 - close * saved);
            Arrays.setAll(x, m -> gap * (m + 1 - saved * Math.max(0, Math.min(close, m - before))));
        }
        return x;
    }

    private double[] tops(double[] x, double distance, double lowerAntenna, UniformRandomProvider random) {
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double sigma = this == ROUGH || this == ROUGH_JITTERED
                ? Seeds.logUniform(random, 0.02, 1.7) * Math.sqrt(WAVELENGTH * SPACING)
                : 0;
        double bulge = this == CURVED ? random.nextDouble(0.5) * lowerAntenna : 0;
        return Arrays.stream(x)
                .map(place -> rounded(sigma * normal.sample() + 4 * bulge * place / distance * (1 - place / distance)))
                .toArray();
    }

    /** Adding zero clears the sign of a negative zero. */
    private static double rounded(double length) {
        return Math.rint(1e4 * length) / 1e4 + 0.0;
    }

    private static double roundedUp(double length) {
        return Math.ceil(1e4 * length) / 1e4;
    }
}
