package io.github.crestline.formats;

import io.github.crestline.formats.GroundPoints.Point;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Screens;
import io.github.crestline.reader.Columns;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TextFile;
import io.github.crestline.reader.UserTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The screens in a user's file of {@code x_m,height_m}. */
public record ScreensFile(Screens screens, Remarks remarks) {
    /** A point this near an end, as a share of the distance, is that end with a spreadsheet's rounding. */
    private static final double END_ROUNDING = 1e-12;

    /** A point within this share of the distance from an antenna tells the level of the ground under it. */
    private static final double AT_THE_FOOT = 0.02;

    /** Reads the screens of a path of the given length. The antennas' heights serve only to warn if they are buried. */
    public static ScreensFile read(Path file, double distance, double txHeight, double rxHeight) {
        Require.positiveLength("the distance", distance);
        return TextFile.read(file, lines -> {
            UserTable table = GroundPoints.plainTable(lines);
            Limit.SCREENS.check(table.rows().size());
            Remarks remarks = new Remarks(file);
            GroundPoints profile = GroundPoints.of(table, remarks);
            GroundPoints.checkColumns(table, remarks);
            Screens screens = between(profile, distance, remarks);
            if (screens.count() > 0
                    && screens.x(screens.count() - 1) <= distance / 1000
                    && !table.statesUnit(Columns.X)) {
                throw new InvalidInputException(
                        "the distances have no unit, and as metres put every screen in the first thousandth of"
                                + " the path. Head their column x_km or x_m");
            }
            if (!profile.points().isEmpty()) {
                warnIfBuried(
                        "transmitter", txHeight, profile.first().x() / distance, profile.first(), profile, remarks);
                warnIfBuried("receiver", rxHeight, 1 - profile.last().x() / distance, profile.last(), profile, remarks);
            }
            return new ScreensFile(screens, remarks);
        });
    }

    private static Screens between(GroundPoints profile, double distance, Remarks remarks) {
        List<Point> inner = new ArrayList<>();
        List<String> ends = new ArrayList<>();
        for (Point point : profile.points()) {
            double x = point.x();
            boolean roundedEnd =
                    x > distance && x == profile.last().x() && x <= distance * (1 + GroundPoints.DISTANCE_ROUNDING);
            if (roundedEnd || Math.min(Math.abs(x), Math.abs(distance - x)) <= END_ROUNDING * distance) {
                ends.add("x = " + Text.number(x) + " m (line " + point.line() + ")");
            } else if (x < 0 || x > distance) {
                throw point.fault("the screen at x = " + Text.number(x)
                        + " m is outside the path, which runs from 0 to " + Text.number(distance) + " m");
            } else {
                inner.add(point);
            }
        }
        GroundPoints tops = new GroundPoints(inner);
        Screens screens = Screens.of(tops.each(Point::x), tops.each(Point::height));
        if (!ends.isEmpty()) {
            remarks.note("this looks like terrain, and the path's own end points were skipped, at " + Text.list(ends)
                    + ". Antenna heights count from the same level as the tops; --terrain stands them on the ground");
        }
        if (screens.count() < inner.size()) {
            remarks.note("left out " + Text.count(inner.size() - screens.count(), "screen")
                    + " at the same x as one at least as tall");
        }
        if (screens.count() == 0) {
            remarks.note("there are no screens, so this is free space");
        }
        return screens;
    }

    /** One tall screen is an obstacle. The ground is an end point, or a profile that is all above the antenna and
     * either reaches its foot or has less relief than that. */
    private static void warnIfBuried(
            String antenna, double height, double share, Point foot, GroundPoints profile, Remarks remarks) {
        DoubleSummaryStatistics tops =
                Arrays.stream(profile.each(Point::height)).summaryStatistics();
        double depth = tops.getMin() - height;
        boolean underAll = tops.getCount() > 2 && depth > (share <= AT_THE_FOOT ? 0 : tops.getMax() - tops.getMin());
        if (underAll || (share <= END_ROUNDING && height < foot.height())) {
            remarks.warn("the " + antenna + " at " + Text.number(height) + " m is below the ground, which is at "
                    + Text.number(foot.height())
                    + " m at the nearest point. If its height is that of a mast, use --terrain");
        }
    }
}
