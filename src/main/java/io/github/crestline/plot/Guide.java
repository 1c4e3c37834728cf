package io.github.crestline.plot;

/** A labelled straight line across a panel, such as a limit. It is vertical if it marks a value of x. */
public record Guide(String label, boolean vertical, double value) {
    /** A vertical line. */
    public static Guide atX(String label, double x) {
        return new Guide(label, true, x);
    }

    /** A horizontal line. */
    public static Guide atY(String label, double y) {
        return new Guide(label, false, y);
    }
}
