package io.github.crestline.limits;

import io.github.crestline.internal.text.Text;

/**
 * One limit of a model, with what stands behind it.
 *
 * @param words the limit, such as "from 1.1·γ_b"
 * @param paths what its paths are called, such as "seas"
 */
public record FoundLimit(double value, String words, String paths, Share share, Evidence evidence) {

    /** What its share is a share of. */
    public enum Evidence {
        /** Random paths anywhere inside the limit. */
        SAMPLE,
        /** Random seas at the limit itself, between equal antennas. */
        SAMPLE_AT_LIMIT,
        /** Paths that were bred to miss inside the limit. */
        SEARCH,
        /** Paths that were drawn at the limit after it was set. */
        FRESH;

        /** Whether no search was made. */
        public boolean isOfASample() {
            return this == SAMPLE || this == SAMPLE_AT_LIMIT;
        }
    }

    /** The limit, and how often it holds. */
    public String claim() {
        return words
                + switch (evidence) {
                    case SAMPLE, SAMPLE_AT_LIMIT -> ", " + share.inHundred(paths);
                    case SEARCH -> "";
                    case FRESH -> ", on 19 " + paths + " in 20";
                };
    }

    /** The counts behind that. */
    public String support() {
        return switch (evidence) {
            case SAMPLE -> "right on " + share + " " + paths + " inside it";
            case SAMPLE_AT_LIMIT -> "right on " + share + " " + paths + " at the limit, between equal antennas";
            case SEARCH -> Text.format("no miss in %,d %s aimed at it", share.tried(), paths);
            case FRESH -> "right on " + share + " fresh " + paths + " at the limit";
        };
    }

    Limits.Bound bound() {
        return new Limits.Bound(value, share.held(), share.tried());
    }
}
