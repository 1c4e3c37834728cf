package io.github.crestline.grading.kit;

import io.github.crestline.formats.CasesFolder;
import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.Expected;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Standard;
import io.github.crestline.grading.Terms;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.path.Equation;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.Waves;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;

/** Spectra, whose answer is the mean field of all their seas. The standard is a recorded ensemble of each. */
final class RoughSeasKit extends PackedKit {
    /** Five times the ensembles' largest standard error. */
    private static final Allowance USUAL = Allowance.inLevel(1).withPhase();

    RoughSeasKit() {
        super("rough-seas", CasesFolder.Form.ROUGH_SEAS);
    }

    @Override
    public List<Case> cases() {
        Map<String, Map<String, String>> rows = rows();
        return super.cases().stream()
                .map(link -> withWaves(link, rows.getOrDefault(link.name(), Map.of())))
                .toList();
    }

    @Override
    public Rules rules(Terms terms) {
        Equation equation = terms.equation().orElse(Equation.FRESNEL);
        Allowance allowance = terms.tolerance().orElse(USUAL);
        Standard standard =
                terms.against().map(name -> formula(name, allowance)).orElseGet(() -> ensembles(equation, allowance));
        return new Rules(terms.against().orElse("the recorded ensembles"), standard, Optional.of(equation), allowance)
                .whereUsualIs(USUAL);
    }

    /** The usual formula and the best one. */
    @Override
    public Map<String, Function<Case, Optional<Complex>>> rivals() {
        Map<String, Function<Case, Optional<Complex>>> rivals = new LinkedHashMap<>();
        for (MeanFieldFormula formula : List.of(MeanFieldFormula.MILLER_BROWN, MeanFieldFormula.RAISED_MIRROR)) {
            rivals.put(formula.toString(), each -> formula.meanField(each.sea()).field());
        }
        return rivals;
    }

    private static Standard formula(String name, Allowance allowance) {
        MeanFieldFormula formula = Standards.formula(name)
                .orElseThrow(
                        () -> new InvalidInputException(name + " gives W of one sea, and this kit asks for the mean;"
                                + " grade it against a formula, or leave out --against"));
        return Standard.ofMean(formula, allowance).excusing();
    }

    /** Their sampling error must be well within the allowance. */
    private Standard ensembles(Equation equation, Allowance allowance) {
        if (equation == Equation.WAVE) {
            throw new InvalidInputException("the ensembles were recorded in Fresnel's equation; leave out --equation");
        }
        Map<String, Map<String, String>> rows = rows();
        return graded -> {
            Map<String, String> row = rows.getOrDefault(graded.name(), Map.of());
            Complex mean = new Complex(number(row, "mean_re"), number(row, "mean_im"));
            allowance.requireCoarserThan(number(row, "standard_error"), mean.abs());
            return Expected.of(mean);
        };
    }

    private static Case withWaves(Case link, Map<String, String> row) {
        Spectrum spectrum =
                Spectrum.jonswap(number(row, "wave_height_m"), number(row, "peak_period_s"), number(row, "peakedness"));
        Case.Seas seas = new Case.Seas(new Waves(spectrum, number(row, "shortest_wave_m")), published(row));
        return new Case(link.group(), link.name(), link.link(), List.of(), Optional.of(seas), Optional.empty());
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.getOrDefault(column, ""));
    }
}
