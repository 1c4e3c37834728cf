package io.github.crestline.report;

import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.plot.Plots;
import io.github.crestline.validation.check.Finding;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Draws each figure once, however many reports show it. On a machine with no fonts it draws none. */
public final class Gallery {
    private final boolean canDraw = Plots.canDraw();
    private final Map<Figure, byte[]> drawn = new ConcurrentHashMap<>();

    /** Whether there will be any pictures. */
    public boolean canDraw() {
        return canDraw;
    }

    /** Draws the figures of these findings ahead of their use, on all cores. */
    public void prepare(List<Finding> findings) {
        Stream<Figure> figures = findings.stream().flatMap(finding -> finding.outcome().allFigures().stream());
        figures.distinct().toList().parallelStream().forEach(this::png);
    }

    Optional<byte[]> png(Figure figure) {
        // Drawing is slow, so it is not done under the map's lock.
        if (canDraw && !drawn.containsKey(figure)) {
            drawn.put(figure, Plots.png(figure));
        }
        return Optional.ofNullable(drawn.get(figure));
    }
}
