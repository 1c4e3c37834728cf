package io.github.crestline.report;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.kit.FiguresKit;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.paper.figures.ProfileCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/** The fields of the kit of figures: those of the reference, of the paper's sums, and of each of the user's models. */
final class FigureFields {
    static final ProfileCurve REFERENCE = new ProfileCurve(BuiltInModel.REFERENCE, "reference");
    static final ProfileCurve UNCORRECTED = new ProfileCurve(BuiltInModel.ASYMPTOTIC, "no correction");
    static final ProfileCurve PAPER = new ProfileCurve(BuiltInModel.CORRECTED, "the paper's model");

    /** For the users' curves. The last two are the most like the colours of the paper's sums. */
    private static final List<CurveColour> COLOURS = List.of(
            CurveColour.PURPLE,
            CurveColour.GREEN,
            CurveColour.NAVY,
            CurveColour.OLIVE,
            CurveColour.WINE,
            CurveColour.ROSE,
            CurveColour.TEAL,
            CurveColour.ORANGE);

    /** One of the user's models, with its curve and its grade on each case by the case's name. */
    record Model(String name, ProfileCurve curve, boolean hasPhase, Map<String, CaseGrade> marks) {}

    private final List<Model> models = new ArrayList<>();
    private final List<FiguresKit.Curve> curves = FiguresKit.curves();

    FigureFields(Map<String, Grades> byName) {
        byName.forEach((name, grades) -> {
            int n = models.size();
            ProfileCurve curve = new ProfileCurve("answers" + n, KitReport.label(name, n + 1), COLOURS.get(n));
            Map<String, CaseGrade> marks =
                    grades.marks().stream().collect(Collectors.toMap(CaseGrade::name, mark -> mark));
            models.add(new Model(name, curve, grades.hasPhase(), marks));
        });
    }

    List<Model> models() {
        return models;
    }

    /** What a table calls a curve. */
    String nameOf(ProfileCurve curve) {
        return models.stream()
                .filter(model -> model.curve().equals(curve))
                .map(Model::name)
                .findFirst()
                .orElse(curve.model());
    }

    /** A row for each case of a group that was graded, with W of every curve. */
    Table of(FiguresKit.Group group) {
        return Table.of(curves.stream()
                .filter(curve -> curve.group() == group)
                .flatMap(curve -> curve.points().parallelStream()
                        .filter(point -> models.get(0).marks().containsKey(point.name()))
                        .map(point -> row(curve, point))
                        .toList()
                        .stream()));
    }

    private Row row(FiguresKit.Curve curve, Case point) {
        RadioPath path = point.path();
        Row row = new Row()
                .with("tx_is_fixed", curve.isTxFixed() ? 1 : 0)
                .with("sigma_m", curve.sigma())
                .with("tx_height_m", path.txHeight())
                .with("rx_height_m", path.rxHeight())
                .with(UNCORRECTED.model(), MultipathModel.ASYMPTOTIC.field(path))
                .with(PAPER.model(), MultipathModel.CORRECTED.field(path));
        for (Model model : models) {
            CaseGrade mark = Objects.requireNonNull(model.marks().get(point.name()));
            row.with(REFERENCE.model(), mark.expectedField()).with(model.curve().model(), field(mark));
        }
        return row;
    }

    /** A level borrows the exact phase, so that its error is that of its magnitude. */
    private static Complex field(CaseGrade mark) {
        Answer answer = mark.answers().get(0);
        return answer.hasPhase()
                ? answer.field()
                : ComplexUtils.polar2Complex(
                        answer.field().abs(), mark.expectedField().getArgument());
    }
}
