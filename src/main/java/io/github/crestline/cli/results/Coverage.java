package io.github.crestline.cli.results;

import io.github.crestline.cli.terminal.Terminal;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.medium.Medium;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.path.SmallAngles;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.RangeHeightPlot;
import io.github.crestline.plot.Series;
import io.github.crestline.surface.SurfaceSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * One model's level over range and height. Each range is the path cut short there, so a cell is what {@code solve}
 * gives for that distance and height.
 *
 * <p>Near the transmitter the lobes are finer than the cells, and point values would draw a moiré. So the picture has
 * each cell's mean power. Lobes run along rays from the foot of the mast, so a mean over heights serves for the range
 * too.
 *
 * @param path the whole path, in its air
 * @param ranges how many, evenly spaced up to its distance
 * @param heights evenly spaced and ascending
 * @param widens whether the beam is a default, which is widened where the ranges are too short for it
 */
public record Coverage(RadioPath path, int ranges, List<Double> heights, boolean widens) {
    /** A wider beam makes the solver take each range on its own, which is several times slower. */
    private static final Beam WIDEST_SWEPT = Beam.ofDegrees(25);

    private static final int SAMPLES_PER_LOBE = 3;
    private static final int MOST_SAMPLES_PER_CELL = 12;

    /** The half-width of the Hann window, in cells. It passes a seventh of a lobe that is two cells wide. */
    private static final double WINDOW = 1.6;

    /** In metres. The field vanishes at the water, so a cell this near it with no answer is drawn dark, not blank. */
    private static final double AT_THE_WATER = 0.25;

    /** The model's prediction at each height of one range, if the cell has one, and the picture's level in dB. */
    public record Slice(double range, List<Optional<Prediction>> cells, List<Double> smoothed) {
        /** The same cells, each put out of range by whatever is in doubt at its height. */
        public Slice with(Doubts doubts, Beam beam, List<Double> heights) {
            return new Slice(
                    range,
                    Indexed.list(
                            cells.size(), n -> cells.get(n).map(cell -> doubts.on(cell, beam, range, heights.get(n)))),
                    smoothed);
        }

        /** Whether the cell at the nth height has a prediction, and that is in range. */
        public boolean isInRange(int n) {
            return cells.get(n).filter(Prediction::inRange).isPresent();
        }
    }

    /** The heights at one range: each cell is split into samples, of which some are shown. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Samples(int number, double range, double level, int split, double[] heights, int[] shown) {
        double[] shownHeights() {
            return Arrays.stream(shown).mapToDouble(n -> heights[n]).toArray();
        }
    }

    /** Solves each range on its own, on all cores, and reports each as it is done. */
    public List<Slice> compute(BiFunction<RadioPath, double[], List<Prediction>> model, IntConsumer progress) {
        RadioPath flat = flat();
        return oneByOne(flat, Indexed.list(ranges, n -> samples(flat, n)), model, progress);
    }

    /**
     * Solves the ranges that share a beam in one sweep, wherever the solver {@linkplain SurfaceSolver#profiles can}.
     */
    public List<Slice> bySweeps(SurfaceSolver solver, IntConsumer progress) {
        RadioPath flat = flat();
        Map<Beam, List<Samples>> bands =
                Indexed.byKey(Indexed.list(ranges, n -> samples(flat, n)), each -> beamAt(each.range()));
        return bands.values().parallelStream()
                .flatMap(
                        band -> bySweep(flat, band, solver, progress)
                                .orElseGet(() -> oneByOne(flat, band, solver::profile, progress))
                                .stream())
                .toList();
    }

    /** The beam of the cells at a range. */
    public Beam beamAt(double range) {
        double seaLevel = path.surface().map(surface -> surface.height(0)).orElse(0.0);
        Beam needed = Beam.forSea(range, path.txHeight() - seaLevel, heights.get(heights.size() - 1) - seaLevel);
        double own = path.beam().width();
        return widens && needed.width() > own && WIDEST_SWEPT.width() > own ? WIDEST_SWEPT : path.beam();
    }

    private Optional<List<Slice>> bySweep(
            RadioPath flat, List<Samples> band, SurfaceSolver solver, IntConsumer progress) {
        Samples last = band.get(band.size() - 1);
        List<double[]> receivers = new ArrayList<>(Collections.nCopies(last.number() + 1, new double[0]));
        band.forEach(each -> receivers.set(each.number(), each.shownHeights()));
        return solver.withProgress(Terminal.inSteps(band.size(), progress))
                .profiles(cutAt(flat, last.range()), receivers)
                .map(profiles -> band.stream()
                        .map(each -> slice(each, profiles.get(each.number())))
                        .toList());
    }

    private List<Slice> oneByOne(
            RadioPath flat,
            List<Samples> all,
            BiFunction<RadioPath, double[], List<Prediction>> model,
            IntConsumer progress) {
        // Long and short paths in turn, so that the halves of the stream cost the same.
        return IntStream.range(0, all.size())
                .parallel()
                .mapToObj(n -> all.get(n % 2 == 0 ? n / 2 : all.size() - 1 - n / 2))
                .map(samples -> {
                    List<Prediction> profile = samples.shown().length == 0
                            ? List.of()
                            : model.apply(cutAt(flat, samples.range()), samples.shownHeights());
                    progress.accept(1);
                    return slice(samples, profile);
                })
                .sorted(Comparator.comparingDouble(Slice::range))
                .toList();
    }

    /** The picture of the slices. */
    public Figure figure(String title, List<Slice> slices) {
        RadioPath flat = flat();
        Series ground = flat.surface()
                .map(surface -> Series.of(surface, flat.distance()))
                .orElseGet(() -> Series.of(flat.screens()));
        List<List<Double>> levels = slices.stream().map(Slice::smoothed).toList();
        return new RangeHeightPlot(
                "coverage", title, slices.stream().map(Slice::range).toList(), heights, levels, ground);
    }

    /** Heights are drawn above the sea, so the earth's bulge is left out. */
    public RadioPath flat() {
        return path.in(path.medium().over(OptionalDouble.empty()));
    }

    private Samples samples(RadioPath flat, int number) {
        double range = path.distance() * ((number + 1.0) / ranges);
        double step = heights.get(1) - heights.get(0);
        double level = flat.surface()
                .map(surface -> surface.height(range))
                .orElse(flat.screens().meanLevel());
        double lobe = flat.wavelength() * range / (2 * Math.abs(flat.txHeight() - level));
        double most = Math.min(MOST_SAMPLES_PER_CELL, (double) Limit.HEIGHTS.most() / heights.size());
        int split = (int) Math.max(1, Math.min(most, Math.ceil(SAMPLES_PER_LOBE * step / lobe)));
        double[] fine = Indexed.values(
                split * (heights.size() - 1) + 1, n -> heights.get(n / split) + step * (n % split) / split);
        int[] shown = IntStream.range(0, fine.length)
                .filter(n -> isShown(range, fine[n], level))
                .toArray();
        return new Samples(number, range, level, split, fine, shown);
    }

    private Slice slice(Samples plan, List<Prediction> profile) {
        double[] fine = plan.heights();
        int split = plan.split();
        double level = plan.level();
        List<Optional<Prediction>> samples = new ArrayList<>(Collections.nCopies(fine.length, Optional.empty()));
        for (int n = 0; n < profile.size(); n++) {
            samples.set(plan.shown()[n], Optional.of(profile.get(n)));
        }
        double[] powers = samples.stream()
                .mapToDouble(sample -> sample.flatMap(Prediction::usableField)
                        .map(field -> field.abs() * field.abs())
                        .orElse(Double.NaN))
                .toArray();
        for (int n = 0; n < fine.length && path.surface().isPresent() && fine[n] < level + AT_THE_WATER; n++) {
            powers[n] = Double.isNaN(powers[n]) ? 0 : powers[n];
        }
        double spread = path.distance() / ranges / plan.range() / (heights.get(1) - heights.get(0));
        List<Optional<Prediction>> cells = new ArrayList<>();
        List<Double> smoothed = new ArrayList<>();
        for (int n = 0; n < heights.size(); n++) {
            double window = Math.max(split > 1 ? WINDOW : 1, WINDOW * spread * Math.abs(heights.get(n) - level));
            cells.add(samples.get(n * split));
            smoothed.add(meanLevel(powers, n * split, split * window));
        }
        return new Slice(plan.range(), List.copyOf(cells), List.copyOf(smoothed));
    }

    /** Above the water, within a beamwidth of the axis, and with no ray too steep for the models. */
    private boolean isShown(double range, double height, double level) {
        double direct = Math.abs(height - path.txHeight()) / range;
        double reflected = (path.txHeight() + height - 2 * level) / range;
        return (path.surface().isEmpty() || height > level)
                && direct <= beamAt(range).width()
                && Math.max(direct, reflected) <= SmallAngles.STEEPEST;
    }

    private RadioPath cutAt(RadioPath flat, double range) {
        Screens screens = flat.screens().where(m -> flat.screens().x(m) < range * (1 - 1e-12));
        double height = flat.txHeight();
        return new RadioPath(
                        flat.wavelength(),
                        range,
                        height,
                        height,
                        screens,
                        flat.surface(),
                        beamAt(range),
                        Medium.FLAT,
                        path.equation())
                .in(path.medium());
    }

    private static double meanLevel(double[] powers, int centre, double halfWidth) {
        double sum = 0;
        double weights = 0;
        for (int n = Math.max(0, centre - (int) halfWidth); n <= Math.min(powers.length - 1, centre + halfWidth); n++) {
            double weight = Double.isNaN(powers[n]) ? 0 : 1 + Math.cos(Math.PI * (n - centre) / halfWidth);
            sum += weight > 0 ? weight * powers[n] : 0;
            weights += weight;
        }
        return Double.isNaN(powers[centre]) ? Double.NaN : Decibels.of(Math.sqrt(sum / weights));
    }
}
