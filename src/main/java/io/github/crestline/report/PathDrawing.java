package io.github.crestline.report;

import io.github.crestline.grading.Case;
import io.github.crestline.grading.draw.Sketch;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.LinePlot;
import io.github.crestline.plot.Panel;
import io.github.crestline.plot.Series;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws paths of knife edges from the side, with the direct ray and its first Fresnel zone. */
final class PathDrawing {

    private static final int POINTS = 100;

    private PathDrawing() {}

    /** A panel for each case. */
    static Figure of(String name, String title, List<Case> cases) {
        return new LinePlot(
                name,
                title,
                cases.stream()
                        .map(each -> panel(
                                cases.size() == 1 ? "" : each.twin().isPresent() ? "Its twin" : "The path",
                                Sketch.of(each.path())))
                        .toList());
    }

    private static Panel panel(String title, Sketch path) {
        double[] ends = {0, path.distance()};
        double[] antennas = {path.height(0), path.height(path.last())};
        Series zone = fresnelZone(path);
        List<Series> series = new ArrayList<>(
                List.of(zone, new Series("antennas and ray", CurveColour.NAVY, Series.Style.BOTH, ends, antennas)));
        DoubleSummaryStatistics heights = DoubleStream.concat(
                        zone.y().stream().mapToDouble(y -> y),
                        IntStream.rangeClosed(0, path.last()).mapToDouble(path::height))
                .summaryStatistics();
        double margin = (heights.getMax() - heights.getMin()) / 6;
        double floor = heights.getMin() - margin;
        if (path.edges() > 0) {
            // The line runs along the floor, and up and down each screen.
            series.add(new Series(
                    "knife edges",
                    CurveColour.BLACK,
                    Series.Style.LINE,
                    Indexed.values(3 * path.edges(), n -> path.x(1 + n / 3)),
                    Indexed.values(3 * path.edges(), n -> n % 3 == 1 ? path.height(1 + n / 3) : floor)));
        }
        return new Panel(
                title,
                Axis.linear("distance from the transmitter (m)"),
                Axis.linear("height (m)").between(floor, heights.getMax() + margin),
                series,
                List.of());
    }

    /** Out along its upper edge, and back along its lower one. */
    private static Series fresnelZone(Sketch path) {
        double rise = path.height(path.last()) - path.height(0);
        double[] along = Indexed.values(2 * POINTS + 1, n -> (1 - Math.cos(Math.PI * n / POINTS)) / 2);
        double radius = Math.sqrt(path.wavelength() * path.distance()) / 2;
        return new Series(
                "first Fresnel zone",
                CurveColour.ORANGE,
                Series.Style.BAND,
                Indexed.values(along.length, n -> along[n] * path.distance()),
                Indexed.values(
                        along.length, n -> path.height(0) + rise * along[n] + radius * Math.sin(Math.PI * n / POINTS)));
    }
}
