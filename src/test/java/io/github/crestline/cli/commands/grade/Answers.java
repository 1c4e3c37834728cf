package io.github.crestline.cli.commands.grade;

import io.github.crestline.grading.Case;
import io.github.crestline.path.PropagationModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;

/** Files of answers, as a user's program would write them. */
final class Answers {
    private Answers() {}

    static Path complex(Path file, List<Case> cases, PropagationModel model) throws IOException {
        return write(file, "case,re,im", cases, model, field -> field.getReal() + "," + field.getImaginary());
    }

    static Path levels(Path file, List<Case> cases, PropagationModel model) throws IOException {
        return write(file, "case,db", cases, model, field -> "" + 20 * Math.log10(field.abs()));
    }

    private static Path write(
            Path file, String header, List<Case> cases, PropagationModel model, Function<Complex, String> cells)
            throws IOException {
        return Files.writeString(
                file,
                cases.parallelStream()
                        .map(each -> each.name() + "," + cells.apply(model.field(each.path())) + "\n")
                        .collect(Collectors.joining("", header + "\n", "")));
    }
}
