package io.github.crestline.validation.check;

import io.github.crestline.internal.text.Text;
import java.util.Optional;
import java.util.stream.Stream;

/** A group of checks: one branch of the report, and one thing that {@code validate} can run alone. */
public enum Topic {
    ANSWER("Which model to use", false),
    LEFT_OUT("How far the surface solver is from a real sea", false),
    LIMITS("Measured limits", false),
    MAPS("Applicability maps", false),
    CLAIMS("The paper's claims", false),
    FIGURES("The paper's figures", false),
    MODELS("The cheap models", false),
    REAL_SEA("Models on a real sea", false),
    DUCTS("Waves in a duct", false),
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

    /** The topic with this heading. A group of graded cases has none. */
    public static Optional<Topic> titled(String title) {
        return Stream.of(values()).filter(topic -> topic.title.equals(title)).findFirst();
    }

    /** The heading in reports. */
    public String title() {
        return title;
    }

    /** Whether its checks hold the code against truth from outside it. Golden data may change only while they pass. */
    public boolean isIndependent() {
        return independent;
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return Text.hyphenated(this);
    }
}
