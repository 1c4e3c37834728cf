package io.github.crestline.input;

import io.github.crestline.internal.text.Text;

/** The most that Crestline takes on. Each is checked before the work that it guards begins. */
public enum Limit {
    /** Screens on one path. */
    SCREENS("screens", 100_000),
    /** Receiver heights in one profile, or values in any other range. */
    HEIGHTS("heights per profile", 20_000),
    /** Random seas in one ensemble. */
    REALISATIONS("realisations", 10_000_000),
    /** Bytes in one input file. */
    FILE_SIZE("file size in bytes", 16 << 20),
    /** Lines in one input file. */
    FILE_LINES("lines in a file", 250_000),
    /** Pairs of tops that see each other. A valley of M screens has M²/2. */
    LINKS("estimated work, in links between tops that see each other", 2_000_000),
    /** Megabytes that a solver holds at one time. */
    MEMORY("estimated working memory in MB", 256),
    /** Multiply-adds for one path or profile: a few minutes of one core. */
    PATH_WORK("estimated work for one path, in operations", 400_000_000_000L),
    /** Multiply-adds for one ensemble or map: a few hours of one core. */
    RUN_WORK("estimated work for one run, in operations", 40_000_000_000_000L),
    /** Points of one continuous surface. A real sea takes 8 to 16 for each shortest wave. */
    SURFACE_POINTS("points of a surface", 2_000_000),
    /** Metres of path over a real sea. */
    SEA_LENGTH("the length of a path over a real sea, in metres", 200_000),
    /** Cases in one folder, or in one file of earlier answers. */
    CASES("cases", 5000),
    /** Files of answers in one run. Each has its own colour and its own maps. */
    ANSWER_FILES("files of answers", 8);

    private final String subject;
    private final long most;

    Limit(String subject, long most) {
        this.subject = subject;
        this.most = most;
    }

    /** The largest amount that is accepted. */
    public long most() {
        return most;
    }

    /** Throws {@link InvalidInputException}, naming this limit, if the amount is past it. */
    public void check(double amount) {
        if (!(amount <= most)) {
            throw new InvalidInputException(
                    this,
                    "past the limit on " + subject + ": " + shown(amount) + " is more than " + shown((double) most));
        }
    }

    private static String shown(double amount) {
        return amount < 1e9 ? Text.format("%,.0f", Math.ceil(amount)) : Text.rounded(amount, 3);
    }
}
