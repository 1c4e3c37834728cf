package io.github.crestline.cli.options;

import io.github.crestline.catalog.NamedModel;
import io.github.crestline.formats.AnswersFile;
import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Baseline;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Terms;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Equation;
import io.github.crestline.reader.Remarks;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What answers are graded against, how strictly, and where the verdict goes. */
public final class GradeOptions extends OptionGroup {
    /** The folder of a verdict, unless another is given. */
    public static final String USUAL_OUT = "grade";

    @Option(names = "--cases", descriptionKey = "grading.cases", paramLabel = "DIR")
    private @Nullable Path ownFolder;

    @Option(names = "--groups", descriptionKey = "grading.groups", paramLabel = "GROUP", split = ",")
    private List<String> groups = new ArrayList<>();

    @Option(
            names = "--against",
            descriptionKey = "grading.against",
            paramLabel = "MODEL|FILE",
            completionCandidates = ModelOptions.Names.class)
    private @Nullable String against;

    @Option(names = "--equation", descriptionKey = "grading.equation", paramLabel = "wave|fresnel")
    private @Nullable Equation equation;

    @Option(names = "--tolerance", descriptionKey = "grading.tolerance", paramLabel = "T")
    private @Nullable Allowance tolerance;

    @Option(names = "--out", paramLabel = "DIR", defaultValue = USUAL_OUT)
    private Path out;

    @Option(names = "--name", descriptionKey = "grading.name", paramLabel = "NAME")
    private List<String> names = new ArrayList<>();

    /** What the reports call each model, in place of these names if the user gave others. */
    public List<String> names(List<String> usual) {
        if (names.isEmpty()) {
            return usual;
        }
        if (Set.copyOf(names).size() != usual.size()
                || names.size() != usual.size()
                || names.stream().anyMatch(String::isBlank)) {
            throw new InvalidInputException("give --name once for each model, with another name each time");
        }
        return names;
    }

    /** The folder of the user's own cases, if one was given. */
    public Optional<Path> ownFolder() {
        return Optional.ofNullable(ownFolder);
    }

    /** The folder of the verdict. */
    public Path out() {
        return out;
    }

    /** The file of earlier answers, if {@code --against} names no model. */
    public Optional<Path> earlierFile() {
        return Optional.ofNullable(against)
                .filter(name -> !NamedModel.names().contains(Answer.keyOf(name.strip())))
                .map(Path::of);
    }

    /** The earlier answers, if there is such a file. */
    public Optional<Baseline> baseline(Remarks remarks) {
        return earlierFile().map(file -> {
            if (!Files.exists(file)) {
                throw new InvalidInputException("--against " + Text.quoted(file.toString())
                        + " is neither a file nor a model; the models are " + String.join(", ", NamedModel.names()));
            }
            if (equation != null) {
                throw new InvalidInputException("no equation is solved for --against FILE; leave out --equation");
            }
            return new Baseline(file.toString(), AnswersFile.readEarlier(file, remarks));
        });
    }

    /** The exam on a kit's cases, against its own standard or the model that was named. */
    public Exam exam(Kit kit) {
        Optional<String> model = Optional.ofNullable(against).map(name -> Answer.keyOf(name.strip()));
        Rules rules = kit.rules(new Terms(model, Optional.ofNullable(equation), Optional.ofNullable(tolerance)));
        return new Exam(kit.cases(), chosenGroups(), rules);
    }

    /** The exam on some cases against a baseline. */
    public Exam exam(List<Case> cases, Baseline baseline) {
        return new Exam(cases, chosenGroups(), baseline.rules(Optional.ofNullable(tolerance)));
    }

    private List<String> chosenGroups() {
        return groups.stream()
                .map(group -> Answer.keyOf(group.strip()))
                .distinct()
                .toList();
    }
}
