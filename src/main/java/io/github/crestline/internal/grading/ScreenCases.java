package io.github.crestline.internal.grading;

import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/** The cases of the first kit, from one edge to rough seas, and on both sides of each of the paper's limits. */
final class ScreenCases {
    private static final double WAVELENGTH = 0.01;
    private static final double SPACING = 50;
    private static final long SEED = 2006;

    private final List<Case> cases = new ArrayList<>();

    private ScreenCases() {}

    /** Every case, group by group. */
    static List<Case> all() {
        ScreenCases kit = new ScreenCases();
        kit.oneEdge();
        kit.fewEdges();
        kit.collinear();
        kit.calmSea();
        kit.limits();
        kit.roughSea();
        return List.copyOf(kit.cases);
    }

    /** On this path U is minus the height of the edge. */
    private void oneEdge() {
        for (double clearance : new double[] {6, 2.5, 1.2, 0.9, 0.7, 0.1, 0, -0.1, -0.7, -0.9, -2.5, -6}) {
            String side = clearance > 0 ? "lit" : clearance < 0 ? "shadow" : "grazing";
            add("one-edge", side + "-u" + Text.number(Math.abs(clearance)), path(0.01, 800, 0, 0, 400, 0 - clearance));
        }
    }

    private void fewEdges() {
        add("few-edges", "two-lit", path(0.03, 1000, 6, 4, 300, 1, 650, 2));
        add("few-edges", "two-shadow", path(0.03, 1000, 2, 1, 300, 3.5, 650, 3));
        add("few-edges", "two-first-blocks", path(0.03, 1000, 3, 3, 250, 5, 700, 0.5));
        add("few-edges", "two-second-blocks", path(0.03, 1000, 3, 3, 300, 0.5, 750, 5));
        add("few-edges", "two-close", path(0.03, 1000, 3, 2, 400, 1.5, 401, 1.5));
        add("few-edges", "two-tilted", path(0.1, 2000, 40, 5, 600, 27, 1500, 15));
        add("few-edges", "three-hill", path(0.2, 3000, 10, 10, 800, 14, 1500, 18, 2300, 13));
        add("few-edges", "three-valley", path(0.2, 3000, 10, 10, 800, 4, 1500, -6, 2300, 3));
        add("few-edges", "four-ridge", path(0.2, 1000, 10, 5, 200, 12, 450, 30, 500, 29, 800, -4));
        add("few-edges", "five-mixed", path(0.05, 2500, 8, 12, 300, 5, 900, 9.5, 1200, 2, 1900, 12, 2200, 7));
    }

    private void collinear() {
        for (int crests : new int[] {2, 5, 20}) {
            add("collinear", "level-m" + crests, RadioPath.overCalmSea(WAVELENGTH, crests, SPACING, 0, 0));
        }
        add("collinear", "uneven-m2", path(0.01, 1000, 0, 0, 100, 0, 750, 0));
        add("collinear", "uneven-m3", path(0.01, 1000, 0, 0, 100, 0, 400, 0, 450, 0));
        add("collinear", "tilted-m4", path(0.01, 500, 2, 7, 100, 3, 200, 4, 300, 5, 400, 6));
    }

    /** The number after g is the specular angle over γ_b. The farthest crest is seen at about half of that. */
    private void calmSea() {
        for (int crests : new int[] {5, 20, 50}) {
            for (double angle : new double[] {0.25, 0.45, 0.55, 0.9, 1.1}) {
                add("calm-sea", "m" + crests + "-g" + Text.number(angle), atAngle(crests, angle));
            }
        }
        add("calm-sea", "base", RadioPath.overCalmSea(WAVELENGTH, 100, SPACING, 10, 10));
        for (int[] heights : new int[][] {{5, 3}, {3, 5}, {12, 1}, {1, 12}}) {
            RadioPath path = RadioPath.overCalmSea(WAVELENGTH, 20, SPACING, heights[0], heights[1]);
            add("calm-sea", "m20-tx" + heights[0] + "-rx" + heights[1], path);
        }
    }

    /** Pairs on either side of one condition. With M = 10, eq. (1) holds at every crest from 5 m up. */
    private void limits() {
        BiConsumer<String, double[]> pair = (name, heights) -> {
            add("limits", name + "-broken", RadioPath.overCalmSea(WAVELENGTH, 10, SPACING, heights[0], heights[0]));
            add("limits", name + "-met", RadioPath.overCalmSea(WAVELENGTH, 10, SPACING, heights[1], heights[1]));
        };
        pair.accept("eq1", new double[] {4.8, 5.2});
        pair.accept("half-eq1", new double[] {2.4, 2.6});
        pair.accept("clearance", new double[] {0.6, 0.72});
        pair.accept("small-angles", new double[] {16, 14});
        add("limits", "line-of-sight-broken", path(0.01, 400, 2, 2, 100, 0, 200, 2.3, 300, 0));
        add("limits", "line-of-sight-met", path(0.01, 400, 2, 2, 100, 0, 200, 1.7, 300, 0));
    }

    private void roughSea() {
        for (int crests : new int[] {10, 30, 100}) {
            RadioPath calm = RadioPath.overCalmSea(WAVELENGTH, crests, SPACING, 10, 7);
            for (double sigma : new double[] {0.05, 0.1, 0.2, 0.4}) {
                RadioPath path = new RandomSea(calm, sigma, SEED).realisation(cases.size());
                add("rough-sea", "m" + crests + "-s" + Text.number(sigma), path);
            }
        }
        for (int crests : new int[] {10, 30, 100}) {
            RadioPath calm = RadioPath.overCalmSea(0.008, crests, 30, 4, 5);
            for (double sigma : new double[] {0, 0.2}) {
                RadioPath path = new RandomSea(calm, sigma, SEED).withJitter(6).realisation(cases.size());
                add("uneven-sea", "m" + crests + "-s" + Text.number(sigma), path);
            }
        }
    }

    private static RadioPath atAngle(int crests, double overBoundary) {
        double height = overBoundary * Asymptotics.boundaryAngle(WAVELENGTH, SPACING) * (crests + 1) * SPACING / 2;
        return RadioPath.overCalmSea(WAVELENGTH, crests, SPACING, height, height);
    }

    private static RadioPath path(double wavelength, double distance, double tx, double rx, double... tops) {
        double[] x = new double[tops.length / 2];
        double[] heights = new double[x.length];
        Arrays.setAll(x, m -> tops[2 * m]);
        Arrays.setAll(heights, m -> tops[2 * m + 1]);
        return new RadioPath(wavelength, distance, tx, rx, Screens.of(x, heights));
    }

    private void add(String group, String name, RadioPath path) {
        cases.add(new Case(group, group + "-" + name, LimitCases.plain(path).withEquation(Equation.FRESNEL)));
    }
}
