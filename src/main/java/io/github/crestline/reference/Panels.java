package io.github.crestline.reference;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss–Legendre panels on the half-contour from 0 to 1, shrinking geometrically towards the edge at 0. */
final class Panels {
    private final int count;
    private final int nodesEach;
    private final double[] nodes;
    private final double[] weights;

    Panels(int count, int nodesEach) {
        this.count = count;
        this.nodesEach = nodesEach;
        nodes = new double[count * nodesEach];
        weights = new double[nodes.length];
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(nodesEach);
        for (int i = 0; i < nodes.length; i++) {
            int panel = i / nodesEach;
            nodes[i] = start(panel) + width(panel) * (1 + rule.getPoint(i % nodesEach)) / 2;
            weights[i] = width(panel) * rule.getWeight(i % nodesEach) / 2;
        }
    }

    /** The fewest panels for which the first is no wider than this. */
    static int needed(double firstWidth) {
        return 1 + (int) Math.max(0, Math.ceil(-Math.log(firstWidth) / Math.log(Resolution.GRADING)));
    }

    int count() {
        return count;
    }

    int nodesEach() {
        return nodesEach;
    }

    /** All nodes, ascending. */
    double[] nodes() {
        return nodes;
    }

    double[] weights() {
        return weights;
    }

    double start(int panel) {
        return panel == 0 ? 0 : Math.pow(Resolution.GRADING, panel - count);
    }

    double width(int panel) {
        return start(panel + 1) - start(panel);
    }
}
