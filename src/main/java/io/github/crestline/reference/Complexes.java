package io.github.crestline.reference;

/** Complex numbers with their parts in separate arrays, the only layout whose loops the compiler vectorises. */
final class Complexes {
    final double[] re;
    final double[] im;

    Complexes(int count) {
        re = new double[count];
        im = new double[count];
    }

    void clear(int from, int to) {
        for (int i = from; i < to; i++) {
            re[i] = 0;
            im[i] = 0;
        }
    }

    /** Adds the products of the first numbers of two others. */
    void addProduct(Complexes one, Complexes other, int count) {
        for (int i = 0; i < count; i++) {
            double oneRe = one.re[i];
            double oneIm = one.im[i];
            double otherRe = other.re[i];
            double otherIm = other.im[i];
            re[i] += oneRe * otherRe - oneIm * otherIm;
            im[i] += oneRe * otherIm + oneIm * otherRe;
        }
    }

    /** Multiplies the first numbers by those of another, and by a sign. */
    void multiply(double sign, Complexes other, int count) {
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
