package io.github.crestline.internal.grading;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.MeanFieldFormula;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * A set of answers, graded against a standard on some cases.
 *
 * @param unknown the answers that match no case
 */
public record Grades(List<CaseGrade> marks, List<CaseGrade> unknown) {
    /** The reference's tolerance as a standard: a tenth of the finest {@link Allowance}. */
    public static final double STANDARD_TOLERANCE = 1e-11;

    /** Grades these groups, or all if none is named, and passes over any answers to the other cases. */
    public static Grades of(
            List<Case> cases, List<String> groups, List<Answer> answers, Standard standard, Allowance allowance) {
        List<String> known = cases.stream().map(Case::group).distinct().toList();
        for (String group : groups) {
            if (!known.contains(group)) {
                throw new InvalidInputException(
                        "there is no group " + Text.quoted(group) + "; choose from " + String.join(",", known));
            }
        }
        Map<String, List<Answer>> byName = Indexed.byKey(answers, answer -> Answer.keyOf(answer.name()));

        List<CaseGrade> marks = cases.parallelStream()
                .filter(each -> groups.isEmpty() || groups.contains(each.group()))
                .map(each ->
                        new CaseGrade(each, standard.of(each), byName.getOrDefault(each.key(), List.of()), allowance))
                .toList();
        cases.forEach(each -> byName.remove(each.key()));
        Expected none = Expected.unknown("there is no such case");
        List<CaseGrade> unknown = byName.values().stream()
                .map(same -> new CaseGrade(new Case("unknown", same.get(0).name()), none, same, allowance))
                .toList();
        return new Grades(marks, unknown);
    }

    /** The marks, and then the unknown answers. */
    public List<CaseGrade> all() {
        return Stream.concat(marks.stream(), unknown.stream()).toList();
    }

    /** Whether the standard could solve no case at all. That fails the run, though no case misses. */
    public boolean isVoid() {
        return marks.stream().allMatch(mark -> mark.status() == CaseGrade.Status.NOT_GRADED);
    }

    /** Whether something was graded, no case missed, and no unknown case was answered. */
    public boolean passed() {
        return !isVoid() && all().stream().noneMatch(CaseGrade::isMiss);
    }

    /** Whether the answers could be the next baseline: every miss is one finite level, with no known blunder. */
    public boolean isSound() {
        Predicate<List<Answer>> isOneLevel = same -> same.size() == 1
                && same.get(0).isFinite()
                && Double.isFinite(same.get(0).decibels());
        Stream<CaseGrade> misses = all().stream().filter(CaseGrade::isMiss);
        return diagnosis().isEmpty() && misses.map(CaseGrade::answers).allMatch(isOneLevel);
    }

    /** The cases that pass a tolerance in W which is over a tenth of their earlier |W|, and so allows about 1 dB. */
    public List<String> tooWeak() {
        return marks.stream()
                .filter(mark -> mark.expected().isEarlier() && !mark.isMiss())
                .filter(mark -> !mark.allowance().inDecibels()
                        && mark.expectedField().abs() < 10 * mark.allowance().amount())
                .map(mark -> Text.quoted(mark.name()))
                .toList();
    }

    /** How many of these cases ended so. */
    public static long count(List<CaseGrade> marks, CaseGrade.Status status) {
        return marks.stream().filter(mark -> mark.status() == status).count();
    }

    /** Whether no answer is a level alone. */
    public boolean hasPhase() {
        return marks.stream().flatMap(mark -> mark.answers().stream()).allMatch(Answer::hasPhase);
    }

    /**
     * A slip of sign or convention that explains the errors. Unlike a diagnosis, it says nothing of the model itself.
     */
    public Optional<String> blunder() {
        return Blunders.ofTheSign(marks).or(() -> Blunders.ofConvention(marks));
    }

    /** The groups in which at least one case has an answer. */
    public List<String> answeredGroups() {
        return marks.stream()
                .filter(mark -> !mark.answers().isEmpty())
                .map(mark -> mark.graded().group())
                .distinct()
                .toList();
    }

    /** The marks of each group, in the kit's order. */
    public Map<String, List<CaseGrade>> byGroup() {
        return Indexed.byKey(marks, mark -> mark.graded().group());
    }

    /** The likely cause of the misses, if they follow a known pattern. */
    public Optional<String> diagnosis() {
        return isAgainstAModel() ? Blunders.diagnose(marks) : Blunders.ofTheSign(marks);
    }

    /** How the usual formula and the best one do on the same cases, by their names. Only rough seas have any. */
    public Map<String, List<CaseGrade>> rivals() {
        Map<String, List<CaseGrade>> rivals = new LinkedHashMap<>();
        if (isAgainstAModel()
                && marks.stream().allMatch(mark -> mark.graded().waves().isPresent())) {
            for (MeanFieldFormula formula : List.of(MeanFieldFormula.MILLER_BROWN, MeanFieldFormula.RAISED_MIRROR)) {
                rivals.put(
                        formula.toString(),
                        marks.stream().map(mark -> answeredBy(formula, mark)).toList());
            }
        }
        return rivals;
    }

    private static CaseGrade answeredBy(MeanFieldFormula formula, CaseGrade mark) {
        Optional<Complex> mean = formula.meanField(mark.graded().sea()).field();
        return mark.with(mean.map(field -> List.of(Answer.complex("", field))).orElse(List.of()));
    }

    private boolean isAgainstAModel() {
        return marks.stream().allMatch(mark -> mark.expected().source() == Expected.Source.MODEL);
    }
}
