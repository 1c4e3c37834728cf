package io.github.crestline.internal.math;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.simple.RandomSource;

/** Independent streams of random numbers, each fixed by a seed and its own numbers. */
public final class Seeds {
    private Seeds() {}

    /**
     * The seed is scrambled before each number is added, so that seeds 1 and 2 do not share streams one place apart.
     */
    public static UniformRandomProvider generator(long seed, long... numbers) {
        long mixed = seed;
        for (long number : numbers) {
            mixed = new SplitMix64(mixed).nextLong() + number;
        }
        return RandomSource.XO_SHI_RO_256_PP.create(mixed);
    }

    /** A random value whose logarithm is spread evenly, the same to the last bit on every JDK. */
    public static double logUniform(UniformRandomProvider random, double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }
}
