package io.github.crestline.validation.sea;

import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.meanfield.MirrorLevel;
import io.github.crestline.meanfield.ReflectedRay;
import io.github.crestline.sea.RealSea;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Experiment;
import java.util.Arrays;
import java.util.stream.Stream;

/** Each formula for the mean field beside the surface solver's mean, on every row of {@link MeanFields}. */
public record FormulaErrors() implements Experiment {
    @Override
    public Table compute(CheckInputs inputs) {
        return inputs.recorded(new MeanFields()).perCase(FormulaErrors::rows);
    }

    /** The unseen rows that are in the raised mirror's range. */
    public static Table tested(CheckInputs inputs) {
        return inputs.table(new FormulaErrors()).where("unseen", 1).where("in_range", 1);
    }

    /** A formula's rms |Δ⟨W⟩| over some rows, less in power what sampling alone would give. */
    public static double beyondNoise(Table rows, MeanFieldFormula formula) {
        double error = rows.rms(row -> row.distance(formula.toString(), "surface"));
        return Math.sqrt(Math.max(0, error * error - Math.pow(rows.rms(row -> row.get("noise")), 2)));
    }

    /** The same for the raised mirror. */
    static double ofMirror(Table rows) {
        return beyondNoise(rows, MeanFieldFormula.RAISED_MIRROR);
    }

    private static Stream<Row> rows(int number, Table own) {
        RealSea link = MeanFields.sea(number);
        return own.rows().stream().map(recorded -> {
            RealSea sea = link.withHeights(recorded.get("tx_height_m"), recorded.get("rx_height_m"));
            ReflectedRay ray = ReflectedRay.of(sea).orElseThrow();
            double wavelength = sea.radio().wavelength();
            double sigma = Math.sqrt(sea.waves().moment(0));
            boolean inRange = MeanFieldFormula.RAISED_MIRROR.meanField(sea).inRange();
            Row row = new Row()
                    .with("case", number)
                    .with("unseen", number < MeanFields.FITTED ? 0 : 1)
                    .with("two_peaked", MeanFields.isTwoPeaked(number) ? 1 : 0)
                    .with("in_range", inRange ? 1 : 0)
                    .with("roughness", MirrorLevel.roughness(sea.waves(), wavelength))
                    .with("rayleigh", 2 * Math.PI / wavelength * sigma * ray.grazingAngle())
                    .with("ray", ray.field())
                    .with("surface", recorded.complex("surface"))
                    .with("noise", FieldColumns.noise(recorded));
            Arrays.stream(MeanFieldFormula.values())
                    .forEach(formula ->
                            row.with(formula.toString(), formula.meanField(sea).fieldOrThrow()));
            return row;
        });
    }
}
