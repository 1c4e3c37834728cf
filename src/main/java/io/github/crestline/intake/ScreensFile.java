package io.github.crestline.intake;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.path.Screens;
import io.github.crestline.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The screens in a user's file of {@code x_m,height_m}.
 *
 * @param notes what was left out, for the user to see
 */
public record ScreensFile(Screens screens, List<String> notes) {
    /** A point this near an end, as a share of the distance, is that end with a spreadsheet's rounding. */
    private static final double END_ROUNDING = 1e-12;

    /** Reads the screens of a path of the given length. */
    public static ScreensFile read(Path file, double distance) {
        Require.positiveLength("the distance", distance);
        return UserTable.read(file, List.of(List.of(Column.X, Column.HEIGHT)), table -> of(table, file, distance));
    }

    private static ScreensFile of(UserTable table, Path file, double distance) {
        Limit.SCREENS.check(table.entries().size());
        if (table.valuesUnder("case").size() > 1) {
            throw new InvalidInputException("it holds the screens of several cases; keep the rows of one");
        }
        if (table.valuesUnder(".*units?").stream().anyMatch(Units::isOtherLengthUnit)) {
            throw new InvalidInputException(
                    "a column of units is not read; put them in the headings, as in x_km,height_m");
        }
        DoubleStream.Builder positions = DoubleStream.builder();
        DoubleStream.Builder heights = DoubleStream.builder();
        List<String> ends = new ArrayList<>();
        for (UserTable.Entry entry : table.entries()) {
            double x = table.number(entry, Column.X);
            double height = table.number(entry, Column.HEIGHT);
            if (Math.min(Math.abs(x), Math.abs(distance - x)) <= END_ROUNDING * distance) {
                ends.add("x = " + Text.number(x) + " m (line " + entry.line() + ")");
            } else if (x < 0 || x > distance) {
                throw new LineException(
                        entry.line(),
                        "the screen at x = " + Text.number(x) + " m is outside the path, which runs from 0 to "
                                + Text.number(distance) + " m");
            } else {
                positions.add(x);
                heights.add(height);
            }
        }
        double[] x = positions.build().toArray();
        Screens screens = Screens.of(x, heights.build().toArray());
        List<String> notes = new ArrayList<>();
        if (!ends.isEmpty()) {
            notes.add(file + ": skipped the path's own end points at " + Text.list(ends)
                    + "; antenna heights count from the same level as the tops, not from the ground there");
        }
        if (screens.count() < x.length) {
            notes.add(file + ": left out " + Text.count(x.length - screens.count(), "screen")
                    + " at the same x as one at least as tall");
        }
        if (screens.count() == 0) {
            notes.add(file + ": there are no screens, so this is free space");
        } else if (screens.x(screens.count() - 1) <= distance / 1000) {
            notes.add(file + ": every screen is in the first thousandth of the path, where the small-angle model may"
                    + " not apply. If x is in km, head its column x_km");
        }
        return new ScreensFile(screens, notes);
    }
}
