package io.github.crestline.meanfield;

import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Medium;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The links on which the raised mirror was tested. A range is the envelope of a recorded study's cases, rounded
 * outwards to two digits. MirrorRangeTest derives each from its study, and prints the new limits if they differ.
 */
record MirrorRange(List<Span> spans) {
    static final double ANY = Double.POSITIVE_INFINITY;

    /** The study mean_fields, which has no duct and is in horizontal polarisation. */
    static final MirrorRange SHORT_PATHS = of(
            Quantity.WAVELENGTH.between(1, 10),
            Quantity.DISTANCE.between(1.5, 9.5),
            Quantity.PEAKS.between(9.9, ANY),
            Quantity.BULGE.between(0, 1.4),
            Quantity.DUCT.between(-ANY, 0),
            Quantity.WAVES.between(-ANY, 2.5),
            Quantity.ROUGHNESS.between(-ANY, 5.9),
            Quantity.STEEPNESS.between(0.022, 0.062),
            Quantity.SLOPE.between(-ANY, 8),
            Quantity.CLEARANCE.between(1.1, ANY),
            Quantity.BEAM.between(2, ANY));

    /** The cases of the study ducts that have no duct, in either polarisation. */
    static final MirrorRange LONG_PATHS = of(
            Quantity.WAVELENGTH.between(1.6, 10),
            Quantity.DISTANCE.between(8, 40),
            Quantity.PEAKS.between(72, ANY),
            Quantity.BULGE.between(0.66, 26),
            Quantity.DUCT.between(-ANY, 0),
            Quantity.WAVES.between(-ANY, 3.3),
            Quantity.ROUGHNESS.between(-ANY, 3.4),
            Quantity.STEEPNESS.between(0.025, 0.056),
            Quantity.SLOPE.between(-ANY, 6.4),
            Quantity.CLEARANCE.between(1.5, ANY),
            Quantity.BEAM.between(2, ANY));

    /** Its evaporation ducts, in either polarisation. */
    static final MirrorRange DUCTS = of(
            Quantity.WAVELENGTH.between(1.6, 10),
            Quantity.DISTANCE.between(10, 60),
            Quantity.PEAKS.between(110, ANY),
            Quantity.BULGE.between(0, 0),
            Quantity.DUCT.between(-ANY, 30),
            Quantity.WAVES.between(-ANY, 3.3),
            Quantity.ROUGHNESS.between(-ANY, 3.6),
            Quantity.STEEPNESS.between(0.025, 0.058),
            Quantity.SLOPE.between(-ANY, 5.4),
            Quantity.CLEARANCE.between(1.5, ANY),
            Quantity.BEAM.between(2, ANY));

    /** In dB. The study of ducts judged no level below this. */
    private static final double LOWEST_LEVEL = -20;

    /** Where a duct's {@link Link#trappedLoss} is above this, it holds scattered power that fills its nulls. */
    private static final double FILLING_LOSS = 0.15;

    /** In dB. Both constants were read off the study's first 24 ducts, and its other ducts test them. */
    private static final double FILLED_LEVEL = -10;

    @SuppressWarnings("ImmutableEnumChecker") // the functions have no state
    enum Quantity {
        WAVELENGTH("the wavelength", " cm", link -> 100 * link.radio().wavelength()),
        DISTANCE("the distance", " km", link -> link.radio().distance() / 1000),
        PEAKS(
                "the path's length",
                " peak wavelengths",
                link -> link.radio().distance() / link.sea().waves().spectrum().peakWavelength()),
        BULGE("the earth's bulge", " m", Link::bulge),
        DUCT("the duct's height", " m", link -> link.radio().medium().air().ductHeight()),
        WAVES("Hs", " m", link -> 4 * link.sea().sigma()),
        ROUGHNESS("the roughness ρ", "", Link::roughness),
        /** Below ρ = 1 the formula is near perturbation theory, which takes any spectrum. NaN meets every limit. */
        STEEPNESS("the waves' steepness", "", link -> link.roughness() < 1 ? Double.NaN : link.steepness()),
        SLOPE("the slope (h_T + h_R)/D", " mrad", link -> 1000 * link.slope()),
        CLEARANCE(
                "the lower antenna's height minus 1.2·Hs",
                " m",
                link -> link.lowerAntenna() - 4.8 * link.sea().sigma()),
        BEAM(
                "the beamwidth",
                " degrees",
                link -> Math.toDegrees(link.radio().beam().width()));

        final String label;
        final String unit;

        final ToDoubleFunction<Link> value;

        Quantity(String label, String unit, ToDoubleFunction<Link> value) {
            this.label = label;
            this.unit = unit;

            this.value = value;
        }

        Span between(double least, double most) {
            return new Span(this, least, most);
        }
    }

    record Span(Quantity quantity, double least, double most) {
        /** A limit admits this share more, so that 30 GHz counts as 1 cm. */
        private static final double SLACK = 1e-3;

        Optional<String> fault(Link link) {
            double value = quantity.value.applyAsDouble(link);
            if (value < least * (1 - SLACK)) {
                return Optional.of(quantity.label + " is below " + Text.number(least) + quantity.unit);
            }
            return value > most * (1 + SLACK)
                    ? Optional.of(quantity.label + " is above " + Text.number(most) + quantity.unit)
                    : Optional.empty();
        }
    }

    /** How a link with this level in dB misses the range for its air and length. A flat sea needs no range. */
    static List<String> faults(Link link, double level) {
        Medium medium = link.radio().medium();
        if (link.sigma() == 0) {
            return List.of();
        }
        if (medium.air().hasLayers()) {
            return List.of("it was tested in neutral evaporation ducts, and in no other profile");
        }
        List<String> far = (medium.hasProfile() ? DUCTS : LONG_PATHS).misses(link);
        if (link.sea().waves().direction().isPresent()) {
            far.add("waves with a direction were tested only on short paths with no duct");
        }
        if (level < FILLED_LEVEL && link.trappedLoss() > FILLING_LOSS) {
            far.add(below(FILLED_LEVEL) + " in a rough duct, where scattered power has added as much as 16 dB");
        } else if (level < LOWEST_LEVEL) {
            far.add(below(LOWEST_LEVEL));
        }
        List<String> near = SHORT_PATHS.misses(link);
        if (medium.isVertical()) {
            near.add("the polarisation is vertical on a short path");
        }
        return medium.hasProfile() || far.isEmpty() || !SHORT_PATHS.reaches(link) ? far : near;
    }

    /** Whether the path is no longer than this range's longest. */
    private boolean reaches(Link link) {
        return spans.stream()
                .filter(span -> span.quantity() == Quantity.DISTANCE)
                .allMatch(span -> Quantity.DISTANCE.value.applyAsDouble(link) <= span.most());
    }

    private List<String> misses(Link link) {
        List<String> faults = new ArrayList<>();
        spans.forEach(span -> span.fault(link).ifPresent(faults::add));
        return faults;
    }

    private static String below(double level) {
        return "the level is below " + Text.number(level) + " dB";
    }

    private static MirrorRange of(Span... spans) {
        return new MirrorRange(List.of(spans));
    }
}
