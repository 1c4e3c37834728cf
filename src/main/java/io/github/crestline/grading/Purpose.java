package io.github.crestline.grading;

/** What a run is for, which decides what fails it. */
public enum Purpose {
    /** Every answer must be right. */
    VERIFY,
    /** The errors are what is described. A model may decline a path with NaN, which is then outside its limits. */
    FIND_LIMITS,
    /** The errors are what is drawn, and a curve needs every path. */
    DRAW_FIGURES;

    /** Whether this grade fails such a run. */
    boolean isFailedBy(CaseGrade mark) {
        return switch (mark.status()) {
            case PASSED, NOT_GRADED -> false;
            case WRONG -> this == VERIFY;
            case NOT_A_NUMBER ->
                this != FIND_LIMITS || mark.answers().get(0).fault().isPresent();
            case DUPLICATE, UNKNOWN, MISSING, UNCHECKED -> true;
        };
    }
}
