package io.github.crestline.grading.kit;

import io.github.crestline.grading.draw.Dice;
import io.github.crestline.grading.draw.Shape;
import io.github.crestline.grading.draw.Sketch;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.SmallAngles;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What even the cheapest model of knife edges must obey. */
enum Law {
    FINITE("Every path has a finite level."),
    FREE_SPACE("A path with no edge, or with one edge far below the ray, is at 0 dB."),
    ONE_EDGE("One edge gives the level of a knife edge."),
    REVERSED("A path has the same level in both directions."),
    RAISED("The level stays the same when every height is raised by 500 m."),
    TILTED("The level stays the same when the whole path is tilted by 1 in 100.");

    /** An edge this far below the ray moves the exact level by 0.04 dB at most. */
    private static final double FAR_BELOW = 50;

    /** Ties are sought among all pairs of points, which takes too long on more edges. */
    private static final int MOST_EDGES = 12;

    /** A model that measures true lengths and angles feels the tilt of a steeper or darker path. */
    private static final double STEEPEST = 0.05;

    private static final double DARKEST = -10;

    /** Rounding can break a nearer tie either way, and a sound model then picks another main edge. */
    private static final double TIE = 1e-6;

    private final String statement;

    Law(String statement) {
        this.statement = statement;
    }

    static Optional<Law> ofGroup(String group) {
        return Stream.of(values()).filter(law -> law.toString().equals(group)).findFirst();
    }

    String statement() {
        return statement;
    }

    /** A path on which this law is tried. */
    RadioPath draw(Dice dice) {
        List<Shape> shapes = switch (this) {
            case FINITE ->
                List.of(
                        Shape.TIES,
                        Shape.TIES,
                        Shape.CLOSE_PAIRS,
                        Shape.BESIDE_A_MAST,
                        Shape.DEEP_SHADOWS,
                        Shape.SEA_ROWS,
                        Shape.MOUNTAINS);
            case FREE_SPACE -> List.of(Shape.OPEN, Shape.SINGLE);
            case ONE_EDGE -> List.of(Shape.SINGLE);
            case REVERSED, RAISED, TILTED ->
                List.of(Shape.SEVERAL, Shape.SEVERAL, Shape.MOUNTAINS, Shape.DEEP_SHADOWS, Shape.SEA_ROWS);
        };
        Shape shape = dice.oneOf(shapes);
        return Stream.generate(() -> shape.draw(dice))
                .filter(this::appliesTo)
                .findFirst()
                .orElseThrow();
    }

    /** Whether every sound model obeys it on a path. */
    boolean appliesTo(RadioPath path) {
        int edges = path.screens().count();
        return Shape.isInRange(path)
                && switch (this) {
                    case FINITE -> true;
                    case FREE_SPACE -> edges == 0 || (edges == 1 && path.clearance(0) >= FAR_BELOW);
                    case ONE_EDGE -> edges == 1;
                    case REVERSED, RAISED, TILTED ->
                        edges > 0 && edges <= MOST_EDGES && isGentle(path) && !hasTie(Sketch.of(path));
                };
    }

    /** The other path that must have the same level, if the law compares two. */
    Optional<RadioPath> twinOf(RadioPath path) {
        Sketch sketch = Sketch.of(path);
        Optional<Sketch> twin = switch (this) {
            case FINITE, FREE_SPACE, ONE_EDGE -> Optional.empty();
            case REVERSED -> Optional.of(sketch.reversed());
            case RAISED -> Optional.of(sketch.raised(500));
            case TILTED -> Optional.of(sketch.tilted(0.01));
        };
        return twin.flatMap(other -> other.rounded(10).path());
    }

    /** The name of its group. */
    @Override
    public String toString() {
        return Text.hyphenated(this);
    }

    private static boolean isGentle(RadioPath path) {
        return SmallAngles.check(path, STEEPEST).isEmpty()
                && IntStream.range(0, path.screens().count()).allMatch(m -> path.clearance(m) > DARKEST);
    }

    /** Whether, between any two points, a top is on the line, or two tops are alike in height, depth or clearance. */
    private static boolean hasTie(Sketch sketch) {
        double radius = Math.sqrt(sketch.wavelength() * sketch.distance());
        for (int from = 0; from < sketch.last(); from++) {
            for (int to = from + 2; to <= sketch.last(); to++) {
                DoubleStream.Builder depths = DoubleStream.builder().add(0);
                DoubleStream.Builder clearances = DoubleStream.builder();
                for (int top = from + 1; top < to; top++) {
                    double depth = sketch.depth(top, from, to);
                    double zone = (sketch.x(top) - sketch.x(from))
                            * (sketch.x(to) - sketch.x(top))
                            / (sketch.x(to) - sketch.x(from));
                    depths.add(depth / radius);
                    clearances.add(depth / Math.sqrt(sketch.wavelength() * zone));
                }
                if (hasTwoAlike(depths.build()) || hasTwoAlike(clearances.build())) {
                    return true;
                }
            }
        }
        return hasTwoAlike(IntStream.rangeClosed(1, sketch.edges()).mapToDouble(top -> sketch.height(top) / radius));
    }

    private static boolean hasTwoAlike(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return IntStream.range(1, sorted.length).anyMatch(n -> sorted[n] - sorted[n - 1] < TIE);
    }
}
