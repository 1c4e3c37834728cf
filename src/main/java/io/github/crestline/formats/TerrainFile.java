package io.github.crestline.formats;

import io.github.crestline.formats.GroundPoints.Point;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Screens;
import io.github.crestline.reader.Columns;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TableColumn;
import io.github.crestline.reader.TextFile;
import io.github.crestline.reader.UserTable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * A ground profile from the transmitter to the receiver, as knife edges. Heights count from the ground at the receiver,
 * so that the receiver's height is that of its mast.
 *
 * @param txGround the height of the ground at the transmitter
 * @param datum the height above the sea of the ground at the receiver
 * @param bare every point of the ground with no cover, in heights above the sea
 * @param summary what was read and assumed, for the user to see
 */
public record TerrainFile(
        double distance,
        Screens screens,
        double txGround,
        double datum,
        Screens bare,
        String summary,
        Remarks remarks) {
    /** The lowest sea bed and the highest summit, in metres. */
    private static final double LOWEST = -11_100;

    private static final double HIGHEST = 8900;

    /** A profile shorter than this many metres, with no unit, was more likely written in kilometres. */
    private static final double SHORT = 1000;

    /**
     * Reads an ITU-R SG3 or ITM profile, or a table such as P.452's. Ground cover is added between the ends if asked.
     */
    public static TerrainFile read(Path file, boolean withCover) {
        return TextFile.read(file, lines -> {
            GroundPoints.requireNoSpectrum(lines);
            Remarks remarks = new Remarks(file);
            if (Sg3Format.isIn(lines)) {
                GroundPoints profile = GroundPoints.of(Sg3Format.table(lines), remarks);
                boolean turned = Sg3Format.startsAtReceiver(lines);
                String format = "an ITU-R SG3 profile" + (turned ? ", turned round as it starts at the receiver" : "");
                return of(turned ? reversed(profile) : profile, format, withCover, remarks);
            }
            return ItmFormat.isIn(lines)
                    ? of(ItmFormat.profile(lines), "an ITM profile", withCover, remarks)
                    : ofTable(new UserTable(lines, GroundPoints.WITH_COVER), withCover, remarks);
        });
    }

    /** Refuses a distance that is not the profile's own, but for rounding. */
    public void requireDistance(double given) {
        if (Math.abs(given - distance) > GroundPoints.DISTANCE_ROUNDING * distance) {
            throw new InvalidInputException("--distance is " + Text.number(given) + " m, but the terrain is "
                    + Text.number(distance) + " m long; leave it out, as the ends give the distance");
        }
    }

    /**
     * Refuses a profile that looks like water between masts of these heights, since knife edges cannot stand for it.
     */
    public void requireNoWater(double txMast, double rxMast) {
        Shoreline ground = new Shoreline(bare);
        ground.requireNoSeaBed();
        ground.requireNoMirror(screens, txGround + txMast, rxMast);
    }

    private static TerrainFile ofTable(UserTable table, boolean withCover, Remarks remarks) {
        if (table.guessedAnIndex()) {
            throw new InvalidInputException("there is no header, and the first column could be an index or the distance"
                    + " in km; add one, such as x_km,height_m,zone or index,x_m,height_m");
        }
        GroundPoints profile = GroundPoints.of(table, remarks);
        List<String> ignored = table.ignoredHeadings();
        String format = "a table with the distance " + source(table, Columns.X) + " and the height "
                + source(table, Columns.HEIGHT) + (ignored.isEmpty() ? "" : ", ignoring " + Text.quotedList(ignored));
        TerrainFile terrain = of(profile, format, withCover, remarks);
        if (!table.statesUnit(Columns.X) && terrain.distance() < SHORT) {
            throw new InvalidInputException("the distances have no unit, and as metres make a path of only "
                    + Text.number(terrain.distance()) + " m. Head their column x_km or x_m");
        }
        if (withCover && !table.has(GroundPoints.COVER)) {
            GroundPoints.requireNoCover(
                    table, "If it holds the height of the ground cover, head it cover_m; if not, add --no-clutter");
        }
        return terrain;
    }

    private static String source(UserTable table, TableColumn column) {
        return table.statesUnit(column) ? "in " + Text.quoted(table.heading(column)) : "taken as metres";
    }

    private static GroundPoints reversed(GroundPoints profile) {
        return new GroundPoints(profile.points().stream()
                .map(point -> new Point(point.line(), -point.x(), point.height(), point.cover()))
                .toList());
    }

    private static TerrainFile of(GroundPoints profile, String format, boolean withCover, Remarks remarks) {
        requireGround(profile);

        double start = profile.first().x();
        double level = profile.last().height();
        GroundPoints inner = profile.inner();
        Screens screens = Screens.of(
                inner.each(point -> point.x() - start),
                inner.each(point -> point.height() + (withCover ? point.cover() : 0) - level));
        double distance = profile.last().x() - start;
        double cover = Arrays.stream(inner.each(Point::cover)).max().orElse(0);
        String covered = cover == 0
                ? "There is no ground cover"
                : "Ground cover of up to " + Text.number(cover) + " m is " + (withCover ? "counted" : "left out");
        String summary = "read " + format + ": " + Text.count(profile.points().size(), "point") + " over "
                + Text.number(distance) + " m, each a knife edge. The masts stand on ground at "
                + Text.number(profile.first().height()) + " and " + Text.number(level) + " m. " + covered;
        return new TerrainFile(
                distance,
                screens,
                profile.first().height() - level,
                level,
                Screens.of(profile.each(point -> point.x() - start), profile.each(Point::height)),
                summary,
                remarks);
    }

    private static void requireGround(GroundPoints profile) {
        List<Point> points = profile.points();
        if (points.size() < 2 || profile.first().x() == profile.last().x()) {
            throw new InvalidInputException(
                    "a profile needs a point at each end, and this has " + Text.count(points.size(), "point"));
        }
        Point before = profile.first();
        for (Point point : points) {
            if (point.height() < LOWEST || point.height() + point.cover() > HIGHEST || point.cover() < 0) {
                throw point.fault("no ground is " + Text.number(point.height()) + " m high with "
                        + Text.number(point.cover())
                        + " m of cover; check the units and the order of the columns");
            }
            if (point.x() == before.x() && point.height() != before.height()) {
                throw point.fault("line " + before.line()
                        + " gives another height at the same distance; keep one, or check the order of the columns");
            }
            before = point;
        }
    }
}
