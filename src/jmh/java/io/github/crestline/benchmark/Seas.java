package io.github.crestline.benchmark;

import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.validation.paper.BaseCase;
import java.util.List;
import java.util.stream.IntStream;

/** The paths that are timed: sixteen realisations of the base case at σ = 0.2 m, taken in turn. */
final class Seas {
    static final RandomSea BASE = BaseCase.sea(0.2);

    private final List<RadioPath> paths;
    private int turn;

    Seas(RandomSea sea) {
        paths = IntStream.range(0, 16).mapToObj(sea::realisation).toList();
    }

    RadioPath next() {
        turn = (turn + 1) % paths.size();
        return paths.get(turn);
    }

    /** A model's worst error on these seas. */
    double worstError(PropagationModel model) {
        ReferenceSolver exact = new ReferenceSolver(1e-11);
        return paths.parallelStream()
                .mapToDouble(
                        path -> model.field(path).subtract(exact.field(path)).abs())
                .max()
                .orElseThrow();
    }
}
