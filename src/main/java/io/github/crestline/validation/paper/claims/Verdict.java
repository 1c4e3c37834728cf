package io.github.crestline.validation.paper.claims;

import io.github.crestline.validation.check.Outcome;

/** How a claim fares. */
enum Verdict {
    HOLDS("holds", Outcome.AGREE),
    QUALIFIED("holds in part", Outcome.AGREE_IN_PART),
    FAILS("does not hold", Outcome.DIVERGE);

    /** Where two models stand, if the claim is that they agree. */
    final String standing;

    private final String words;

    Verdict(String words, String standing) {
        this.words = words;
        this.standing = standing;
    }

    @Override
    public String toString() {
        return words;
    }
}
