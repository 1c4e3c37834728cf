package io.github.crestline.validation.paper;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.sea.RealSea;
import java.util.List;

/** The paper's base case, and the even rows that are variations on it. */
public final class BaseCase {
    /** λ, in metres. */
    public static final double WAVELENGTH = 0.01;
    /** d, in metres. */
    public static final double SPACING = 50;
    /** M. */
    public static final int CRESTS = 100;
    /** γ_b of eq. (1), in radians. */
    public static final double BOUNDARY_ANGLE = Asymptotics.boundaryAngle(WAVELENGTH, SPACING);
    /** The calm base case, with both antennas at 10 m. */
    public static final RadioPath PATH = row(CRESTS, 10, 10);
    /** The seed of every golden sea: the year of the paper. */
    public static final long SEED = 2006;

    /** The row, in words. */
    public static final String PARAMETERS = "λ = 1 cm, M = 100, d = 50 m, D = 5050 m";

    /** The label of the paper's limit on the clearance, in every picture. */
    public static final String AT_THE_LIMIT = "|U| = " + Asymptotics.LEAST_CLEARANCE;

    private BaseCase() {}

    /** A calm row with the base case's λ and d. */
    public static RadioPath row(int crests, double txHeight, double rxHeight) {
        return RadioPath.overCalmSea(WAVELENGTH, crests, SPACING, txHeight, rxHeight);
    }

    /** A calm row whose specular angle (h_T + h_R)/D is this multiple of γ_b, with h_R/h_T as given. */
    public static RadioPath atAngle(int crests, double overBoundary, double heightRatio) {
        double txHeight = overBoundary * BOUNDARY_ANGLE * (crests + 1) * SPACING / (1 + heightRatio);
        return row(crests, txHeight, txHeight * heightRatio);
    }

    /** The first seas of such a row between equal antennas, whose σ is this multiple of √(λd). */
    public static List<RadioPath> roughAtAngle(int crests, double overBoundary, double roughness, int seas) {
        RandomSea sea =
                new RandomSea(atAngle(crests, overBoundary, 1), roughness * Math.sqrt(WAVELENGTH * SPACING), SEED);
        return Indexed.list(seas, sea::realisation);
    }

    /** The base case's sea. */
    public static RandomSea sea(double sigma) {
        return new RandomSea(PATH, sigma, SEED);
    }

    /** Where a calm row between equal antennas stands against the paper's two limits, in words. */
    public static String standing(RadioPath path) {
        return Text.format(
                "The angle is %.2f·γ_b, where eq. (1) asks for 1, and the calm row's least |U| is %.1f",
                Asymptotics.angleOverBoundary(path),
                path.clearance(path.screens().count() / 2));
    }

    /** A real sea as the paper's theory has it: on a flat earth and in Fresnel's equation. It takes the golden seed. */
    public static RealSea flat(RealSea sea) {
        return sea.onFlatEarth().withEquation(Equation.FRESNEL).withSeed(SEED);
    }
}
