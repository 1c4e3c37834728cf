package io.github.crestline.reference;

import java.util.Arrays;

/**
 * The nodes at one screen, and the change between values there and amplitudes of modes. The amplitudes of the even
 * modes take the place of the values above the top, and those of the odd ones that of the values below it.
 */
final class Mesh {
    private final Panels panels;
    private final RealMatrix evenAnalysis;
    private final RealMatrix oddAnalysis;
    private final RealMatrix analysis;
    private final RealMatrix evenSynthesis;
    private final RealMatrix oddSynthesis;
    private final ByLength kernels = new ByLength(this::workOutKernel);

    Mesh(Panels panels, Modes even, Modes odd) {
        this.panels = panels;
        int pairs = even.count();
        double[][] modes = new double[2 * pairs][];
        Arrays.setAll(modes, n -> (n % 2 == 0 ? even : odd).sample(n / 2, panels));
        double[] weights = panels.weights();
        evenAnalysis = new RealMatrix(pairs, size(), (q, i) -> modes[2 * q][i] * weights[i] / 2);
        oddAnalysis = new RealMatrix(pairs, size(), (q, i) -> modes[2 * q + 1][i] * weights[i] / 2);
        analysis = new RealMatrix(2 * pairs, size(), (n, i) -> modes[n][i] * weights[i] / 2);
        evenSynthesis = new RealMatrix(size(), pairs, (i, q) -> modes[2 * q][i]);
        oddSynthesis = new RealMatrix(size(), pairs, (i, q) -> modes[2 * q + 1][i]);
    }

    int size() {
        return panels.nodes().length;
    }

    Panels panels() {
        return panels;
    }

    double[] nodes() {
        return panels.nodes();
    }

    double[] weights() {
        return panels.weights();
    }

    /** exp(−s²/τ)/√(πτ) at each node s. It is shared. */
    double[] kernel(double spread) {
        return kernels.at(spread);
    }

    /** Writes the first pairs of amplitudes of a function, and spoils it. */
    void analyse(Contour values, Contour amplitudes, int pairs) {
        values.sumAndDifference();
        evenAnalysis.multiply(values.above(), amplitudes.above(), pairs);
        oddAnalysis.multiply(values.below(), amplitudes.below(), pairs);
    }

    /**
     * The same for a function that is zero below the top, with even and odd modes in turn. That is one long product in
     * place of two short ones.
     */
    void analyseAbove(Complexes values, Complexes amplitudes, int pairs) {
        analysis.multiply(values, amplitudes, 2 * pairs);
    }

    /** Writes the function that has these amplitudes. */
    void synthesise(Contour amplitudes, Contour values) {
        evenSynthesis.multiply(amplitudes.above(), values.above(), size());
        oddSynthesis.multiply(amplitudes.below(), values.below(), size());
        values.sumAndDifference();
    }

    private double[] workOutKernel(double spread) {
        double peak = 1 / Math.sqrt(Math.PI * spread);
        double[] nodes = nodes();
        double[] kernel = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            kernel[i] = peak * Falloff.of(nodes[i] * nodes[i] / spread);
        }
        return kernel;
    }
}
