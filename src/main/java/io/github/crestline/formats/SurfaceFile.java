package io.github.crestline.formats;

import io.github.crestline.formats.GroundPoints.Point;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Surface;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TextFile;
import io.github.crestline.reader.UserTable;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** One continuous surface as a table of {@code x_m,height_m}, joined by a spline. */
public record SurfaceFile(Surface surface, Remarks remarks) {
    /** With fewer points than this to its finest wave, a spline is mostly guessing between them. */
    private static final double FEWEST_POINTS_PER_WAVE = 3;

    /** In metres, either side of zero: a little beyond the deepest trench. */
    private static final double HIGHEST = 12_000;

    /** In metres. In a duct, such an offset is worth about half a decibel. */
    private static final double LEAST_OFFSET = 0.25;

    /** Reads a surface that starts at or before x = 0. */
    public static SurfaceFile read(Path file) {
        return TextFile.read(file, lines -> {
            UserTable table = GroundPoints.plainTable(lines);
            Remarks remarks = new Remarks(file);
            GroundPoints profile = GroundPoints.of(table, remarks);
            GroundPoints.checkColumns(table, remarks);
            if (!table.hasHeader()) {
                remarks.note("there is no header, so the columns were taken as distance and height, in metres");
            }
            double[] x = profile.each(Point::x);
            if (x.length > 0 && x[0] > 0) {
                throw profile.first()
                        .fault("the surface starts at x = " + Text.number(x[0])
                                + " m; it must start under the transmitter, at 0");
            }
            List<Point> points = profile.points();
            points.forEach(SurfaceFile::requirePossible);
            for (int n = 1; n < x.length; n++) {
                if (x[n] == x[n - 1]) {
                    throw points.get(n).fault("line " + points.get(n - 1).line() + " has the same x; keep one");
                }
            }
            Surface surface = Surface.through(x, profile.each(Point::height));
            if (surface.finestWave() * (x.length - 1) < FEWEST_POINTS_PER_WAVE * (surface.length() - x[0])) {
                remarks.warn(
                        "the heights jump from point to point, so the spline's wiggles between them count as waves."
                                + " Sample the surface more finely, or write the heights with more digits");
            }
            return new SurfaceFile(surface, remarks);
        });
    }

    /** For a path in a duct, whose heights count from the mean sea level: warns if the file's do not. */
    public void warnOfOffset(double distance) {
        double[] heights = Indexed.values(10_000, n -> surface.height(distance * (n + 0.5) / 10_000));
        double mean = StatUtils.mean(heights);
        if (Math.abs(mean) > Math.max(LEAST_OFFSET, Math.sqrt(StatUtils.variance(heights)) / 4)) {
            remarks.warn("the surface's mean height is " + Text.rounded(mean, 3)
                    + " m, but the duct stands on the file's zero. If that mean is the sea level, subtract it"
                    + " from the surface and from both antennas' heights");
        }
    }

    private static void requirePossible(Point point) {
        if (Math.abs(point.height()) > HIGHEST) {
            throw point.fault("no surface is " + Text.number(point.height())
                    + " m high; check the units and the order of the columns");
        }
    }
}
