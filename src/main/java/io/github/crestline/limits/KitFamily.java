package io.github.crestline.limits;

import io.github.crestline.internal.text.Text;
import java.util.List;

/** The families of path in the kit of limits. A model gets its own limits on each. */
public enum KitFamily {
    /** The paper's calm sea. Some of its paths lie on the narrow peaks of the error of eq. (8). */
    EVEN("level, even rows of 1 to 200 crests"),
    /** Crests that are jittered, scattered or grouped. */
    UNEVEN("level, uneven rows of 1 to 200 crests"),
    /** The paper's random sea, when it is nearly calm. */
    GENTLE("gentle seas (σ = 0.2·√(λd), 5 to 100 crests)"),
    /** The paper's random sea, at its roughest. */
    ROUGH("rough seas (σ = 1.7·√(λd), 5 to 100 crests)"),
    /** Rough rows whose mean level is above both antennas. They have no grazing angle. */
    SHADOWED("shadowed rows of 1 to 20 crests");

    private final String description;

    KitFamily(String description) {
        this.description = description;
    }

    /** The paths on which a limit of this family holds, in words. */
    public String description() {
        return description;
    }

    /** The share of its paths that may miss. Gaussian heights have no worst case, so a random sea allows 1 in 20. */
    public double excusedShare() {
        return isRandomSea() ? 0.05 : 0;
    }

    boolean isRandomSea() {
        return this == GENTLE || this == ROUGH;
    }

    /**
     * What may bound a model on it. Any other limit on a random sea would pool angles, and hide one at which all seas
     * miss.
     */
    public List<Quantity> quantities() {
        return switch (this) {
            case EVEN, UNEVEN -> List.of(Quantity.values());
            case GENTLE, ROUGH -> List.of(Quantity.ANGLE);
            case SHADOWED -> List.of(Quantity.CLEARANCE, Quantity.CRESTS);
        };
    }

    List<RowFamily> rows() {
        return switch (this) {
            case EVEN, GENTLE, ROUGH -> List.of(RowFamily.EVEN);
            case UNEVEN -> List.of(RowFamily.JITTERED, RowFamily.SCATTERED, RowFamily.GROUPED);
            case SHADOWED -> List.of(RowFamily.ROUGH);
        };
    }

    int fewestCrests() {
        return isRandomSea() ? 5 : 1;
    }

    int mostCrests() {
        return this == SHADOWED ? 20 : isRandomSea() ? 100 : 200;
    }

    /** The name in tables. */
    @Override
    public String toString() {
        return Text.hyphenated(this);
    }
}
