package io.github.crestline.validation.paper.limits;

import io.github.crestline.internal.math.Seeds;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Experiment;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Random radios over random seas, none of them in the maps, with each cheap model's error. */
public record UnseenPaths(ComparedModels compared) implements Experiment {
    /** How the paths are drawn. */
    public static final String PARAMETERS =
            "The 3,000 unseen paths are drawn with λ = 3 mm to 3 cm, d = 20 to 50 m and M = 5 to 200. The lower"
                    + " antenna is at 0.05 to 6 times γ_b, and the other is up to 4 times as high. A quarter of the"
                    + " seas are calm, and the rest have σ = 1 cm to 0.4 m. A third of the rough seas are unevenly"
                    + " spaced, by up to 0.2·d.";

    private static final int PATHS = 3000;
    private static final long SEED = 1996;

    @Override
    public Table compute(CheckInputs inputs) {
        return Table.of(IntStream.range(0, PATHS).parallel().mapToObj(this::row));
    }

    private Row row(int n) {
        UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(SEED * PATHS + n);
        double wavelength = Seeds.logUniform(random, 0.003, 0.03);
        double spacing = random.nextDouble(20, 50);
        double sigma = n % 4 == 0 ? 0 : Seeds.logUniform(random, 0.01, 0.4);
        int crests = random.nextInt(5, 201);
        double angle = Seeds.logUniform(random, 0.05, 6);
        double lower = angle * Asymptotics.boundaryAngle(wavelength, spacing) * (crests + 1) * spacing / 2;
        double higher = lower * Seeds.logUniform(random, 1, 4);
        RadioPath calm = RadioPath.overCalmSea(wavelength, crests, spacing, lower, higher);
        double jitter = n % 4 == 1 ? random.nextDouble(0.2) : 0;
        RadioPath path = new RandomSea(random.nextBoolean() ? calm : calm.withHeights(higher, lower), sigma, SEED)
                .withJitter(jitter * spacing)
                .realisation(n);
        Prediction settled = MultipathModel.SETTLED.predict(path);
        Row row = new Row()
                .with("wavelength_m", wavelength)
                .with("spacing_m", spacing)
                .with("sigma_m", sigma)
                .with("jitter", jitter)
                .with("crests", crests)
                .with("roughness", sigma / Math.sqrt(wavelength * spacing))
                .with("lower_angle", angle);
        row.with("settled_in_range", settled.inRange() ? 1 : 0);
        Complex exact = ModelErrors.exactField(path);
        compared.candidates().forEach((name, model) -> {
            Complex field = model == MultipathModel.SETTLED ? settled.fieldOrThrow() : model.field(path);
            row.with(ModelErrors.column(name), field.subtract(exact).abs());
        });
        return row;
    }
}
