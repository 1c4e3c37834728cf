package io.github.crestline.validation.paper.claims;

import io.github.crestline.validation.check.Outcome;

/** How a claim fares. */
enum Verdict {
    HOLDS("holds", Outcome.AGREE),
    QUALIFIED("holds in part", Outcome.AGREE_IN_PART),
    FAILS("does not hold", Outcome.DIVERGE);

    private final String words;
    private final String comparison;

    Verdict(String words, String comparison) {
        this.words = words;
        this.comparison = comparison;
    }

    /** Where two models stand, if the claim is that they agree. */
    String standing() {
        return comparison;
    }

    @Override
    public String toString() {
        return words;
    }
}
