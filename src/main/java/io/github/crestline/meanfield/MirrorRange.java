package io.github.crestline.meanfield;

import io.github.crestline.internal.text.Text;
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

    /** Which ends of a quantity are limits. The other end only makes the sea easier for a mirror. */
    enum Ends {
        LOWER,
        UPPER,
        BOTH
    }

    @SuppressWarnings("ImmutableEnumChecker") // the functions have no state
    enum Quantity {
        WAVELENGTH(
                "the wavelength", " cm", Ends.BOTH, link -> 100 * link.radio().wavelength()),
        DISTANCE("the distance", " km", Ends.BOTH, link -> link.radio().distance() / 1000),
        PEAKS(
                "the path's length",
                " peak wavelengths",
                Ends.LOWER,
                link -> link.radio().distance() / link.sea().waves().spectrum().peakWavelength()),
        BULGE("the earth's bulge", " m", Ends.BOTH, Link::bulge),
        DUCT(
                "the duct's height",
                " m",
                Ends.UPPER,
                link -> link.radio().medium().air().top()),
        WAVES("Hs", " m", Ends.UPPER, link -> 4 * link.sea().sigma()),
        ROUGHNESS("the roughness ρ", "", Ends.UPPER, Link::roughness),
        /** Below ρ = 1 the formula is near perturbation theory, which holds at any steepness. NaN meets every limit. */
        STEEPNESS("the waves' steepness", "", Ends.BOTH, link -> link.roughness() < 1 ? Double.NaN : link.steepness()),
        SLOPE("the slope (h_T + h_R)/D", " mrad", Ends.UPPER, link -> 1000 * link.slope()),
        CLEARANCE(
                "the lower antenna's height above 1.2·Hs",
                " m",
                Ends.LOWER,
                link -> link.lowerAntenna() - 4.8 * link.sea().sigma()),
        BEAM(
                "the beamwidth",
                " degrees",
                Ends.LOWER,
                link -> Math.toDegrees(link.radio().beam().width()));

        final String label;
        final String unit;
        final Ends ends;
        final ToDoubleFunction<Link> value;

        Quantity(String label, String unit, Ends ends, ToDoubleFunction<Link> value) {
            this.label = label;
            this.unit = unit;
            this.ends = ends;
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

    /** Each way in which a link misses the nearest range, if its |W| is as given. A flat sea needs no range. */
    static List<String> faults(Link link, double magnitude) {
        if (link.sigma() == 0) {
            return List.of();
        }
        if (link.radio().medium().hasProfile()) {
            return List.of("it was not tested in a duct");
        }
        return SHORT_PATHS.faults(link, link.radio().medium().isVertical(), "the polarisation is vertical");
    }

    private List<String> faults(Link link, boolean hasOther, String other) {
        List<String> faults = new ArrayList<>();
        spans.forEach(span -> span.fault(link).ifPresent(faults::add));
        if (hasOther) {
            faults.add(other);
        }
        return faults;
    }

    private static MirrorRange of(Span... spans) {
        return new MirrorRange(List.of(spans));
    }
}
