package io.github.crestline.junit;

import io.github.crestline.grading.draw.Dice;
import io.github.crestline.grading.draw.Shape;
import io.github.crestline.grading.search.Complexity;
import io.github.crestline.grading.search.Simpler;
import io.github.crestline.path.RadioPath;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** A generator of the paths of the kit {@code wide}, for properties. This needs jqwik on your test classpath. */
public final class PathArbitraries {

    private PathArbitraries() {}

    /**
     * Paths of knife edges from 30 MHz to 150 GHz and from 10 m to 200 km, with up to 400 edges, on which the reference
     * is in range. A path shrinks towards few edges and round numbers, as it does in the command {@code test}.
     */
    public static Arbitrary<RadioPath> wide() {
        return Arbitraries.fromGenerator(random -> {
            Dice dice = new Dice(random.nextLong());
            return new ShrinkablePath(dice.oneOf(List.of(Shape.values())).draw(dice));
        });
    }

    private record ShrinkablePath(RadioPath value) implements Shrinkable<RadioPath> {

        @Override
        public Stream<Shrinkable<RadioPath>> shrink() {
            return new Simpler(1).than(value).stream().filter(Shape::isInRange).map(ShrinkablePath::new);
        }

        @Override
        public ShrinkingDistance distance() {
            Complexity complexity = Complexity.of(value);
            return ShrinkingDistance.of(complexity.edges(), complexity.digits(), (long) complexity.size());
        }
    }
}
