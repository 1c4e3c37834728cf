package io.github.crestline.oracle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Writes the computed tables of reference-data/oracles: those named after the folder, or else all. */
public final class OracleGenerator {
    private static final String TWO_EDGE_COLUMNS =
            "wavelength_m,distance_m,tx_height_m,rx_height_m,x1_m,h1_m,x2_m,h2_m,field_re,field_im";
    private static final String VOGLER = "Vogler's series for two edges (VoglerSeries.java)";

    private static final double[][] TWO_EDGES = {
        {0.03, 1000, 6, 4, 300, 1, 650, 2},
        {0.03, 1000, 2, 1, 300, 3.5, 650, 3},
        {0.03, 1000, 3, 3, 250, 5, 700, 0.5},
        {0.03, 1000, 3, 3, 300, 0.5, 750, 5},
        {0.03, 1000, 3, 2, 400, 1.5, 460, 1.7},
        {0.03, 1000, -2, -3, 100, 0, 900, 0},
        {0.1, 2000, 40, 5, 600, 27, 1500, 15},
        {0.01, 150, 1, 1.5, 50, 0, 100, 0},
        {0.2, 3000, 0, 0, 900, -12, 2100, -15},
        {0.003, 5000, 10, 300, 2000, 400, 3500, 420},
    };

    private static final double[][] DEEP_SHADOW = {
        {0.2, 5600, 0, 0, 1600, 240, 4000, 200},
        {0.01, 10_000, 0, 0, 3000, 900, 7000, 800},
        {0.003, 50_000, 0, 0, 15_000, 4000, 35_000, 4000},
        {0.001, 10_000, 0, 0, 3000, 20_000, 7000, 18_000},
        {0.001, 10_000, 0, 0, 3000, 50_000, 7000, 45_000},
    };

    private static final double[][] SMOOTH_EARTH = {
        {0.03, 20_000, 10, 10, 10, 8.5e6},
        {0.03, 30_000, 10, 10, 10, 8.5e6},
        {0.03, 50_000, 10, 10, 10, 8.5e6},
        {0.1, 40_000, 15, 10, 10, 8.5e6},
        {0.01, 18_000, 4, 7, 2, 6.371e6},
    };

    /** Sea water at 10 GHz, 3 GHz, 868 MHz and 162 MHz, one path near Brewster's angle, and fresh water. */
    private static final double[][] IMPEDANCE_PLANE = {
        {0.03, 1000, 5, 4.4, 3, 59.16, 34.7},
        {0.1, 2000, 30, 6, 10, 70.31, 38.18},
        {0.345, 3000, 10, 3, 20, 72, 104},
        {1.85, 5000, 20, 10, 30, 72, 532},
        {0.1, 200, 10, 12, 20, 70.31, 38.18},
        {0.3, 1000, 4, 6, 20, 80, 4},
    };

    private final Path folder;
    private final List<String> wanted;

    private OracleGenerator(Path folder, List<String> wanted) {
        this.folder = folder;
        this.wanted = wanted;
    }

    public static void main(String[] args) throws IOException {
        OracleGenerator generator =
                new OracleGenerator(Path.of(args[0]), List.of(args).subList(1, args.length));
        generator.writeSeries();
        generator.write(
                "duct_swell",
                "a sine-transform march that follows the surface (SurfaceMarch.java), in Fresnel's equation. The"
                        + " surface is 0.3 cos(2 pi x/47) + 0.12 cos(2 pi x/19 + 1) + 0.04 cos(2 pi x/7.3 + 2), the"
                        + " wavelength 3 cm, and the beams 3 degrees wide. In vertical polarisation the transform is a"
                        + " mixed one, and the permittivity is 59.16+34.70i",
                "extrapolated from three steps; the uncertainty is what the last extrapolation added, and over the"
                        + " mirror the grid in height adds about 3e-5",
                "duct_height_m,vertical,distance_m,tx_height_m,rx_height_m,field_re,field_im,uncertainty",
                Stream.of(false, true)
                        .flatMap(vertical -> Stream.of(
                                new SurfaceMarch(vertical, 1000, 5, 2, 5, 8),
                                new SurfaceMarch(vertical, 5000, 10, 3, 10, 25)))
                        .flatMap(SurfaceMarch::rows));
        generator.write(
                "full_wave",
                "a two-way method of moments for Helmholtz's equation (MomentMethod.java)."
                        + " The surface is the sum of a*cos(2*pi*x/l + p), and a permittivity of 0 marks the mirror",
                "extrapolated from two meshes; the uncertainty is what that added",
                FullWaveCase.COLUMNS,
                FullWaveCase.all().stream().flatMap(FullWaveCase::rows));
    }

    private void writeSeries() throws IOException {
        DoubleStream magnitudes =
                DoubleStream.of(1e-9, 0.01, 0.1, 0.25, 0.5, 0.8, 1, 1.5, 2, 3, 4, 6, 10, 20, 80, 1000);
        write(
                "one_edge",
                "F(U) = erfc(-exp(-i pi/4) sqrt(pi/2) U)/2 (Precise.java)",
                "u,field_re,field_im",
                DoubleStream.concat(magnitudes.flatMap(u -> DoubleStream.of(u, -u)), DoubleStream.of(0))
                        .sorted()
                        .mapToObj(OracleGenerator::oneEdge));
        write("two_edges", VOGLER, TWO_EDGE_COLUMNS, Arrays.stream(TWO_EDGES).map(OracleGenerator::twoEdges));
        write(
                "deep_shadow",
                VOGLER,
                TWO_EDGE_COLUMNS,
                Arrays.stream(DEEP_SHADOW).map(OracleGenerator::twoEdges));
        write(
                "smooth_earth",
                "Fock's residue series between Gaussian beams (FockSeries.java)",
                "wavelength_m,distance_m,tx_height_m,rx_height_m,beamwidth_deg,earth_radius_m,field_re,field_im",
                Arrays.stream(SMOOTH_EARTH).map(OracleGenerator::smoothEarth));
        write(
                "vertical_flat_sea",
                "the closed form for an impedance plane between Gaussian beams (ImpedancePlane.java)",
                "wavelength_m,distance_m,tx_height_m,rx_height_m,beamwidth_deg,"
                        + "permittivity_re,permittivity_im,field_re,field_im",
                Arrays.stream(IMPEDANCE_PLANE).map(OracleGenerator::impedancePlane));
        write(
                "multipath",
                "eqs. (3) to (8) and the settled sum, for a calm even row (PaperFormulas.java)",
                "wavelength_m,crests,spacing_m,tx_height_m,rx_height_m,asymptotic_re,asymptotic_im,corrected_re,"
                        + "corrected_im,"
                        + "corrected_as_printed_re,corrected_as_printed_im,settled_re,settled_im",
                Stream.of(
                                new PaperFormulas(0.01, 1, 50, 0.5, 0.25),
                                new PaperFormulas(0.01, 2, 50, 1, 0.5),
                                new PaperFormulas(0.03, 7, 20, 0.75, 2),
                                new PaperFormulas(0.003, 12, 35, 6, 1),
                                new PaperFormulas(0.01, 20, 50, 5, 3))
                        .map(OracleGenerator::multipath));
    }

    static String oneEdge(double u) {
        return u + "," + Precise.cells(Precise.knifeEdge(Precise.of(u)));
    }

    static String twoEdges(double... path) {
        return inputs(path) + Precise.cells(VoglerSeries.field(path));
    }

    static String smoothEarth(double... path) {
        return inputs(path) + Precise.cells(FockSeries.field(path));
    }

    static String impedancePlane(double... path) {
        return inputs(path) + Precise.cells(ImpedancePlane.field(path));
    }

    static String multipath(PaperFormulas row) {
        return inputs(row.wavelength(), row.crests(), row.spacing(), row.txHeight(), row.rxHeight())
                + Stream.of(row.asymptotic(), row.corrected(false), row.corrected(true), row.settled())
                        .map(Precise::cells)
                        .collect(Collectors.joining(","));
    }

    private static String inputs(double... values) {
        return Arrays.stream(values).mapToObj(value -> value + ",").collect(Collectors.joining());
    }

    private void write(String name, String method, String columns, Stream<String> rows) throws IOException {
        write(
                name,
                method,
                "with apfloat at " + Precise.DIGITS + " digits, for the exact values of the inputs as doubles",
                columns,
                rows);
    }

    private void write(String name, String method, String precision, String columns, Stream<String> rows)
            throws IOException {
        if (wanted.isEmpty() || wanted.contains(name)) {
            String head = "# format: 1\n# method: " + method + "\n# source: OracleGenerator.java, " + precision + "\n"
                    + columns + "\n";
            Files.writeString(
                    folder.resolve(name + ".csv"), rows.parallel().collect(Collectors.joining("\n", head, "\n")));
        }
    }
}
