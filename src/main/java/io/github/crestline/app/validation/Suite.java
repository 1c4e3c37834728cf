package io.github.crestline.app.validation;

import io.github.crestline.app.study.Study;
import io.github.crestline.app.study.sea.SeaStudies;
import io.github.crestline.app.validation.check.Check;
import io.github.crestline.app.validation.check.Topic;
import io.github.crestline.app.validation.claims.Claims;
import io.github.crestline.app.validation.golden.GoldenCheck;
import io.github.crestline.app.validation.golden.RecordedCheck;
import io.github.crestline.app.validation.oracles.MediumChecks;
import io.github.crestline.app.validation.oracles.SolverOracles;
import io.github.crestline.app.validation.oracles.SplitStepChecks;
import io.github.crestline.app.validation.oracles.StatisticsChecks;
import io.github.crestline.app.validation.oracles.SurfaceChecks;
import io.github.crestline.app.validation.oracles.WaveChecks;
import io.github.crestline.app.validation.oracles.WeatherCheck;
import io.github.crestline.app.validation.sea.DuctAnswer;
import io.github.crestline.app.validation.sea.DuctChecks;
import io.github.crestline.app.validation.sea.LeftOut;
import io.github.crestline.app.validation.sea.SeaAnswer;
import io.github.crestline.app.validation.sea.SeaChecks;
import io.github.crestline.app.validation.shortcuts.FresnelChecks;
import io.github.crestline.app.validation.shortcuts.LimitChecks;
import io.github.crestline.app.validation.shortcuts.ModelChecks;
import io.github.crestline.app.validation.shortcuts.PaperAnswer;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Every check, in the order of the reports. */
public final class Suite {
    private Suite() {}

    /** Every check. */
    public static List<Check> checks() {
        return Stream.of(
                        List.of(PaperAnswer.CHECK, SeaAnswer.CHECK, DuctAnswer.CHECK, LeftOut.CHECK),
                        SeaChecks.checks(),
                        Claims.checks(),
                        LimitChecks.checks(),
                        FresnelChecks.checks(),
                        ModelChecks.checks(),
                        Study.paperFigures().stream()
                                .map(study -> GoldenCheck.of(Topic.FIGURES, study))
                                .toList(),
                        Study.maps().stream()
                                .map(study -> GoldenCheck.of(Topic.MAPS, study))
                                .toList(),
                        SolverOracles.checks(),
                        WeatherCheck.checks(),
                        SplitStepChecks.checks(),
                        WaveChecks.checks(),
                        SurfaceChecks.checks(),
                        DuctChecks.checks(),
                        MediumChecks.checks(),
                        StatisticsChecks.checks(),
                        SeaStudies.all().stream().map(RecordedCheck::of).toList())
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Check::topic))
                .toList();
    }

    /** The checks against truth from outside the code. */
    public static List<Check> oracles() {
        return checks().stream().filter(check -> check.topic().isIndependent()).toList();
    }
}
