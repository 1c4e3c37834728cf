package io.github.crestline.report;

import io.github.crestline.plot.Figure;
import io.github.crestline.plot.Plots;
import io.github.crestline.validation.check.Finding;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Draws each figure once, however many reports show it. On a machine with no fonts it draws none. */
public final class Gallery {

    private final Map<Figure, byte[]> drawn = new ConcurrentHashMap<>();

    private volatile boolean isAsked;

    /** Looking for fonts takes a while, so it waits for the first figure. */
    private static final class Fonts {
        static final boolean ARE_THERE = Plots.canDraw();
    }

    /** Whether some figure was asked for, and could not be drawn. */
    public boolean hasGaps() {
        return isAsked && !canDraw();
    }

    /** Whether there can be any pictures. */
    public boolean canDraw() {
        return Fonts.ARE_THERE;
    }

    /** Draws the figures of these findings ahead of their use, on all cores. */
    public void prepare(List<Finding> findings) {
        Stream<Figure> figures = findings.stream().flatMap(finding -> finding.outcome().allFigures().stream());
        figures.distinct().toList().parallelStream().forEach(this::png);
    }

    /** The pictures of these figures, by the names of their files. */
    Map<String, byte[]> files(List<Figure> figures) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        figures.forEach(figure -> png(figure).ifPresent(png -> files.put(figure.name() + ".png", png)));
        return files;
    }

    Optional<byte[]> png(Figure figure) {
        isAsked = true;
        // Drawing is slow, so it is not done under the map's lock.
        if (canDraw() && !drawn.containsKey(figure)) {
            drawn.put(figure, Plots.png(figure));
        }
        return Optional.ofNullable(drawn.get(figure));
    }
}
