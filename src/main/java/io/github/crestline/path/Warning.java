package io.github.crestline.path;

import io.github.crestline.internal.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A {@link Condition} that a result breaks, and where. Immutable. */
public final class Warning {
    /** A cause that a program may want to tell from the others of its condition. */
    public enum Cause {
        /** None of those below. */
        OTHER,
        /** The transmitter's aperture dips into the sea. */
        TRANSMITTER_APERTURE,
        /** The receiver's aperture dips into the sea. */
        RECEIVER_APERTURE,
        /** The Fresnel approximation loses too much phase. */
        LOST_PHASE,
        /** The level is below the model's own error. */
        NOISE
    }

    private final Condition condition;
    private final Cause cause;
    private final BitSet screens;
    private final String detail;

    private Warning(Condition condition, Cause cause, BitSet screens, String detail) {
        this.cause = cause;
        this.condition = condition;
        this.screens = screens;
        this.detail = detail;
    }

    /** A warning about the whole path. The detail may be empty. */
    public static Warning of(Condition condition, String detail) {
        return new Warning(condition, Cause.OTHER, new BitSet(), detail);
    }

    /** The refusal of a model that knows no ducts, if the path has a refractivity profile. */
    public static Optional<Warning> ofProfile(RadioPath path) {
        if (path.medium().hasProfile()) {
            return Optional.of(of(Condition.SUITED, "it takes no duct or refractivity profile. Use the surface model"));
        }
        return Optional.empty();
    }

    /** The refusal of a model that knows only horizontal polarisation, if the path's is vertical. */
    public static Optional<Warning> ofVertical(RadioPath path) {
        if (path.medium().isVertical()) {
            return Optional.of(of(Condition.SUITED, "it takes no vertical polarisation. Use the surface model"));
        }
        return Optional.empty();
    }

    /** A warning about those screens of the path that break the condition, or nothing if none does. */
    public static Optional<Warning> at(Condition condition, RadioPath path, IntPredicate breaks) {
        BitSet screens = new BitSet();
        for (int m = 0; m < path.screens().count(); m++) {
            screens.set(m, breaks.test(m));
        }
        return screens.isEmpty() ? Optional.empty() : Optional.of(new Warning(condition, Cause.OTHER, screens, ""));
    }

    /** The same warning with a further explanation. */
    public Warning because(String newDetail) {
        return new Warning(condition, cause, screens, newDetail);
    }

    /** The same warning with a particular cause. */
    public Warning causedBy(Cause newCause) {
        return new Warning(condition, newCause, screens, detail);
    }

    /** Its particular cause. */
    public Cause cause() {
        return cause;
    }

    /** The same warning, for a longer list of screens in which each has another index. */
    public Warning renumbered(IntUnaryOperator newIndex) {
        BitSet moved = new BitSet();
        screens.stream().map(newIndex).forEach(moved::set);
        return new Warning(condition, cause, moved, detail);
    }

    /** The condition that is broken. */
    public Condition condition() {
        return condition;
    }

    /** The indices in {@link RadioPath#screens} of the screens that break it. Empty if it is about the whole path. */
    public List<Integer> screens() {
        return screens.stream().boxed().toList();
    }

    /** One line for a person, with screens counted from 1 at the transmitter. */
    public String message() {
        List<String> runs = new ArrayList<>();
        int first = screens.nextSetBit(0);
        while (first >= 0) {
            int end = screens.nextClearBit(first);
            runs.add(end == first + 1 ? Integer.toString(end) : (first + 1) + "-" + end);
            first = screens.nextSetBit(end);
        }
        String where =
                runs.isEmpty() ? "" : (screens.cardinality() == 1 ? " at screen " : " at screens ") + Text.list(runs);
        return condition.breach() + where + (detail.isEmpty() ? "" : ": " + detail);
    }

    @Override
    public String toString() {
        return message();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Warning that
                && condition == that.condition
                && cause == that.cause
                && screens.equals(that.screens)
                && detail.equals(that.detail);
    }

    @Override
    public int hashCode() {
        return Objects.hash(condition, cause, screens, detail);
    }
}
