package io.github.crestline.limits;

import io.github.crestline.grading.draw.Dice;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;

/**
 * All that makes one path of a family, so that a search can change it a little.
 *
 * @param angle over γ_b. A shadowed row is as far above the ray as a fifth of this angle would put it below
 * @param ratio of the receiver's height to the transmitter's
 */
record Recipe(KitFamily family, RowFamily row, int crests, double angle, double ratio, long seed) {

    static final double LEAST_ANGLE = 0.05;

    /** Where the kit's last step ends. */
    static final double MOST_ANGLE = 4.999;

    private static final double MOST_RATIO = 10;

    /** Any path of a family at this angle and ratio. */
    static Recipe drawn(KitFamily family, double angle, double ratio, Dice dice) {
        long seed = dice.seed();
        RowFamily row = family.rows().size() == 1 ? family.rows().get(0) : dice.oneOf(family.rows());
        return new Recipe(family, row, dice.count(family.fewestCrests(), family.mostCrests()), angle, ratio, seed);
    }

    /** Errors are largest between equal antennas, so two paths in three have them. */
    static double anyRatio(Dice dice) {
        return dice.whole(0, 2) < 2 ? 1 : dice.scale(1 / MOST_RATIO, MOST_RATIO);
    }

    RadioPath path() {
        return switch (family) {
            case EVEN, UNEVEN -> row.path(crests, angle, ratio, seed);
            case GENTLE -> sea(0.2);
            case ROUGH -> sea(1.7);
            case SHADOWED -> upsideDown(row.path(crests, angle / 5, ratio, seed));
        };
    }

    /** The same row with other numbers, which are kept within the family's ranges. */
    Recipe with(int newCrests, double newAngle, double newRatio) {
        return new Recipe(
                family,
                row,
                Math.max(family.fewestCrests(), Math.min(family.mostCrests(), newCrests)),
                Math.max(1.0001 * LEAST_ANGLE, Math.min(MOST_ANGLE, newAngle)),
                Math.max(1 / MOST_RATIO, Math.min(MOST_RATIO, newRatio)),
                seed);
    }

    /** A neighbour. The peaks of an error are narrow, so small steps are as likely as large ones. */
    Recipe mutated(Dice dice) {
        double reach = dice.scale(0.003, 0.2);
        Recipe moved = with(
                dice.chance(0.4) ? crests + (int) Math.round(dice.gaussian() * (1 + 2 * reach * crests)) : crests,
                angle * Math.exp(reach * dice.gaussian()),
                dice.chance(0.25) ? (dice.chance(0.3) ? 1 : ratio * Math.exp(2 * reach * dice.gaussian())) : ratio);
        return dice.chance(0.25) ? new Recipe(family, row, moved.crests, moved.angle, moved.ratio, dice.seed()) : moved;
    }

    /**
     * The tops keep their mean level, and the antennas rise by more than any rounding, so the angle stays in its step.
     */
    private RadioPath sea(double roughness) {
        RadioPath calm = row.path(crests, angle, ratio, seed);
        double sigma = roughness * Math.sqrt(calm.wavelength() * calm.screens().x(0));
        RadioPath path = new RandomSea(calm, sigma, seed).realisation(0);
        double mean = LimitCases.plain(path).screens().meanLevel();
        return LimitCases.withLevels(path, top -> top - mean, antenna -> antenna + 3e-4);
    }

    private static RadioPath upsideDown(RadioPath path) {
        double ceiling = Math.max(path.txHeight(), path.rxHeight()) + 10;
        return LimitCases.withLevels(path, top -> ceiling - top, antenna -> ceiling - antenna);
    }
}
