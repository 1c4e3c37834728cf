package io.github.crestline.validation.paper.limits;

import io.github.crestline.caveats.LostPhase;
import io.github.crestline.internal.math.Seeds;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Equation;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.SmallAngles;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.splitstep.SplitStepSolver;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.rng.UniformRandomProvider;

/** Where the Fresnel approximation ends, and whether its warning says so. */
public final class FresnelChecks {
    /** The experiment behind the paper's upper limit. */
    static final UpperAngles UPPER = new UpperAngles(Outcome.SATISFACTORY);

    private static final String ROUNDS = "it rounds to the published figure";
    private static final long SEED = 1818;
    private static final int ROWS = 200;
    private static final int SEAS = 80;

    /** In multiply-adds. A costlier path is drawn again, which keeps the check to a few seconds. */
    private static final double MOST_WORK = 5e8;

    private static final double SEA_TOLERANCE = 5e-3;

    private FresnelChecks() {}

    /** The checks. */
    public static List<Check> checks() {
        Function<CheckInputs, Outcome> overRows =
                inputs -> warning("rows of crests", "split-step-wide", trials(ROWS, SEED, FresnelChecks::row));

        return List.of(
                Check.of(Topic.LIMITS, "upper-limit", FresnelChecks::upperLimit)
                        .that("The paper's model has an upper limit on the angle, of 14 to 45 mrad on the rows that"
                                + " were tried"),
                Check.of(Topic.LIMITS, "fresnel-warning", overRows)
                        .that("Over crests, a Fresnel result that is in range is within about 0.05 of the wave"
                                + " equation's"));
    }

    /** The same check of the warning, over a real sea. */
    public static Check overSeas() {
        Function<CheckInputs, Outcome> method =
                inputs -> warning("continuous seas", "the surface solver", trials(SEAS, SEED + 1, FresnelChecks::sea));
        return Check.of(Topic.REAL_SEA, "fresnel-warning-seas", method)
                .that("Over a real sea, a Fresnel result that is in range is within about 0.05 of the wave equation's");
    }

    /** The least and the greatest upper limit. */
    static String upperLimit(Table limits) {
        return Text.format(
                "%.0f to %.0f mrad on the %d rows that were tried",
                1000 * limits.min("upper_angle"), 1000 * limits.max("upper_angle"), limits.size());
    }

    private static Outcome upperLimit(CheckInputs inputs) {
        Table limits = inputs.table(UPPER);
        TextTable table = TextTable.of(
                List.of("λ (cm)", "d (m)", "D (m)", "kD", "γ_b (mrad)", "upper limit (mrad)"),
                limits.rows(),
                row -> List.of(
                        Text.number(100 * row.get("wavelength_m")),
                        Text.number(row.get("spacing_m")),
                        Text.number(row.get("distance_m")),
                        Text.rounded(row.get("kd"), 2),
                        Text.rounded(1000 * row.get("boundary_angle"), 2),
                        Text.rounded(1000 * row.get("upper_angle"), 2)));
        Curves curves = new Curves(limits.column("kd"), Axis.log("kD"), Axis.log("grazing angle (mrad)"))
                .points("upper limit", CurveColour.VERMILION, limits.column(row -> 1000 * row.get("upper_angle")))
                .points("γ_b of eq. (1)", CurveColour.BLUE, limits.column(row -> 1000 * row.get("boundary_angle")));
        int between = limits.above("both_errors", 0).size();
        String title = "The paper's two limits: no angle is safe where the upper one is below γ_b";
        String betweenLimits =
                "worst error of the paper's model from the wide-angle march, at the angles between its limits";
        return new Outcome()
                .titled("Above an upper limit on the angle, the reference errs by over 0.1 from"
                        + " split-step-wide, and takes the paper's model with it. That limit is "
                        + upperLimit(limits))
                .standing(Outcome.DIVERGE)
                .say("The paper does not state this limit. Its theory and the reference both assume small angles. The"
                        + " table gives the least angle at which the reference is 0.1 from the wide-angle march,"
                        + " between equal antennas and in steps of 6%. Over these rows it falls as kD to the power"
                        + " 0.15, with k = 2π/λ. That is no law, because the crests nearest to the antennas set the"
                        + " limit.")
                .say("Only " + between
                        + " of these rows have angles between the model's two limits. The two errors add there, so the"
                        + " total may reach 0.2. For any other path, rely on the warning small-angles.")
                .show(table)
                .require("least upper limit (mrad)", 1000 * limits.min("upper_angle"))
                .between(13.5, 14.5, ROUNDS)
                .require("greatest upper limit (mrad)", 1000 * limits.max("upper_angle"))
                .between(44.5, 45.5, ROUNDS)
                .require("power of kD by which the limit falls over these rows", -limits.logSlope("kd", "upper_angle"))
                .between(0.145, 0.155, ROUNDS)
                .require(betweenLimits, limits.max("both_errors"))
                .atMost(2 * Outcome.SATISFACTORY, "each of its two errors may be 0.1")
                .attach(curves.plot("upper_limit", title), limits);
    }

    private static Table trials(int count, long seed, Function<UniformRandomProvider, Row> trial) {
        return Grids.tabulate(Grids.linear(1, count, 1), number -> trial.apply(Seeds.generator(seed, (long) number)));
    }

    private static Outcome warning(String kind, String truth, Table paths) {
        Table trusted = paths.where("in_range", 1);
        Table warned = paths.where("in_range", 0);
        int needed = warned.from("error", 0.02).size();
        Axis errors = Axis.log("|ΔW| from the wave equation");
        Curves curves = new Curves(trusted.column("angle"), Axis.log("grazing angle (rad)"), errors)
                .points("in range", CurveColour.SKY, trusted.column("error"))
                .points("warned", CurveColour.VERMILION, warned.column("angle"), warned.column("error"))
                .atY("the aim", LostPhase.MOST_ERROR);
        double share = 100.0 * needed / warned.size();
        return new Outcome()
                .say("The warning small-angles was tried against " + truth + " on "
                        + paths.size() + " " + kind
                        + " that had no part in setting its rule. They have λ = 8 mm to 30 cm, and angles up to 0.25"
                        + " rad.")
                .require("worst error of the " + trusted.size() + " " + kind + " in range", trusted.max("error"))
                .atMost(1.5 * LostPhase.MOST_ERROR, "the rule aims at 0.05, and is an estimate")
                .require("share of the " + warned.size() + " warned " + kind + " that err by 0.02 or more (%)", share)
                .atLeast(60, "a warning should more often be needed than not")
                .attach(kind.replace(' ', '_'), paths)
                .attach(curves.plot("fresnel_warning", "The Fresnel approximation's error over " + kind));
    }

    private static Row row(UniformRandomProvider random) {
        while (true) {
            double wavelength = Seeds.logUniform(random, 0.008, 0.3);
            double spacing = Seeds.logUniform(random, 4, 100);
            int crests = (int) Seeds.logUniform(random, 1, 150);
            double ratio = Seeds.logUniform(random, 0.15, 1);
            double txHeight = Seeds.logUniform(random, 0.01, 0.25) * spacing * (crests + 1) / (1 + ratio);
            double sigma =
                    random.nextBoolean() ? 0 : Seeds.logUniform(random, 0.02, 0.5) * Math.sqrt(wavelength * spacing);
            RadioPath calm = RadioPath.overCalmSea(wavelength, crests, spacing, txHeight, ratio * txHeight);
            RadioPath path = new RandomSea(calm, sigma, random.nextLong()).realisation(0);
            if (SmallAngles.whereItMatters(path, SmallAngles.STEEPEST).isEmpty()
                    && new SplitStepSolver(UpperAngles.TOLERANCE).estimatedWork(path, 1) < MOST_WORK) {
                return tried(path, new ReferenceSolver(1e-4).predict(path), UpperAngles.WIDE_MARCH.field(path));
            }
        }
    }

    private static Row sea(UniformRandomProvider random) {
        SurfaceSolver solver = new SurfaceSolver(SEA_TOLERANCE);
        while (true) {
            Spectrum spectrum =
                    random.nextInt(4) == 0 ? Spectrum.FLAT : Spectrum.ofWind(Seeds.logUniform(random, 2, 10));
            double txHeight = Seeds.logUniform(random, 3, 60);
            double rxHeight = Seeds.logUniform(random, 3, 40);
            double distance = Math.max(Seeds.logUniform(random, 150, 8000), (txHeight + rxHeight) / 0.25);
            RadioPath path = new RealSea(spectrum, Seeds.logUniform(random, 0.008, 0.3), distance, txHeight, rxHeight)
                    .withBeam(Beam.ofDegrees(Seeds.logUniform(random, 10, 30)))
                    .withSeed(random.nextLong())
                    .realisation(0);
            Optional<Complex> truth = solver.estimatedWork(path, 1) < MOST_WORK
                    ? solver.predict(path).usableField()
                    : Optional.empty();
            if (truth.isPresent()) {
                return tried(path, solver.predict(path.withEquation(Equation.FRESNEL)), truth.get());
            }
        }
    }

    private static Row tried(RadioPath path, Prediction fresnel, Complex truth) {
        return new Row()
                .with("wavelength_m", path.wavelength())
                .with("distance_m", path.distance())
                .with("angle", (path.txHeight() + path.rxHeight()) / path.distance())
                .with("in_range", fresnel.breaks(Condition.SMALL_ANGLES) ? 0 : 1)
                .with("error", fresnel.field().orElseThrow().subtract(truth).abs());
    }
}
