package io.github.crestline.reference;

/** A function at the nodes +s of a {@link Mesh}, above the top, and at their images −s below it. */
record Contour(Complexes above, Complexes below) {
    /** With room for so many nodes. */
    Contour(int nodes) {
        this(new Complexes(Mesh.padded(nodes)), new Complexes(Mesh.padded(nodes)));
    }

    /** Turns the two sides into twice the even and the odd part, or those parts into the two sides. */
    void sumAndDifference(int nodes) {
        sumAndDifference(above.re, below.re, nodes);
        sumAndDifference(above.im, below.im, nodes);
    }

    private static void sumAndDifference(double[] first, double[] second, int count) {
        for (int i = 0; i < count; i++) {
            double one = first[i];
            double other = second[i];
            first[i] = one + other;
            second[i] = one - other;
        }
    }
}
