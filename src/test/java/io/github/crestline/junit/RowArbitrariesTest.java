package io.github.crestline.junit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.grading.FieldComparison;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.path.RadioPath;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.Shrinkable;

class RowArbitrariesTest {
    @Example
    void rowsAreDenseJustAboveTheirBoundaryAndOftenLong() {
        List<RadioPath> paths = draw(RowArbitraries.rowsAbove(1.5));

        assertThat(paths).extracting(Asymptotics::angleOverBoundary).allMatch(angle -> angle >= 1.5 && angle < 6.01);
        assertThat(paths)
                .filteredOn(path -> Asymptotics.angleOverBoundary(path) < 1.8)
                .hasSizeBetween(160, 240);
        assertThat(paths).filteredOn(path -> path.txHeight() == path.rxHeight()).hasSizeBetween(160, 240);
        assertThat(paths).filteredOn(path -> path.screens().count() > 100).hasSizeBetween(160, 240);
    }

    @Example
    void rowsThatClearALimitDoSoNarrowly() {
        assertThat(draw(RowArbitraries.rowsClearing(0.8, 30)))
                .extracting(FieldComparison::leastClearance)
                .allMatch(clearance -> clearance >= 0.8 && clearance < 3.3)
                .anyMatch(clearance -> clearance < 0.81);
    }

    /** The margins above are four standard errors of a count of half of these. */
    private static List<RadioPath> draw(Arbitrary<RadioPath> rows) {
        return rows.generator(1000).stream(new Random(1))
                .limit(400)
                .map(Shrinkable::value)
                .toList();
    }
}
