package io.github.crestline.grading.draw;

import io.github.crestline.caveats.LostPhase;
import io.github.crestline.internal.math.Digits;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import java.util.Optional;

/**
 * The shapes of path that programs meet. Each is drawn at any scale, datum and tilt at which the reference is in range.
 */
public enum Shape {
    /** No edges. */
    OPEN,
    /** One edge, from far below the ray to far above it. */
    SINGLE,
    /** Two to eight such edges. */
    SEVERAL,
    /** Up to 40 tops of land, with a relief of 10 to 2,500 m. */
    MOUNTAINS,
    /** Up to 60 crests, calm or rough, even or not, on a flat or a curved earth. */
    SEA_ROWS,
    /** The same with up to 400 crests. */
    LONG_ROWS,
    /** An arch of tops above the ray. */
    DEEP_SHADOWS,
    /** Tops that have a close neighbour. */
    CLOSE_PAIRS,
    /** A top close to an antenna. */
    BESIDE_A_MAST,
    /** Even places and equal heights, with tops on the ray and at 0. */
    TIES;

    /** 150 GHz and 30 MHz. */
    private static final double SHORTEST_WAVE = 0.002;

    private static final double LONGEST_WAVE = 10;
    private static final double SHORTEST_PATH = 10;
    private static final double LONGEST_PATH = 200_000;

    /** The first path of this shape that the dice give, and on which the Fresnel approximation holds. */
    public RadioPath draw(Dice dice) {
        while (true) {
            double wavelength = withEnds(dice, SHORTEST_WAVE, LONGEST_WAVE);
            double distance = withEnds(dice, this == MOUNTAINS ? 2000 : SHORTEST_PATH, LONGEST_PATH);
            Sketch sketch = framed(sketch(dice, wavelength, distance), dice);
            // People type round numbers, and programs treat them differently.
            Optional<RadioPath> path =
                    sketch.rounded(dice.chance(0.1) ? 2 : 7).path().filter(Shape::isInRange);
            if (path.isPresent()) {
                return path.get();
            }
        }
    }

    /** Whether a path has the scale of these shapes, and the Fresnel approximation holds on it. */
    public static boolean isInRange(RadioPath path) {
        return path.wavelength() >= SHORTEST_WAVE
                && path.wavelength() <= LONGEST_WAVE
                && path.distance() >= SHORTEST_PATH
                && path.distance() <= LONGEST_PATH
                && path.distance() >= 100 * path.wavelength()
                && LostPhase.ofSolver(path).isEmpty();
    }

    /** The name of its group. */
    @Override
    public String toString() {
        return Text.hyphenated(this);
    }

    /** A few draws fall on the ends themselves. */
    private static double withEnds(Dice dice, double least, double most) {
        return Math.max(least, Math.min(most, Digits.kept(dice.scale(least / 1.2, most * 1.2), 4)));
    }

    private Sketch sketch(Dice dice, double wavelength, double distance) {
        Sketcher sketcher = new Sketcher(dice, wavelength, distance);
        return switch (this) {
            case OPEN -> sketcher.scattered(0, 1);
            case SINGLE -> sketcher.scattered(1, 60);
            case SEVERAL -> sketcher.scattered(dice.count(2, 8), 15);
            case MOUNTAINS -> sketcher.mountains(dice.count(1, 40));
            case SEA_ROWS -> sketcher.sea(dice.count(4, 60));
            case LONG_ROWS -> sketcher.sea(dice.count(61, 400));
            case DEEP_SHADOWS -> sketcher.arch(dice.count(2, 12));
            case CLOSE_PAIRS -> sketcher.pairs(dice.count(1, 3));
            case BESIDE_A_MAST -> sketcher.besideAMast(dice.whole(0, 3));
            case TIES -> sketcher.ties(dice.count(1, 12));
        };
    }

    /** Neither a tilt nor a datum changes W. */
    private Sketch framed(Sketch sketch, Dice dice) {
        Sketch tilted = this != TIES && dice.chance(0.35) ? sketch.tilted(dice.signedScale(1e-4, 0.2)) : sketch;
        return switch (dice.whole(1, 10)) {
            case 1 -> tilted.raised(-dice.between(0, 400));
            case 2 -> tilted.raised(dice.scale(10, 8000));
            case 3 -> tilted.raised(dice.between(1000, 8000));
            case 4 -> tilted.raised(-tilted.height(dice.whole(0, tilted.last())));
            default -> tilted;
        };
    }
}
