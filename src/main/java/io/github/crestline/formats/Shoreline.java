package io.github.crestline.formats;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Screens;
import java.util.stream.IntStream;

/**
 * Tells water from land in a ground profile. Knife edges reflect nothing, and a sea bed is no surface.
 *
 * @param ground every point from the transmitter to the receiver, in heights above the sea
 */
record Shoreline(Screens ground) {
    /** Tides and rounding reach about this far below sea level, in metres. */
    private static final double LOW_WATER = -2;

    /** In metres. Points that are this near in height are level. */
    private static final double LEVEL = 0.01;

    /** A shorter stretch than this share of the path is passed over, as rounded heights make many on land. */
    private static final double LEAST_MIRROR = 0.2;

    /** Refuses ground that is below sea level for a twentieth of the path on end. */
    void requireNoSeaBed() {
        int start = 0;
        for (int n = 0; n <= last(); n++) {
            if (ground.height(n) >= LOW_WATER) {
                start = n + 1;
            } else if (20 * (ground.x(Math.min(n + 1, last())) - ground.x(start)) > ground.x(last())) {
                throw new InvalidInputException("from x = " + Text.number(ground.x(start)) + " m the ground is below"
                        + " sea level. If that is the sea bed, set those heights to 0; if it is land, add --dry-land");
            }
        }
    }

    /**
     * Refuses a level stretch that would reflect one antenna's ray to the other.
     *
     * @param tops what can hide it. These heights and the antennas' count from the ground at the receiver
     */
    void requireNoMirror(Screens tops, double txHeight, double rxHeight) {
        int start = 0;
        while (start < last()) {
            int end = start;
            while (end < last() && Math.abs(ground.height(end + 1) - ground.height(start)) <= LEVEL) {
                end++;
            }
            if (reflects(start, end, tops, txHeight, rxHeight)) {
                throw new InvalidInputException("from x = " + Text.number(ground.x(start)) + " to "
                        + Text.number(ground.x(end)) + " m the ground is level, and would reflect as water does, which"
                        + " knife edges leave out. For water, use --sea-state or --surface; for rough land, add"
                        + " --dry-land");
            }
            start = end + 1;
        }
    }

    private boolean reflects(int start, int end, Screens tops, double txHeight, double rxHeight) {
        double distance = ground.x(last());
        double level = ground.height(start) - ground.height(last());
        double tx = txHeight - level;
        double rx = rxHeight - level;
        if (ground.x(end) - ground.x(start) < LEAST_MIRROR * distance || tx <= 0 || rx <= 0) {
            return false;
        }
        double point = distance * tx / (tx + rx);
        double slope = (tx + rx) / distance;
        boolean isOpen = IntStream.range(0, tops.count())
                .allMatch(m -> tops.height(m) - level <= slope * Math.abs(tops.x(m) - point) + LEVEL);
        return isOpen && point >= ground.x(start) && point <= ground.x(end);
    }

    private int last() {
        return ground.count() - 1;
    }
}
