package io.github.crestline.reference;

/** Complex numbers with their parts in separate arrays, the only layout whose loops the compiler vectorises. */
final class Complexes {
    final double[] re;
    final double[] im;

    /** How many are in use. The rest stand for zeros, whatever the arrays hold. */
    int count;

    /** With room for so many, and for the zeros that fill a {@link RealMatrix}'s last columns. */
    Complexes(int room) {
        re = new double[room + RealMatrix.COLUMNS];
        im = new double[room + RealMatrix.COLUMNS];
    }

    /** Writes out the zeros up to this count. */
    void extendTo(int longer) {
        for (int i = count; i < longer; i++) {
            re[i] = 0;
            im[i] = 0;
        }
        count = longer;
    }

    /** Adds the products of two others, of which the first is the shorter. */
    void addProduct(Complexes one, Complexes other) {
        for (int i = 0; i < one.count; i++) {
            double oneRe = one.re[i];
            double oneIm = one.im[i];
            double otherRe = other.re[i];
            double otherIm = other.im[i];
            re[i] += oneRe * otherRe - oneIm * otherIm;
            im[i] += oneRe * otherIm + oneIm * otherRe;
        }
    }

    /** Multiplies each by that of another, and by a sign. */
    void multiply(double sign, Complexes other) {
        for (int i = 0; i < count; i++) {
            double oneRe = re[i];
            double oneIm = im[i];
            double otherRe = other.re[i];
            double otherIm = other.im[i];
            re[i] = sign * (oneRe * otherRe - oneIm * otherIm);
            im[i] = sign * (oneRe * otherIm + oneIm * otherRe);
        }
    }
}
