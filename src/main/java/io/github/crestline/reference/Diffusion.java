package io.github.crestline.reference;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The Gaussian kernel of a link, made diagonal. In the modes of the heat equation a link of any length, be it 1 mm or
 * 10 km, is one factor for each mode.
 *
 * <p>The modes depend on the order and the number of panels alone, so all paths and threads share them, for as long
 * as there is memory to spare.
 */
final class Diffusion {
    private record Key(int order, int panels) {}

    private static final Map<Key, SoftReference<Diffusion>> SHARED = new ConcurrentHashMap<>();

    private final Panels panels;
    private final Modes even;
    private final Modes odd;
    private final double cutoff;
    private final double[] slowerRates;
    private final ByLength decays = new ByLength(this::workOutDecay);
    private final Map<Integer, Mesh> meshes = new ConcurrentHashMap<>();

    private Diffusion(Key key) {
        panels = new Panels(key.panels(), key.order() + 1);
        cutoff = new Resolution(key.order()).cutoff();
        even = new Modes(panels, false);
        odd = new Modes(panels, true);
        slowerRates = new double[even.count()];
        Arrays.setAll(slowerRates, q -> Math.min(even.rate(q), odd.rate(q)));
    }

    /** Modes fine enough for Gaussians down to the given width. */
    static Diffusion of(Resolution resolution, double narrowestGaussian) {
        int panels = Panels.needed(Resolution.FIRST_PANEL_IN_GAUSSIANS * narrowestGaussian);
        Key key = new Key(resolution.order(), panels);
        SoftReference<Diffusion> kept = SHARED.get(key);
        Diffusion diffusion = kept == null ? null : kept.get();
        if (diffusion == null) {
            diffusion = new Diffusion(key); // two threads may both do this, and get the same numbers
            SHARED.put(key, new SoftReference<>(diffusion));
        }
        return diffusion;
    }

    /** The size of {@link #mesh}, without building it. */
    int nodes(int fewestPanels) {
        return Math.max(panels.count(), fewestPanels) * panels.nodesEach();
    }

    /** A mesh that carries these modes, with its first panel split until there are at least this many. */
    Mesh mesh(int fewestPanels) {
        int count = Math.max(panels.count(), fewestPanels);
        Mesh kept = meshes.get(count); // far quicker than computeIfAbsent, and asked at every screen
        return kept != null
                ? kept
                : meshes.computeIfAbsent(count, any -> new Mesh(new Panels(count, panels.nodesEach()), even, odd));
    }

    /** How many pairs of modes outlast a link of this length. */
    int survivors(double length) {
        int found = Arrays.binarySearch(slowerRates, cutoff / length);
        return found >= 0 ? found : -found - 1;
    }

    /** The factor of each surviving mode over a link of this length, even and odd in turn. It is shared. */
    double[] decay(double length) {
        return decays.at(length);
    }

    private double[] workOutDecay(double length) {
        double[] factors = new double[2 * survivors(length)];
        for (int q = 0; 2 * q < factors.length; q++) {
            factors[2 * q] = Falloff.of(even.rate(q) * length);
            factors[2 * q + 1] = Falloff.of(odd.rate(q) * length);
        }
        return factors;
    }
}
