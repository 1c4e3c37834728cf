package io.github.crestline.grading;

import io.github.crestline.internal.text.Text;
import java.util.OptionalDouble;

/** A column that says something of W beside the columns that give it, such as {@code db} beside {@code re,im}. */
public enum Reading {
    /** In decibels. */
    LEVEL("level"),
    MAGNITUDE("magnitude"),
    /** In radians. */
    PHASE("phase"),
    /** A phase that could be in degrees or in radians, and so can only be compared with itself. */
    PHASE_WITH_NO_UNIT("phase");

    private final String noun;

    Reading(String noun) {
        this.noun = noun;
    }

    /** What an answer says of this: its own column, or else what follows from its W. */
    OptionalDouble of(Answer answer) {
        Double stated = answer.readings().get(this);
        return stated != null ? OptionalDouble.of(stated) : impliedBy(answer);
    }

    OptionalDouble impliedBy(Answer answer) {
        return switch (this) {
            case LEVEL -> OptionalDouble.of(answer.decibels());
            case MAGNITUDE -> OptionalDouble.of(answer.field().abs());
            case PHASE -> answer.hasPhase() ? OptionalDouble.of(answer.field().getArgument()) : OptionalDouble.empty();
            case PHASE_WITH_NO_UNIT -> OptionalDouble.empty();
        };
    }

    /** How far apart two values put W, as a share of it. */
    double shareBetween(double one, double other) {
        return switch (this) {
            case LEVEL -> Allowance.gap(one, other) * Math.log(10) / 20;
            case MAGNITUDE -> Allowance.gap(Math.log(Math.abs(one)), Math.log(Math.abs(other)));
            case PHASE -> Allowance.turn(one, other);
            case PHASE_WITH_NO_UNIT -> Allowance.gap(one, other);
        };
    }

    String shown(double value) {
        return switch (this) {
            case LEVEL -> Text.rounded(value, 6) + " dB";
            case PHASE -> Text.rounded(Math.toDegrees(value), 6) + "°";
            case MAGNITUDE, PHASE_WITH_NO_UNIT -> Text.rounded(value, 6);
        };
    }

    @Override
    public String toString() {
        return noun;
    }
}
