package io.github.crestline.cli.options;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.catalog.NamedModel;
import io.github.crestline.internal.formats.AnswersFile;
import io.github.crestline.internal.formats.CasesFolder;
import io.github.crestline.internal.formats.KitCases;
import io.github.crestline.internal.grading.Allowance;
import io.github.crestline.internal.grading.Answer;
import io.github.crestline.internal.grading.Case;
import io.github.crestline.internal.grading.ExactStandard;
import io.github.crestline.internal.grading.Kit;
import io.github.crestline.internal.grading.Standard;
import io.github.crestline.internal.reader.Refusals;
import io.github.crestline.internal.reader.Remarks;
import io.github.crestline.internal.reader.Units;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.path.Equation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which cases are graded, against what, and how strictly. */
public final class GradeOptions extends OptionGroup {
    @Option(names = "--kit", paramLabel = "KIT")
    private @Nullable Kit kit;

    @Option(names = "--cases", paramLabel = "DIR")
    private @Nullable Path folder;

    @Option(names = "--groups", paramLabel = "GROUP", split = ",")
    private List<String> groups = new ArrayList<>();

    @Option(names = "--against", paramLabel = "MODEL|FILE", completionCandidates = ModelOptions.Names.class)
    private @Nullable String against;

    @Option(names = "--equation", paramLabel = "wave|fresnel")
    private @Nullable Equation equation;

    @Option(names = "--tolerance", paramLabel = "T")
    private @Nullable String tolerance;

    /** The file of earlier answers, if {@code --against} names no model. */
    public Optional<Path> earlierFile() {
        return Optional.ofNullable(against)
                .filter(name -> !NamedModel.names().contains(Answer.keyOf(name.strip())))
                .map(Path::of);
    }

    /** The exam for these answers. */
    public Exam exam(List<Answer> answers, Remarks remarks) {
        requireAtMostOne(given("--kit", "--cases"));
        Optional<CasesFolder> own = Optional.ofNullable(folder).map(CasesFolder::read);
        own.ifPresent(read -> remarks.add(read.remarks()));
        Kit asked = own.map(CasesFolder::form).orElse(Objects.requireNonNullElse(kit, Kit.SCREENS));
        List<Case> cases = own.map(CasesFolder::cases).orElseGet(() -> KitCases.of(asked));
        List<String> chosen = groups.stream()
                .map(group -> Answer.keyOf(group.strip()))
                .distinct()
                .toList();
        Optional<Kit> other = own.isPresent() ? Optional.empty() : otherKit(cases, answers);
        Optional<Path> earlier = earlierFile();
        if (earlier.isPresent()) {
            return againstEarlier(earlier.get(), other.map(KitCases::of).orElse(cases), chosen, answers, remarks);
        }
        if (other.isPresent()) {
            throw new InvalidInputException("these are answers to another kit; add --kit " + other.get());
        }
        return againstModel(asked, cases, chosen, answers.stream().allMatch(Answer::hasPhase));
    }

    private Exam againstModel(Kit asked, List<Case> cases, List<String> chosen, boolean hasPhase) {
        Kit form = asked.describes() ? Kit.SCREENS : asked;
        Equation solved =
                Objects.requireNonNullElse(equation, folder != null ? form.usualEquation() : Equation.FRESNEL);
        if (asked.describes() && solved == Equation.WAVE) {
            throw new InvalidInputException("the kit of " + asked + " is in Fresnel's equation; leave out --equation");
        }
        String exact = form == Kit.ROUGH_SEAS
                ? "the recorded ensembles"
                : form.truth(solved).toString();
        String name = against == null ? exact : Answer.keyOf(against.strip());
        Optional<Kit> describing = Optional.of(asked).filter(Kit::describes).filter(any -> name.equals(exact));
        Allowance usual = describing.orElse(form).usualAllowance();
        Allowance allowance =
                allowance(usual, !usual.inDecibels() || (hasPhase && (folder != null || form == Kit.ROUGH_SEAS)));
        Standard standard =
                describing.isPresent() ? Standard.ofManyScreens(allowance) : standard(name, form, solved, allowance);
        List<Case> posed = cases.stream().map(each -> each.in(solved)).toList();
        return new Exam(posed, chosen, standard, name, Optional.of(solved), allowance, describing);
    }

    private Standard standard(String name, Kit form, Equation solved, Allowance allowance) {
        if (form == Kit.ROUGH_SEAS && against == null) {
            if (solved == Equation.WAVE) {
                throw new InvalidInputException(
                        "the ensembles were recorded in Fresnel's equation; leave out --equation");
            }
            return KitCases.ensembles(allowance);
        }
        Optional<MeanFieldFormula> formula = Stream.of(MeanFieldFormula.values())
                .filter(each -> each.toString().equals(name))
                .findFirst();
        if (formula.isPresent() && form != Kit.ROUGH_SEAS) {
            throw new InvalidInputException(name + " gives the mean field of a spectrum; add --kit rough-seas");
        }
        if (formula.isPresent()) {
            return Standard.ofMean(formula.get(), allowance);
        }
        BuiltInModel model = BuiltInModel.named(name);
        // A kit was chosen to suit its exact solver, but only in its own equation.
        boolean isUntried = folder != null || solved == Equation.WAVE;
        return isUntried && form != Kit.ROUGH_SEAS && model == form.truth(solved)
                ? new ExactStandard(model, allowance)
                : form.standard(model, allowance);
    }

    /** The cases are those of the earlier file and of any folder. One that is known keeps its group. */
    private Exam againstEarlier(
            Path file, List<Case> known, List<String> chosen, List<Answer> answers, Remarks remarks) {
        if (!Files.exists(file)) {
            throw new InvalidInputException("--against " + Text.quoted(file.toString())
                    + " is neither a file nor a model; the models are " + String.join(", ", NamedModel.names()));
        }
        if (equation != null) {
            throw new InvalidInputException("no equation is solved for --against FILE; leave out --equation");
        }
        List<Answer> earlier = AnswersFile.readEarlier(file, remarks);
        Map<String, Case> byName = new LinkedHashMap<>();
        earlier.forEach(answer -> byName.put(Answer.keyOf(answer.name()), new Case("cases", answer.name())));
        known.stream()
                .filter(each -> folder != null || byName.containsKey(Answer.keyOf(each.name())))
                .forEach(each -> byName.put(Answer.keyOf(each.name()), each));
        boolean hadPhase = earlier.stream().allMatch(Answer::hasPhase);
        boolean hasPhase = answers.stream().allMatch(Answer::hasPhase);
        Allowance allowance = allowance(
                hadPhase && hasPhase ? new Allowance(1e-3, false) : new Allowance(0.01, true), hadPhase && hasPhase);
        if ((hadPhase || hasPhase) && allowance.inDecibels() && !answers.isEmpty()) {
            remarks.note("only levels were compared, and not the phase in the columns re and im");
        }
        if (hadPhase && !hasPhase) {
            remarks.warn("the answers have lost the phase that " + file + " has, so a change in it would pass");
        }
        List<Case> cases = List.copyOf(byName.values());
        Standard baseline = Standard.ofEarlier(earlier);
        return new Exam(cases, chosen, baseline, file.toString(), Optional.empty(), allowance, Optional.empty());
    }

    /** Where decibels are usual, a bare number is more likely meant as those than as an error in W. */
    private Allowance allowance(Allowance usual, boolean takesBareNumber) {
        String text = tolerance;
        if (text == null) {
            return usual;
        }
        String amount = text.replaceFirst("(?i)\\s*db$", "");
        Allowance allowance =
                Refusals.led("--tolerance: ", () -> new Allowance(Units.number(amount), !amount.equals(text)));
        if (!takesBareNumber && !allowance.inDecibels()) {
            throw new InvalidInputException(
                    "these answers are graded in decibels, so give the tolerance its unit, as in --tolerance "
                            + allowance + "dB");
        }
        return allowance;
    }

    /** Answers to another kit would otherwise fail every case, with no word of why. */
    private Optional<Kit> otherKit(List<Case> asked, List<Answer> answers) {
        Set<String> names =
                answers.stream().map(answer -> Answer.keyOf(answer.name())).collect(Collectors.toSet());
        Predicate<List<Case>> isAnswered =
                cases -> cases.stream().map(Case::name).anyMatch(names::contains);
        return isAnswered.test(asked)
                ? Optional.empty()
                : Stream.of(Kit.values())
                        // A baseline needs no paths, and these kits take a while to draw theirs.
                        .filter(each -> earlierFile().isEmpty() || !each.describes())
                        .filter(each -> isAnswered.test(KitCases.of(each)))
                        .findFirst();
    }
}
