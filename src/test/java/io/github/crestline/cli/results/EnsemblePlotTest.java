package io.github.crestline.cli.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.catalog.NamedModel;
import io.github.crestline.cli.options.RadioLink;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.plot.LinePlot;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class EnsemblePlotTest {
    @Test
    void aFormulaIsALineAtItsMeanFieldInThePlotOfOneHeight() {
        RealSea sea = new RealSea(Spectrum.ofWind(4), 0.1, 600, 5, 3)
                .in(Medium.of(new EvaporationDuct(12)).with(Polarisation.VERTICAL));
        RadioLink link = RadioLink.overWaves(sea);
        EnsembleResults results = new EnsembleResults(
                List.of(new NamedModel.Formula(MeanFieldFormula.AMENT, sea.waves())),
                List.of(link),
                new double[] {3},
                2,
                UnaryOperator.identity(),
                done -> {});
        LinePlot plot = (LinePlot) new EnsemblePlot(results, link).figure();
        double level =
                Decibels.of(MeanFieldFormula.AMENT.meanField(sea).fieldOrThrow().abs());

        assertThat(plot.title()).endsWith("\nevaporation duct of 12 m, vertical polarisation");
        assertThat(plot.panels().get(0).series().get(0).x())
                .hasSize(4)
                .allSatisfy(x -> assertThat(x).isCloseTo(level, within(1e-9)));
    }
}
