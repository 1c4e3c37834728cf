package io.github.crestline.validation.paper.limits;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.splitstep.SplitStepSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Experiment;
import io.github.crestline.validation.paper.BaseCase;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * For some calm rows, the least grazing angle at which the Fresnel approximation is off by a given error. The paper's
 * sum tends to the Fresnel solution as the angle grows, so this is the upper limit of its model. Between its two limits
 * the sum has both errors, and the column {@code both_errors} has the worst total there, or 0 if no angle lies between.
 */
public record UpperAngles(double error) implements Experiment {
    /** The ratio of neighbouring angles. */
    private static final double STEP = 1.06;

    /** That of the wide-angle march. */
    public static final double TOLERANCE = 0.01;

    /** The truth for the Fresnel approximation's error over screens. */
    public static final PropagationModel WIDE_MARCH = new SplitStepSolver(TOLERANCE).wideAngle();

    /** Where the search starts, in units of (kD)^−¼. At one such unit, a flat sea's ray loses ⅛ of a radian. */
    private static final double FIRST = 0.3;

    private static final double LAST = 2;

    /** λ, d and M. The last is the paper's base case. */
    private static final List<double[]> ROWS = List.of(
            new double[] {0.1, 10, 20},
            new double[] {0.03, 5, 40},
            new double[] {0.1, 30, 40},
            new double[] {0.03, 5, 200},
            new double[] {0.03, 30, 66},
            new double[] {0.01, 10, 100},
            new double[] {0.01, 50, 20},
            new double[] {BaseCase.WAVELENGTH, BaseCase.SPACING, BaseCase.CRESTS});

    @Override
    public Table compute(CheckInputs inputs) {
        double lower = new MeasuredLimits(inputs).angle(BuiltInModel.CORRECTED.toString(), 0, error);
        return Table.of(ROWS.parallelStream().map(row -> limit(row[0], row[1], (int) row[2], lower)));
    }

    private Row limit(double wavelength, double spacing, int crests, double lower) {
        double distance = (crests + 1) * spacing;
        double kd = 2 * Math.PI * distance / wavelength;
        double unit = StrictMath.pow(kd, -0.25);
        double boundary = Asymptotics.boundaryAngle(wavelength, spacing);
        double scaled = FIRST;
        double worst = 0;
        for (; scaled < LAST; scaled *= STEP) {
            double height = scaled * unit * distance / 2;
            RadioPath path = RadioPath.overCalmSea(wavelength, crests, spacing, height, height);
            Complex wide = WIDE_MARCH.field(path);
            if (new ReferenceSolver(TOLERANCE / 100).field(path).subtract(wide).abs() > error) {
                break;
            }
            if (scaled * unit >= lower * boundary) {
                worst = Math.max(
                        worst,
                        MultipathModel.CORRECTED.field(path).subtract(wide).abs());
            }
        }
        scaled = scaled < LAST ? scaled : Double.NaN;
        return new Row()
                .with("wavelength_m", wavelength)
                .with("spacing_m", spacing)
                .with("distance_m", distance)
                .with("kd", kd)
                .with("boundary_angle", boundary)
                .with("upper_angle", scaled * unit)
                .with("both_errors", worst);
    }
}
