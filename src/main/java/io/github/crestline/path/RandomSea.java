package io.github.crestline.path;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.math.Seeds;
import io.github.crestline.medium.Medium;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The paper's sea, eqs. (9) and (10): each crest of a calm path moves up and along by independent Gaussian amounts.
 *
 * <p>A realisation depends on the seed and its own number alone, and draws the same normal deviates whatever σ is.
 * Crests that jitter carries past each other are put back in order. One carried off the path is dropped.
 *
 * @param calm the path with every crest at its mean place
 * @param sigma σ, the standard deviation of a crest's height, in metres
 * @param jitter q·d, the standard deviation of a crest's position, in metres
 * @param seed any number
 * @param medium that each realisation is put {@linkplain RadioPath#in in}, in place of the calm path's own
 */
public record RandomSea(RadioPath calm, double sigma, double jitter, long seed, Medium medium) implements SeaSource {
    /** Checks the numbers, and refuses a path with a surface, which these seas would drop. */
    public RandomSea {
        Require.notNegative("sigma", sigma);
        Require.notNegative("the jitter", jitter);
        if (calm.surface().isPresent()) {
            throw new InvalidInputException(
                    "a RandomSea moves screens, not a surface; use a RealSea, or path.withScreens(path.screens())");
        }
    }

    /** A sea in the calm path's own medium, whose crests vary in height alone. */
    public RandomSea(RadioPath calm, double sigma, long seed) {
        this(calm, sigma, 0, seed, calm.medium());
    }

    /** The same sea with another σ. */
    public RandomSea withSigma(double newSigma) {
        return new RandomSea(calm, newSigma, jitter, seed, medium);
    }

    /** The same sea with crests whose positions vary by this standard deviation, in metres. */
    public RandomSea withJitter(double newJitter) {
        return new RandomSea(calm, sigma, newJitter, seed, medium);
    }

    /** The same sea under antennas at other heights. */
    public RandomSea withHeights(double txHeight, double rxHeight) {
        return new RandomSea(calm.withHeights(txHeight, rxHeight), sigma, jitter, seed, medium);
    }

    /** The Rayleigh parameter Q = (h_T + h_R)·σ/(λD) of eq. (14), with heights taken from the calm sea's level. */
    public double rayleighParameter() {
        double heights = calm.txHeight() + calm.rxHeight() - 2 * calm.screens().meanLevel();
        return heights * sigma / (calm.wavelength() * calm.distance());
    }

    @Override
    public RadioPath realisation(long n) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(Seeds.generator(seed, n));
        // The bulge depends on where a crest stands, so it is taken off before the crests move.
        RadioPath flat = calm.in(Medium.FLAT);
        Screens crests = flat.screens();
        double[] x = new double[crests.count()];
        double[] heights = new double[crests.count()];
        for (int m = 0; m < x.length; m++) {
            heights[m] = crests.height(m) + sigma * normal.sample();
            x[m] = crests.x(m) + jitter * normal.sample();
        }
        return flat.withScreens(crests.movedTo(x, heights, calm.distance())).in(medium);
    }
}
