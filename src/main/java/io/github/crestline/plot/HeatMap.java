package io.github.crestline.plot;

import io.github.crestline.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Panels of coloured cells. All panels share the axes, the guides and one colour scale.
 *
 * @param panels the cells of each panel, by its title, in order
 */
public record HeatMap(
        String name,
        String title,
        String xLabel,
        String yLabel,
        Scale scale,
        Map<String, List<Cell>> panels,
        List<Guide> guides,
        boolean hasLogAxes)
        implements Figure {

    /** A map on logarithmic axes. */
    public HeatMap(
            String name,
            String title,
            String xLabel,
            String yLabel,
            Scale scale,
            Map<String, List<Cell>> panels,
            List<Guide> guides) {
        this(name, title, xLabel, yLabel, scale, panels, guides, true);
    }
    /** A rectangle and its value. A NaN is drawn as a gap. */
    public record Cell(double left, double right, double bottom, double top, double value) {}

    /** A logarithmic colour scale. Values beyond its ends take the colours of the ends. */
    public record Scale(String label, double least, double most, OptionalDouble contour) {
        /** A scale with no contour. */
        public Scale(String label, double least, double most) {
            this(label, least, most, OptionalDouble.empty());
        }
        /** The same colours for another quantity. */
        public Scale labelled(String newLabel) {
            return new Scale(newLabel, least, most);
        }
    }

    /** One cell for each row of a table, reaching halfway to its neighbours in x, and in y at the same x. */
    public static List<Cell> cells(Table table, String x, String y, String value) {
        double[] columns = table.column(x);
        return table.rows().stream()
                .map(row -> {
                    double[] across = bounds(columns, row.get(x));
                    double[] up = bounds(table.where(x, row.get(x)).column(y), row.get(y));
                    return new Cell(across[0], across[1], up[0], up[1], row.get(value));
                })
                .toList();
    }

    private static double[] bounds(double[] all, double centre) {
        double[] grid = Arrays.stream(all).distinct().sorted().toArray();
        int at = Arrays.binarySearch(grid, centre);
        double below = at > 0 ? grid[at - 1] : centre * centre / grid[1];
        double above = at + 1 < grid.length ? grid[at + 1] : centre * centre / below;
        return new double[] {Math.sqrt(below * centre), Math.sqrt(centre * above)};
    }
}
