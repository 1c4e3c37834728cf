package io.github.crestline.grading.draw;

import io.github.crestline.internal.math.Seeds;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The random numbers of one path, which are the same on every JDK. */
public final class Dice {
    private final UniformRandomProvider random;
    private final NormalizedGaussianSampler normal;

    /** The stream that a seed and some numbers fix. */
    public Dice(long seed, long... numbers) {
        random = Seeds.generator(seed, numbers);
        normal = ZigguratSampler.NormalizedGaussian.of(random);
    }

    /** Spread evenly. */
    public double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    /** Spread evenly in the logarithm. */
    public double scale(double least, double most) {
        return Seeds.logUniform(random, least, most);
    }

    /** The same, with either sign. */
    public double signedScale(double least, double most) {
        return (chance(0.5) ? 1 : -1) * scale(least, most);
    }

    /** A whole number from the least to the most, spread evenly. */
    public int whole(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    /** A whole number from the least to the most, with the small ones more often. */
    public int count(int least, int most) {
        return (int) scale(least, most + 1);
    }

    /** Gaussian, with a deviation of 1. */
    public double gaussian() {
        return normal.sample();
    }

    /** True so often. */
    public boolean chance(double share) {
        return random.nextDouble() < share;
    }

    /** One of these. */
    public <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** The seed of another stream. */
    public long seed() {
        return random.nextLong();
    }
}
