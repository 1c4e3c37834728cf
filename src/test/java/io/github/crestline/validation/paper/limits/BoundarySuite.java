package io.github.crestline.validation.paper.limits;

import static io.github.crestline.junit.FieldAssert.assertThatField;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.grading.FieldComparison;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.oracle.ScreenMarch;
import io.github.crestline.path.RadioPath;
import io.github.crestline.support.CheckSuite;
import io.github.crestline.support.Fixtures;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The paths of {@link BoundaryPaths} on both sides of one limit. The expected errors in each table are from
 * {@link ScreenMarch}, which has its own coding of eq. (8) and its own FFT march, and makes them again here.
 */
abstract class BoundarySuite extends CheckSuite {
    private final Topic limit;
    private final double tolerance;
    private final Map<String, double[]> rows;

    /** The table's columns are the path's name, M, 2h/D over γ_b, the least |U|, and the error. */
    BoundarySuite(Topic limit, double tolerance, String table) {
        this.limit = limit;
        this.tolerance = tolerance;
        rows = table.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" *\\| *"))
                .collect(Collectors.toMap(
                        cells -> cells[0],
                        cells -> Stream.of(cells)
                                .skip(1)
                                .mapToDouble(Double::parseDouble)
                                .toArray()));
    }

    @Override
    public List<Check> checks() {
        return checksOf(limit);
    }

    @Override
    protected void examine(Check check, Outcome outcome) {
        BoundaryPath named = paths().filter(each -> each.check().id().equals(check.id()))
                .findFirst()
                .orElseThrow();
        RadioPath path = named.path();
        double[] row = rows.get(named.name());

        assertThatField(MultipathModel.CORRECTED, path)
                .as(named.name())
                .against(named.truth())
                .errsBy(row[3], tolerance);
        ScreenMarch march = new ScreenMarch(
                path.wavelength(),
                path.distance(),
                path.txHeight(),
                path.rxHeight(),
                Fixtures.positions(path.screens()),
                Fixtures.heights(path.screens()));
        assertThat(march.eq8().subtract(march.field(limit == Topic.UPPER_LIMIT)).abs())
                .as(named.name())
                .isCloseTo(row[3], within(tolerance));
        // The table gives two decimals.
        assertThat(new double[] {
                    path.screens().count(), Asymptotics.angleOverBoundary(path), FieldComparison.leastClearance(path)
                })
                .as("M, the angle over γ_b and the least |U| of: %s", named.name())
                .containsExactly(Arrays.copyOf(row, 3), within(0.0051));
    }

    @Test
    void theTableHasEveryPathOnBothSidesOfTheLimit() {
        assertThat(paths().map(BoundaryPath::name)).containsExactlyInAnyOrderElementsOf(rows.keySet());
        assertThat(paths().map(BoundaryPath::agrees)).contains(true, false);
    }

    private Stream<BoundaryPath> paths() {
        return BoundaryPaths.all().stream().filter(path -> path.limit() == limit);
    }
}
