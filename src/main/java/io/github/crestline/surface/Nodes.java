package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import java.util.Arrays;

/**
 * The nodes x(j) at whole j of a smooth map, with the surface at each and the trapezoid rule's weight dx/dj. Both ends
 * lie under the beams or on a faded {@link Apron}, so the rule needs no end weights there.
 */
final class Nodes {
    /** The central difference of eighth order, by which the weights are those of the nodes as they fell. */
    private static final double[] DIFFERENCE = {4.0 / 5, -1.0 / 5, 4.0 / 105, -1.0 / 280};

    final int count;
    final double[] x;
    final double[] height;
    final double[] slope;
    final double[] curvature;
    final double[] weight;
    final Apron apron;

    /** The bulge of an earth of this curvature, 1/R, is taken out of the surface. */
    private Nodes(RadioPath path, Spacing spacing, double earth, Apron apron) {
        this.apron = apron;
        Surface surface = path.surface().orElseThrow();
        double distance = path.distance();
        int margin = DIFFERENCE.length;
        double[] all = places(spacing, -apron.length(), distance + apron.length());
        count = all.length - 2 * margin;
        x = Arrays.copyOfRange(all, margin, margin + count);
        height = new double[count];
        slope = new double[count];
        curvature = new double[count];
        weight = new double[count];
        double finestWave = apron.length() > 0 ? surface.finestWave() : 0;
        for (int j = 0; j < count; j++) {
            double at = Math.max(0, Math.min(distance, x[j]));
            height[j] = surface.height(at) - earth * at * (distance - at) / 2;
            slope[j] = surface.slope(at) - earth * (distance / 2 - at);
            curvature[j] = surface.curvature(at) + earth;
            if (at != x[j]) {
                double[] beyond =
                        apron.continued(new double[] {height[j], slope[j], curvature[j]}, x[j] - at, finestWave);
                height[j] = beyond[0];
                slope[j] = beyond[1];
                curvature[j] = beyond[2];
            }
            for (int lag = 1; lag <= margin; lag++) {
                weight[j] += DIFFERENCE[lag - 1] * (all[margin + j + lag] - all[margin + j - lag]);
            }
        }
    }

    /** The nodes along the {@link Chord}, with the earth's curve in their heights. */
    static Nodes alongChord(RadioPath path, Spacing spacing, Apron apron) {
        Chord chord = Chord.of(path, path.distance());
        Nodes nodes = new Nodes(path, spacing, chord.curvature(), apron);
        if (chord.curvature() > 0) {
            nodes.bend(chord, path.distance());
        }
        return nodes;
    }

    /** The nodes of a flattened earth, for the {@link Column}. */
    static Nodes flattened(RadioPath path, Spacing spacing, Apron apron) {
        Nodes nodes = new Nodes(path, spacing, 1 / path.medium().earthRadius(), apron);
        double curvature = Chord.of(path, path.distance()).curvature();
        // The earth's part of the column's Stretch. That of a profile is negligible among the waves.
        Arrays.setAll(nodes.height, j -> nodes.height[j] * (1 - curvature * nodes.height[j] / 4));
        return nodes;
    }

    /** The first node at or beyond a place, counting from one that is not beyond it. */
    int firstFrom(int node, double place) {
        int first = node;
        while (first < count && x[first] < place) {
            first++;
        }
        return first;
    }

    /** The places between two ends, with as many more beyond each as the weights need. */
    private static double[] places(Spacing spacing, double from, double to) {
        int margin = DIFFERENCE.length;
        double[] all = new double[(int) spacing.nodes + 4 * margin];
        all[margin] = from + spacing.at(from) / 2;
        for (int j = margin; j > 0; j--) {
            all[j - 1] = all[j] - spacing.at(all[j]);
        }
        int last = margin;
        while (all[last - margin] < to) {
            all[last + 1] = all[last] + spacing.at(all[last]);
            last++;
            if (last + 1 == all.length) {
                all = Arrays.copyOf(all, 2 * all.length);
            }
        }
        return Arrays.copyOf(all, last);
    }

    /** Takes x as the arc and the height as radial. */
    private void bend(Chord chord, double arc) {
        double earth = chord.curvature();
        for (int j = 0; j < count; j++) {
            double sin = Math.sin(earth * (x[j] - arc / 2));
            double cos = Math.sqrt(1 - sin * sin);
            double outward = 1 + earth * height[j];
            double forward = outward * cos + slope[j] * sin;
            x[j] = chord.length() / 2 + outward * sin / earth;
            height[j] =
                    height[j] * cos + (chord.lean() - sin) * (chord.lean() + sin) / (earth * (cos + chord.upright()));
            slope[j] = (slope[j] * cos - outward * sin) / forward;
            curvature[j] -= earth;
            weight[j] *= forward;
        }
    }
}
