package io.github.crestline.grading.kit;

import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Answers;
import io.github.crestline.grading.Case;
import io.github.crestline.input.Require;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Every kit. */
public final class Kits {
    public static final Kit SCREENS = new ScreensKit();
    public static final Kit SURFACES = new SurfacesKit();
    public static final Kit DUCTS = new DuctsKit();
    public static final Kit ROUGH_SEAS = new RoughSeasKit();
    public static final Kit LIMITS = new LimitsKit(0);
    public static final Kit FIGURES = new FiguresKit();
    public static final Kit WIDE = new WideKit(0);
    public static final Kit LAWS = new LawsKit(0);

    /** A new kit is one more entry here. */
    public static final List<Kit> ALL = List.of(SCREENS, SURFACES, DUCTS, ROUGH_SEAS, LIMITS, FIGURES, WIDE, LAWS);

    private Kits() {}

    /** The kit with this name, in any letter case. */
    public static Kit named(String name) {
        List<String> names = ALL.stream().map(Kit::name).toList();
        return ALL.get(names.indexOf(Require.oneOf("kit", name, names.toArray(String[]::new))));
    }

    /** The kit that these answers are to, if they name a case of one. */
    public static Optional<Kit> answeredBy(List<Answer> answers) {
        // A name starts with its group's, so no kit has to draw its paths unless it may be the one.
        return ALL.stream()
                .filter(kit -> mayName(answers, kit.groups().keySet()))
                .filter(kit -> isAnswered(kit.cases(), answers))
                .findFirst();
    }

    /** Whether any of these answers names one of the cases. */
    public static boolean isAnswered(List<Case> cases, List<Answer> answers) {
        Answers byName = new Answers(answers);
        return cases.stream().anyMatch(each -> !byName.to(each).isEmpty());
    }

    private static boolean mayName(List<Answer> answers, Set<String> groups) {
        return answers.stream()
                .map(answer -> Answer.keyOf(answer.name()))
                .anyMatch(key -> groups.stream().anyMatch(key::startsWith));
    }
}
