package io.github.crestline.reference;

import io.github.crestline.internal.models.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** One sweep from the transmitter to the receivers, which sums every visible path. Used once, by one thread. */
final class ForwardPass {
    /**
     * The sum at one receiver.
     *
     * @param size the sum of the magnitudes of its terms, to which its errors are proportional
     */
    record Sum(Complex field, double size) {}

    private static final int MOST_DECAYS_KEPT = 256;

    /** Beyond this the factor of a beam cannot raise the kernel to anything that counts. */
    private static final double NEGLIGIBLE_KERNEL = 1e-40;

    private final Plan plan;
    private final VisibilityGraph graph;
    private final double wavelength;
    private final double txNearField;
    private final double rxNearField;
    private final double distance;
    private final double[] rxHeights;
    private final double highestRx;
    private final Junction junction;

    /** The mode amplitudes of each link in flight, by the point it goes to and then in order of its source. */
    private final List<ArrayDeque<double[]>> inFlight = new ArrayList<>();

    /** On an even row a few lengths recur, and so do their decay factors. */
    private final Map<Double, double[]> decays = new HashMap<>();

    private final Complex[] fields;
    private final double[] sizes;
    private double[] departure = new double[0];

    private ForwardPass(Plan plan, double wavelength, double txNearField, double rxNearField) {
        this.txNearField = txNearField;
        this.rxNearField = rxNearField;
        this.plan = plan;
        this.wavelength = wavelength;
        rxHeights = plan.rxHeights();
        graph = plan.graph();
        distance = plan.path().distance();
        highestRx = Arrays.stream(rxHeights).max().orElse(0);
        junction = new Junction(plan.decayPerSlope(), plan.cutoff());
        fields = new Complex[rxHeights.length];
        Arrays.fill(fields, Complex.ZERO);
        sizes = new double[rxHeights.length];
        for (int point = 0; point < graph.points(); point++) {
            inFlight.add(new ArrayDeque<>(graph.backward(point).length));
        }
    }

    /** W at each receiver height. The wavelength is that of the phases, and may be a few roundings off the plan's. */
    static List<Sum> run(Plan plan, double wavelength, double txNearField, double rxNearField) {
        ForwardPass pass = new ForwardPass(plan, wavelength, txNearField, rxNearField);
        for (int screen = 1; screen < plan.graph().points(); screen++) {
            Cancellation.check();
            Mesh mesh = pass.gatherArrivals(screen);
            pass.sendOnward(screen, mesh);
            pass.sendToReceivers(screen, mesh);
        }
        return IntStream.range(0, plan.rxHeights().length).mapToObj(pass::sum).toList();
    }

    private Mesh gatherArrivals(int screen) {
        int[] sources = graph.backward(screen);
        double[] slopes = new double[sources.length];
        Arrays.setAll(slopes, link -> graph.slope(sources[link], screen));
        Mesh mesh = plan.mesh(screen);
        if (departure.length < 4 * mesh.size()) {
            departure = new double[4 * mesh.size()];
        }
        junction.open(mesh.nodes(), slopes);
        for (int link = 0; link < sources.length; link++) {
            if (sources[link] == 0) {
                radiate(screen, mesh, junction.arrival(link));
            } else {
                mesh.synthesise(inFlight.get(screen).remove(), junction.arrival(link));
            }
        }
        junction.accumulate();
        return mesh;
    }

    /** The transmitter is a point, so its link carries the kernel itself. */
    private void radiate(int screen, Mesh mesh, double[] values) {
        Complex phase = phase(0, graph.x(screen), graph.height(screen));
        double[] kernel = kernel(mesh, graph.x(screen));
        for (int i = 0; i < kernel.length; i++) {
            values[4 * i] = phase.getReal() * kernel[i];
            values[4 * i + 1] = phase.getImaginary() * kernel[i];
            values[4 * i + 2] = values[4 * i];
            values[4 * i + 3] = values[4 * i + 1];
        }
        if (txNearField > 0) {
            applyBeam(
                    BeamFactor.of(wavelength, graph.x(screen), txNearField),
                    graph.height(screen) - graph.height(0),
                    mesh,
                    kernel,
                    kernel.length,
                    values);
        }
    }

    private void sendOnward(int screen, Mesh mesh) {
        for (int to : graph.onward(screen)) {
            int nodes = depart(screen, graph.x(to), graph.height(to));
            double[] decay = decay(graph.x(to) - graph.x(screen));
            double[] amplitudes = mesh.analyse(departure, nodes, decay.length / 2);
            Complex phase = phase(screen, graph.x(to), graph.height(to));
            for (int mode = 0; mode < decay.length; mode++) {
                double re = decay[mode] * amplitudes[2 * mode];
                double im = decay[mode] * amplitudes[2 * mode + 1];
                amplitudes[2 * mode] = re * phase.getReal() - im * phase.getImaginary();
                amplitudes[2 * mode + 1] = re * phase.getImaginary() + im * phase.getReal();
            }
            inFlight.get(to).add(amplitudes);
        }
    }

    private void sendToReceivers(int screen, Mesh mesh) {
        if (!graph.sees(screen, distance, highestRx)) {
            return;
        }
        double[] kernel = kernel(mesh, distance - graph.x(screen));
        Arrays.setAll(kernel, i -> kernel[i] * mesh.weights()[i]);
        for (int rx = 0; rx < rxHeights.length; rx++) {
            if (graph.sees(screen, distance, rxHeights[rx])) {
                int nodes = depart(screen, distance, rxHeights[rx]);
                if (rxNearField > 0) {
                    applyBeam(
                            BeamFactor.of(wavelength, distance - graph.x(screen), rxNearField),
                            graph.height(screen) - rxHeights[rx],
                            mesh,
                            kernel,
                            nodes,
                            departure);
                }
                double re = 0;
                double im = 0;
                for (int i = 0; i < nodes; i++) {
                    re += kernel[i] * (departure[4 * i] + departure[4 * i + 2]);
                    im += kernel[i] * (departure[4 * i + 1] + departure[4 * i + 3]);
                }
                fields[rx] = fields[rx].add(new Complex(re, im).multiply(phase(screen, distance, rxHeights[rx])));
                sizes[rx] += Math.abs(re) + Math.abs(im);
            }
        }
    }

    /** Multiplies a function on the contour by the beam's factor, which differs above and below the top. */
    private void applyBeam(BeamFactor beam, double rise, Mesh mesh, double[] kernel, int nodes, double[] values) {
        for (int i = 0; i < nodes && kernel[i] > NEGLIGIBLE_KERNEL; i++) {
            for (int side = 0; side < 2; side++) {
                int at = 4 * i + 2 * side;
                Complex value = beam.log(rise, (1 - 2 * side) * mesh.nodes()[i] * plan.halfLength())
                        .exp()
                        .multiply(new Complex(values[at], values[at + 1]));
                values[at] = value.getReal();
                values[at + 1] = value.getImaginary();
            }
        }
    }

    /** Divides by the free-space field, and adds the direct ray where nothing blocks it. */
    private Sum sum(int rx) {
        double scale = Math.sqrt(Math.PI * plan.spread(distance));
        double direct = graph.sees(0, distance, rxHeights[rx]) ? 1 : 0;
        Complex diffracted =
                fields[rx].multiply(phase(0, distance, rxHeights[rx]).conjugate());
        Complex beams = BeamFactor.of(wavelength, distance, txNearField + rxNearField)
                .log(rxHeights[rx] - graph.height(0), 0)
                .exp();
        return new Sum(diffracted.multiply(scale).divide(beams).add(direct), sizes[rx] * scale / beams.abs() + direct);
    }

    private int depart(int screen, double toX, double toHeight) {
        return junction.depart(
                graph.slope(screen, toX, toHeight), graph.arrivalsTurningUp(screen, toX, toHeight), departure);
    }

    private double[] decay(double length) {
        if (decays.size() > MOST_DECAYS_KEPT) {
            decays.clear();
        }
        return decays.computeIfAbsent(length, plan::decay);
    }

    private double[] kernel(Mesh mesh, double length) {
        double spread = plan.spread(length);
        double peak = 1 / Math.sqrt(Math.PI * spread);
        double[] nodes = mesh.nodes();
        double[] kernel = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            kernel[i] = peak * Math.exp(-nodes[i] * nodes[i] / spread);
        }
        return kernel;
    }

    private Complex phase(int from, double toX, double toHeight) {
        return LinkPhase.of(wavelength, graph.x(from), graph.height(from), toX, toHeight);
    }
}
