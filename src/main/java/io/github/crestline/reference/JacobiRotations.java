package io.github.crestline.reference;

import io.github.crestline.path.NoAnswerException;

/**
 * One-sided Jacobi orthogonalisation. The vectors here differ in size by many orders of magnitude. A library SVD would
 * lose the small ones in the rounding of the large, while Jacobi's method keeps each to its own relative accuracy
 * (Demmel and Veselić, SIAM J. Matrix Anal. Appl. 13, 1992).
 */
final class JacobiRotations {
    /** A few roundings of a dot product. Asking for less would never finish. */
    private static final double ORTHOGONAL = 1e-15;

    /** Convergence is quadratic, and takes about ten sweeps. */
    private static final int MOST_SWEEPS = 60;

    private JacobiRotations() {}

    /** Rotates the vectors in place until they are orthogonal. Their lengths are then the singular values. */
    static void orthogonalise(double[][] vectors) {
        boolean rotated = true;
        for (int sweep = 0; rotated; sweep++) {
            if (sweep == MOST_SWEEPS) {
                throw new NoAnswerException("the solver's modes did not converge in " + MOST_SWEEPS + " sweeps");
            }
            rotated = false;
            for (int i = 0; i < vectors.length; i++) {
                for (int j = i + 1; j < vectors.length; j++) {
                    rotated |= rotate(vectors[i], vectors[j]);
                }
            }
        }
    }

    private static boolean rotate(double[] u, double[] v) {
        double uu = 0;
        double vv = 0;
        double uv = 0;
        for (int i = 0; i < u.length; i++) {
            uu += u[i] * u[i];
            vv += v[i] * v[i];
            uv += u[i] * v[i];
        }
        if (Math.abs(uv) <= ORTHOGONAL * Math.sqrt(uu * vv)) {
            return false;
        }
        double cotangent = (vv - uu) / (2 * uv);
        double tan = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
        double cos = 1 / Math.sqrt(1 + tan * tan);
        double sin = cos * tan;
        for (int i = 0; i < u.length; i++) {
            double rotated = cos * u[i] - sin * v[i];
            v[i] = sin * u[i] + cos * v[i];
            u[i] = rotated;
        }
        return true;
    }
}
