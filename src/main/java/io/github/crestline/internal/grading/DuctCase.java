package io.github.crestline.internal.grading;

import io.github.crestline.internal.grading.SurfaceCase.Radio;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.medium.Water;
import io.github.crestline.path.Surface;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** A case of the third kit: one like those of the second, in air with a profile and in either polarisation. */
public record DuctCase(SurfaceCase surface, Medium medium) {
    /** No case is weaker than this |W|, so an error in decibels is never that of a deep null. */
    static final double WEAKEST = 0.5;

    /** Sea water at 20 °C, by the wavelength. The cases hold it as numbers, so that they cannot change. */
    private static final Water AT_3_CM = new Water.Given(new Complex(59.16, 34.70));

    private static final Water AT_10_CM = new Water.Given(new Complex(70.31, 38.18));

    /** Every case, from smooth seas to rough ones. */
    public static List<DuctCase> all() {
        List<Surface.Cosine> flat = List.of();
        Air usual = new EvaporationDuct(13);
        Air high = new EvaporationDuct(24);
        Air layer = new RefractivityTable(List.of(0.0, 40.0, 70.0, 200.0), List.of(330.0, 335.0, 320.0, 335.0));
        return List.of(
                horizontal("smooth-h", "no-duct", new Radio(0.03, 20_000, 12, 15, 3), new EvaporationDuct(0), flat),
                horizontal("smooth-h", "40km", new Radio(0.03, 40_000, 10, 6, 3), usual, flat),
                horizontal("smooth-h", "high-duct", new Radio(0.03, 12_000, 8, 12, 3), high, flat),
                horizontal("smooth-h", "s-band", new Radio(0.1, 40_000, 10, 15, 3), high, flat),
                vertical("smooth-v", "40km", new Radio(0.03, 40_000, 10, 3, 3), usual, flat),
                vertical("smooth-v", "lobe", new Radio(0.03, 2000, 10, 10, 10), usual, flat),
                vertical("smooth-v", "s-band", new Radio(0.1, 3000, 15, 13, 10), high, flat),
                horizontal("table", "surface-duct", new Radio(0.1, 50_000, 20, 25, 3), layer, flat),
                horizontal("waves-h", "20km", new Radio(0.03, 20_000, 10, 3, 3), usual, SurfaceCase.THREE_WAVES),
                horizontal("waves-h", "s-band", new Radio(0.1, 15_000, 10, 6, 3), high, SurfaceCase.ROUGH),
                vertical("waves-v", "1km", new Radio(0.03, 1000, 5, 2, 10), usual, SurfaceCase.THREE_WAVES),
                vertical("waves-v", "6km", new Radio(0.03, 6000, 10, 4, 3), high, SurfaceCase.ROUGH));
    }

    /** The case with its surface built. */
    public Case toCase() {
        return new Case(surface.group(), surface.name(), surface.toCase().path().in(medium));
    }

    /** The height a of {@link Air#levelled}, to the centimetre. */
    public double levellingHeight() {
        double variance = surface.cosines().stream()
                .mapToDouble(cosine -> cosine.amplitude() * cosine.amplitude() / 2)
                .sum();
        return Math.round(100 * Air.levellingHeight(Math.sqrt(variance))) / 100.0;
    }

    private static DuctCase horizontal(String group, String name, Radio radio, Air air, List<Surface.Cosine> cosines) {
        return new DuctCase(
                SurfaceCase.of(group, name, radio, SurfaceCase.FLAT, cosines),
                Medium.of(air).with(radio.wavelength() < 0.05 ? AT_3_CM : AT_10_CM));
    }

    private static DuctCase vertical(String group, String name, Radio radio, Air air, List<Surface.Cosine> cosines) {
        DuctCase twin = horizontal(group, name, radio, air, cosines);
        return new DuctCase(twin.surface(), twin.medium().with(Polarisation.VERTICAL));
    }
}
