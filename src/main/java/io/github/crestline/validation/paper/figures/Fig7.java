package io.github.crestline.validation.paper.figures;

import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.ensemble.Scattering;
import io.github.crestline.grading.Reading;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Beam;
import io.github.crestline.path.RadioPath;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.table.Tolerance;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.paper.BaseCase;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;

/** The paper's Fig. 7: where along the path Kirchhoff's diffuse power comes from, over a sea with Q near 1. */
public record Fig7() implements Study {
    /** How many seas there are. */
    public static final int SEAS = 240;

    private static final RealSea SEA =
            BaseCase.flat(new RealSea(Spectrum.ofWind(7), 0.01, 1000, 20, 20).withBeam(Beam.ofDegrees(20)));
    private static final double SLOPE_VARIANCE = SEA.waves().moment(2);

    /**
     * Each stretch is a Hann window that reaches the middles of its neighbours, so that it has no edges to diffract.
     */
    private static final int STRETCHES = 19;

    private static final double REACH = SEA.radio().distance() / (STRETCHES + 1);

    /** The mean square of a Hann window, times its length over its reach. */
    private static final double WINDOW_POWER = 0.75;

    @Override
    public Caption caption() {
        return new Caption(
                "fig7_kirchhoff_power",
                "Fig. 7",
                "Fig. 7. Kirchhoff's diffuse power along the path",
                "λ = 1 cm, D = 1000 m, h_T = h_R = 20 m, beams of 20°; a wind of 7 m/s, so that Q = 1.1; " + SEAS
                        + " seas",
                "All are chosen here, as the paper takes this figure from another work.",
                OptionalLong.of(BaseCase.SEED));
    }

    @Override
    public Table compute(CheckInputs inputs) {
        List<DoubleUnaryOperator> windows = Indexed.list(STRETCHES, n -> window(n + 1));
        SurfaceSolver kirchhoff = new SurfaceSolver().kirchhoff();
        List<List<Complex>> fields = new Ensemble(SEA, SEAS).map(path -> kirchhoff.scatteredBy(path, windows));

        return Table.of(STRETCHES, n -> {
            List<Complex> seas = fields.stream().map(each -> each.get(n)).toList();
            double power = Math.pow(Scattering.of(seas).diffuse(), 2);
            double optics = Arrays.stream(Grids.linear(n * REACH + 0.5, (n + 2) * REACH - 0.5, 1))
                    .map(x -> Math.pow(windows.get(n).applyAsDouble(x), 2) * geometricalOptics(SEA.radio(), x))
                    .sum();
            double perShare = (STRETCHES + 1) / WINDOW_POWER;
            double allowed = 2 * Math.sqrt(power) * 2 * SurfaceSolver.DEFAULT_TOLERANCE * perShare;
            Tolerance tolerance = new Tolerance(allowed, 0, "twice the solver's tolerance, in the power of a stretch");
            return new Row()
                    .with("x_over_d", (n + 1.0) / (STRETCHES + 1))
                    .with("kirchhoff", power * perShare, tolerance)
                    .with("optics", optics * perShare);
        });
    }

    @Override
    public Reading read(Table table) {
        String headline = Text.format(
                "Fig. 7: Kirchhoff's diffuse power along the path is within %.0f%% rms of geometrical optics",
                100 * table.rms(row -> row.get("kirchhoff") - row.get("optics")) / table.rms(row -> row.get("optics")));
        String remark = "The paper says that the ends of the path give most of the power. On this path they do not.";
        return new Reading(headline, Outcome.AGREE, remark);
    }

    @Override
    public List<Figure> figures(Table table) {
        Axis power = Axis.linear("diffuse power for each unit of X");
        return List.of(new Curves(table.column("x_over_d"), Axis.linear("place on the path, X = x/D"), power)
                .line("geometrical optics", CurveColour.BLACK, table.column("optics"))
                .points("kirchhoff", CurveColour.ORANGE, table.column("kirchhoff"))
                .withErrors(table.column(row -> row.get("kirchhoff") / Math.sqrt(SEAS)))
                .plot(caption().name(), caption().heading("The bars are one standard error")));
    }

    /** The same sea's power by geometrical optics alone, between the same beams, on another path. */
    public static Table opticsOn(RadioPath path) {
        RadioPath radio = path.withBeam(SEA.radio().beam());
        return Grids.tabulate(Grids.linear(0.0005, 0.9995, 0.001), place -> {
            double power = path.distance() * geometricalOptics(radio, place * path.distance());
            return new Row().with("x_over_d", place).with("optics", power);
        });
    }

    private static DoubleUnaryOperator window(int number) {
        return x -> Math.abs(x / REACH - number) < 1 ? Math.pow(Math.cos(Math.PI / 2 * (x / REACH - number)), 2) : 0;
    }

    /** The power for each metre, from the facets that tilt by half the difference of the two rays' angles. */
    private static double geometricalOptics(RadioPath radio, double x) {
        double down = radio.txHeight() / x;
        double up = radio.rxHeight() / (radio.distance() - x);
        double slopes = Math.exp(-Math.pow((up - down) / 2, 2) / (2 * SLOPE_VARIANCE))
                / Math.sqrt(2 * Math.PI * SLOPE_VARIANCE);
        return (down + up)
                * radio.distance()
                * slopes
                / (4 * x * (radio.distance() - x))
                * Math.pow(radio.beam().amplitude(down) * radio.beam().amplitude(up), 2);
    }
}
