package io.github.crestline.validation.paper.limits;

import io.github.crestline.ensemble.Scattering;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.report.table.Tolerance;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.paper.BaseCase;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The base row under random seas, up to the roughness of σ = 0.4 m at λ = 3 mm and d = 20 m. */
public record RoughnessMap(ComparedModels compared) implements Study {
    static final String ROUGHNESS = "roughness";

    private static final double[] ROUGHNESSES = {0.02, 0.05, 0.1, 0.2, 0.4, 0.8, 1.7};
    private static final int SEAS = 100;
    private static final String COHERENT = "_coherent" + ModelErrors.COMPLEX;
    private static final String DIFFUSE = "_diffuse" + ModelErrors.COMPLEX;

    @Override
    public Caption caption() {
        return new Caption(
                "map_roughness",
                "Rough sea, angle against roughness",
                "M = 100, h_T = h_R; σ/√(λd) = 0.02 to 1.7; 100 seas in each cell, of which 95 are within the error"
                        + " shown for a single sea",
                "",
                OptionalLong.of(BaseCase.SEED));
    }

    @Override
    public Table compute(CheckInputs inputs) {
        return Grids.tabulate(AngleMap.angles(), ROUGHNESSES, (angle, roughness) -> {
            RandomSea sea = BaseCase.roughAtAngle(BaseCase.CRESTS, angle, roughness);
            List<RadioPath> seas =
                    IntStream.range(0, SEAS).mapToObj(sea::realisation).toList();
            ModelErrors errors = compared.typicalOf(seas);
            Scattering truth = Scattering.of(errors.exact());
            Row row = new Row().with(AngleMap.ANGLE, angle).with(ROUGHNESS, roughness);
            Tolerance tolerance = Tolerance.solver(compared.tolerance());
            compared.candidates().forEach((name, model) -> {
                List<Complex> fields = ModelErrors.fields(model, seas);
                Scattering cheap = Scattering.of(fields);
                errors.add(row, name, fields);
                row.with(ModelErrors.column(name, COHERENT), Math.abs(cheap.coherent() - truth.coherent()), tolerance);
                row.with(ModelErrors.column(name, DIFFUSE), Math.abs(cheap.diffuse() - truth.diffuse()), tolerance);
            });
            return row;
        });
    }

    @Override
    public Reading read(Table table) {
        return AngleMap.read(
                table,
                "On 19 rough seas in 20",
                "The paper sets no limit on roughness, but a rougher sea needs a steeper angle.");
    }

    @Override
    public List<Figure> figures(Table table) {
        AngleMap map = new AngleMap(compared, caption(), ROUGHNESS, "roughness σ/√(λd)", List.of());
        List<Figure> figures = new ArrayList<>(map.figures(table));
        figures.add(map.figure(table, COHERENT, "error in Γ", ModelErrors.COMPLEX_SCALE.labelled("|ΔΓ|")));
        figures.add(map.figure(table, DIFFUSE, "error in ρ_d", ModelErrors.COMPLEX_SCALE.labelled("|Δρ_d|")));
        return figures;
    }
}
