package io.github.crestline.reference;

/** A function at the nodes +s of a {@link Mesh}, above the top, and at their images −s below it. */
record Contour(Complexes above, Complexes below) {
    /** With room for so many nodes. */
    Contour(int nodes) {
        this(new Complexes(nodes), new Complexes(nodes));
    }

    /** The number of nodes beyond which the function is zero on both sides. */
    int reach() {
        return Math.max(above.count, below.count);
    }

    /** Says that both sides have been written for so many nodes. */
    void setReach(int nodes) {
        above.count = nodes;
        below.count = nodes;
    }

    /** Writes out the zeros of the side that ends first. */
    void level() {
        int reach = reach();
        above.extendTo(reach);
        below.extendTo(reach);
    }

    /** Turns the two sides into twice the even and the odd part, or those parts into the two sides. */
    void sumAndDifference() {
        level();
        double[] aboveRe = above.re;
        double[] aboveIm = above.im;
        double[] belowRe = below.re;
        double[] belowIm = below.im;
        for (int i = 0; i < above.count; i++) {
            double oneRe = aboveRe[i];
            double oneIm = aboveIm[i];
            double otherRe = belowRe[i];
            double otherIm = belowIm[i];
            aboveRe[i] = oneRe + otherRe;
            aboveIm[i] = oneIm + otherIm;
            belowRe[i] = oneRe - otherRe;
            belowIm[i] = oneIm - otherIm;
        }
    }
}
