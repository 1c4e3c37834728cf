package io.github.crestline.reference;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss–Legendre panels on the half-contour from 0 to 1, shrinking geometrically towards the edge at 0. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Panels(int count, int nodesEach, double[] nodes, double[] weights) {
    /** The nodes ascend. */
    Panels(int count, int nodesEach) {
        this(count, nodesEach, new double[count * nodesEach], new double[count * nodesEach]);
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

    double start(int panel) {
        return panel == 0 ? 0 : Math.pow(Resolution.GRADING, panel - count);
    }

    double width(int panel) {
        return start(panel + 1) - start(panel);
    }
}
