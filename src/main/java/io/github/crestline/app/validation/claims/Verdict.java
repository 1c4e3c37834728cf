package io.github.crestline.app.validation.claims;

import io.github.crestline.app.validation.check.Outcome;

/** How a claim fares. */
enum Verdict {
    HOLDS("holds", Outcome.AGREE),
    QUALIFIED("holds with a qualification", Outcome.AGREE_IN_PART),
    FAILS("does not hold", Outcome.DIVERGE);

    private final String words;
    private final String comparison;

    Verdict(String words, String comparison) {
        this.words = words;
        this.comparison = comparison;
    }

    /** The verdict as it stands in a title. For a claim that two models agree, it leads with whether they do. */
    String standing(boolean comparesModels) {
        return comparesModels ? comparison + "; " + words : words;
    }

    @Override
    public String toString() {
        return words;
    }
}
