package io.github.crestline.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.path.RadioPath;
import io.github.crestline.support.Fixtures;
import org.junit.jupiter.api.Test;

class WorkLimitsTest {
    private final ReferenceSolver solver = new ReferenceSolver();

    @Test
    void refusesAValleyBeforeItsLinksFillTheHeap() {
        Fixtures.assertRefused(() -> solver.field(Fixtures.valley(2100)), "limit on estimated work", "links");
        Fixtures.assertRefused(() -> solver.field(Fixtures.valley(1900)), "limit on estimated working memory");
    }

    @Test
    void memoryCountsTheFineMeshOfACliffThatEveryCrestSees() {
        RadioPath row = RadioPath.overCalmSea(0.003, 30_000, 50, 10, 10);
        RadioPath cliff = Fixtures.reshaped(row, (x, height) -> x == 1_500_000 ? 1e6 : 0);

        Fixtures.assertRefused(() -> solver.estimatedWork(cliff, 1), "limit on estimated working memory");
    }

    @Test
    void memoryCountsOnlyTheLinksInFlight() {
        // All its links together would be past the limit, but no more than half of them are under way at once.
        assertThat(solver.estimatedWork(Fixtures.valley(1500), 1)).isPositive();
    }

    @Test
    void refusesTooManyHeightsAndTooMuchWork() {
        Fixtures.assertRefused(() -> solver.profile(Fixtures.BASE, new double[20_001]), "limit on heights");
        Fixtures.assertRefused(
                () -> solver.estimatedWork(RadioPath.overCalmSea(0.01, 20_000, 50, 9, 9), 20_000),
                "limit on estimated work");
    }

    @Test
    void refusesPointsTooCloseToTellApart() {
        Fixtures.assertRefused(() -> solver.field(Fixtures.path(0.01, 1000, 1, 1, 1e-16, 0)), "limit on closeness");
    }

    @Test
    void workGrowsWithTheLinksAndTheHeights() {
        double row = solver.estimatedWork(Fixtures.BASE, 1);
        double perHeight = solver.estimatedWork(Fixtures.BASE, 2) - row;

        // A valley of 100 has 50 times the links between tops, though its long ones carry fewer modes.
        assertThat(solver.estimatedWork(Fixtures.valley(100), 1) / row).isBetween(5.0, 50.0);
        // A further height adds a bend at each screen but no link, so it costs a small share, though not nothing.
        assertThat(perHeight / row).isBetween(0.02, 0.5);
    }
}
