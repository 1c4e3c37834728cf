package io.github.crestline.validation.check;

import io.github.crestline.internal.text.Text;

/** A group of checks: one branch of the report, and one thing that {@code validate} can run alone. */
public enum Topic implements Heading {
    ANSWER("Which model to use", false),
    LIMITS("Measured limits", false),
    EQ1("Paths across eq. (1)", false),
    CLEARANCE("Paths across |U| = 0.8", false),
    UPPER_LIMIT("Paths across the upper limit", false),
    MAPS("Applicability maps", false),
    CLAIMS("The paper's claims", false),
    FIGURES("The paper's figures", false),
    MODELS("The cheap models", false),
    REAL_SEA("Models on a real sea", false),
    DUCTS("Waves in a duct", false),
    LEFT_OUT("How far the surface solver is from a real sea", false),
    ORACLES("Exact answers", true),
    SPLIT_STEP("The second solver", true),
    SURFACE("The surface solver", true),
    STATISTICS("Ensemble statistics", true),
    STUDIES("Recorded studies", false);

    private final String title;
    private final boolean independent;

    Topic(String title, boolean independent) {
        this.title = title;
        this.independent = independent;
    }

    @Override
    public String title() {
        return title;
    }

    /** Whether its checks hold the code against truth from outside it. Golden data may change only while they pass. */
    public boolean isIndependent() {
        return independent;
    }

    /** Whether each of its checks is one path, beside one of the limits of the paper's model. */
    public boolean isOfPaths() {
        return this == EQ1 || this == CLEARANCE || this == UPPER_LIMIT;
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return Text.hyphenated(this);
    }
}
