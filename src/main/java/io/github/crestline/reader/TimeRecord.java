package io.github.crestline.reader;

import java.util.Set;

/** A buoy's or a gauge's heights against time. Its numbers look like a profile's, so only its words give it away. */
public final class TimeRecord {
    /** What to do with one. */
    public static final String ADVICE =
            "If this is a record against time, it is no profile; give its wave height or its spectrum instead";

    private static final Set<String> WORDS = Set.of("t", "time", "timestamp", "heave", "seconds", "sec", "hz");

    private TimeRecord() {}

    /** Whether a word in lower case suggests such a record. */
    public static boolean isMarkedBy(String word) {
        return WORDS.contains(word);
    }
}
