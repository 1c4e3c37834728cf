package io.github.crestline.reference;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.parts.Cancellation;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** One sweep from the transmitter to the receivers, which sums every visible path. Used once, by one thread. */
final class ForwardPass {
    /**
     * The sum at one receiver.
     *
     * @param size the sum of the magnitudes of its terms, to which its errors are proportional
     */
    record Sum(Complex field, double size) {}

    /** Beyond this the factor of a beam cannot raise the kernel to anything that counts. */
    private static final double NEGLIGIBLE_KERNEL = 1e-40;

    private final Plan plan;
    private final VisibilityGraph graph;
    private final double wavelength;
    private final double txNearField;
    private final double rxNearField;
    private final double distance;
    private final double[] rxHeights;
    private final Junction junction;
    private final Links links;
    private final Complex[] fields;
    private final double[] sizes;
    private final Contour departure;

    private ForwardPass(Plan plan, double wavelength, double txNearField, double rxNearField) {
        this.txNearField = txNearField;
        this.rxNearField = rxNearField;
        this.plan = plan;
        this.wavelength = wavelength;
        rxHeights = plan.rxHeights;
        graph = plan.graph;
        distance = plan.path.distance();
        junction = new Junction(plan.decayPerSlope(), plan.bendFactor, graph.mostArrivals(), plan.mostNodes);
        departure = new Contour(plan.mostNodes);
        links = new Links(graph, plan.mostNodes);
        fields = new Complex[rxHeights.length];
        Arrays.fill(fields, Complex.ZERO);
        sizes = new double[rxHeights.length];
    }

    /** W at each receiver height. The wavelength is that of the phases, and may be a few roundings off the plan's. */
    static List<Sum> run(Plan plan, double wavelength, double txNearField, double rxNearField) {
        ForwardPass pass = new ForwardPass(plan, wavelength, txNearField, rxNearField);
        for (int screen = 1; screen < plan.graph.points(); screen++) {
            Cancellation.check();
            Mesh mesh = pass.gatherArrivals(screen);
            pass.sendOnward(screen, mesh);
            pass.sendToReceivers(screen, mesh);
        }
        return Indexed.list(plan.rxHeights.length, pass::sum);
    }

    private Mesh gatherArrivals(int screen) {
        int[] sources = graph.backward(screen);
        double[] slopes = Indexed.values(sources.length, link -> graph.slope(sources[link], screen));
        Mesh mesh = plan.mesh(screen);

        junction.open(mesh.panels(), slopes);
        for (int link = 0; link < sources.length; link++) {
            if (sources[link] == 0) {
                radiate(screen, mesh, junction.arrival(link));
            } else {
                links.land(screen, mesh, junction.arrival(link));
            }
        }
        junction.accumulate();
        return mesh;
    }

    /** The transmitter is a point, so its link carries the kernel itself. */
    private void radiate(int screen, Mesh mesh, Contour values) {
        Complex phase = phase(0, graph.x(screen), graph.height(screen));
        double[] kernel = mesh.kernel(plan.spread(graph.x(screen)));
        for (int i = 0; i < kernel.length; i++) {
            values.above().re[i] = phase.getReal() * kernel[i];
            values.above().im[i] = phase.getImaginary() * kernel[i];
            values.below().re[i] = values.above().re[i];
            values.below().im[i] = values.above().im[i];
        }
        values.setReach(kernel.length);
        if (txNearField > 0) {
            BeamFactor beam = BeamFactor.of(wavelength, graph.x(screen), txNearField);
            applyBeam(beam, graph.height(screen) - graph.height(0), mesh, kernel, values);
        }
    }

    private void sendOnward(int screen, Mesh mesh) {
        for (int to : graph.onward(screen)) {
            depart(screen, graph.x(to), graph.height(to));
            double[] decay = plan.decay(graph.x(to) - graph.x(screen));
            links.launch(to, mesh, departure, decay, phase(screen, graph.x(to), graph.height(to)));
        }
    }

    private void sendToReceivers(int screen, Mesh mesh) {
        if (!graph.sees(screen, distance, plan.highestRx)) {
            return;
        }
        double[] kernel = mesh.kernel(plan.spread(distance - graph.x(screen)));
        double[] weights = mesh.weights();
        for (int rx = 0; rx < rxHeights.length; rx++) {
            if (graph.sees(screen, distance, rxHeights[rx])) {
                depart(screen, distance, rxHeights[rx]);
                departure.level();
                if (rxNearField > 0) {
                    BeamFactor beam = BeamFactor.of(wavelength, distance - graph.x(screen), rxNearField);
                    applyBeam(beam, graph.height(screen) - rxHeights[rx], mesh, kernel, departure);
                }
                double re = 0;
                double im = 0;
                for (int i = 0; i < departure.reach(); i++) {
                    re += kernel[i] * weights[i] * (departure.above().re[i] + departure.below().re[i]);
                    im += kernel[i] * weights[i] * (departure.above().im[i] + departure.below().im[i]);
                }
                fields[rx] = fields[rx].add(new Complex(re, im).multiply(phase(screen, distance, rxHeights[rx])));
                sizes[rx] += Math.abs(re) + Math.abs(im);
            }
        }
    }

    /** Multiplies a function on the contour by the beam's factor, which differs above and below the top. */
    private void applyBeam(BeamFactor beam, double rise, Mesh mesh, double[] kernel, Contour values) {
        for (int i = 0; i < values.reach() && kernel[i] > NEGLIGIBLE_KERNEL; i++) {
            for (int side = 0; side < 2; side++) {
                Complexes half = side == 0 ? values.above() : values.below();
                Complex value = beam.log(rise, (1 - 2 * side) * mesh.nodes()[i] * plan.halfLength())
                        .exp()
                        .multiply(new Complex(half.re[i], half.im[i]));
                half.re[i] = value.getReal();
                half.im[i] = value.getImaginary();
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

    private void depart(int screen, double toX, double toHeight) {
        junction.depart(graph.slope(screen, toX, toHeight), graph.arrivalsTurningUp(screen, toX, toHeight), departure);
    }

    private Complex phase(int from, double toX, double toHeight) {
        return LinkPhase.of(wavelength, graph.x(from), graph.height(from), toX, toHeight, plan.plainTurns);
    }
}
