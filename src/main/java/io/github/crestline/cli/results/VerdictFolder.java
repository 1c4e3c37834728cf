package io.github.crestline.cli.results;

import io.github.crestline.files.OwnFiles;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.Purpose;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Verdict;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Equation;
import io.github.crestline.reader.Remarks;
import io.github.crestline.report.AllureReport;
import io.github.crestline.report.Gallery;
import io.github.crestline.report.JunitXml;
import io.github.crestline.report.ReportFolder;
import io.github.crestline.report.ResultsCsv;
import io.github.crestline.report.WriteUp;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The folder that {@code grade} and {@code test} write their verdict in. */
public final class VerdictFolder implements AutoCloseable {
    private final Path out;
    private final ReportFolder folder;

    /** Nothing is touched yet. No file of the verdict may replace one of the inputs. */
    public VerdictFolder(Path out, List<Path> inputs) {
        this.out = out;
        folder = new ReportFolder(out, List.of(JunitXml.FILE, ResultsCsv.FILE), inputs);
    }

    /** Withdraws the last verdict, if there is one. A new folder is made only for input that can be read. */
    public void withdraw() {
        if (folder.holdsAVerdict()) {
            folder.claim();
        }
    }

    /** Takes the folder, before the long work starts. */
    public void claim() {
        folder.claim();
    }

    /** Writes the verdict's files. */
    public void publish(Verdict verdict, WriteUp writeUp, Instant began, Remarks remarks) {
        Gallery gallery = new Gallery();
        Runnable exhibit = folder.exhibit(writeUp.files(gallery));
        Runnable writeOthers = () -> {
            exhibit.run();
            OwnFiles.write(results(), ResultsCsv.of(verdict.models()));
            OwnFiles.write(out.resolve(JunitXml.FILE.name()), JunitXml.of(writeUp.tests(), began));
        };
        folder.publish(report(verdict), writeUp.pages(), gallery, writeOthers, remarks);
    }

    /** The last lines for a terminal. */
    public String closing(Verdict verdict) {
        if (!verdict.incidents().isEmpty()) {
            return "FAILED, as the program did not give its answers. See " + folder.page() + ".";
        }
        Rules rules = verdict.exam().rules();
        if (rules.purpose() != Purpose.VERIFY) {
            Path page = out.resolve(rules.purpose() == Purpose.FIND_LIMITS ? "limits.md" : "figures.md");
            return verdict.passed()
                    ? "DONE. See " + page + " and " + folder.page() + "."
                    : "FAILED, as some answers are missing or cannot be used. See " + results() + " and "
                            + folder.page() + ".";
        }
        long all = verdict.exam().cases().stream().map(Case::group).distinct().count();
        int groups = verdict.exam().groups().size();
        return rules.equation()
                        .map(equation -> onEquation(equation, verdict.passed()) + "\n")
                        .orElse("")
                + (verdict.passed() ? "PASSED" : "FAILED") + " against " + Text.printable(rules.against()) + ", within "
                + rules.inFull(verdict.first().hasPhase())
                + (groups > 0 && groups < all ? ", on " + groups + " of the " + all + " groups" : "")
                + ". See " + folder.page() + " and " + results() + ".";
    }

    @Override
    public void close() {
        folder.close();
    }

    private Path results() {
        return out.resolve(ResultsCsv.FILE.name());
    }

    private static String onEquation(Equation equation, boolean passed) {
        return equation == Equation.WAVE
                ? "The cases were solved in the wave equation."
                        + (passed ? "" : " For a narrow-angle code, add --equation fresnel.")
                : "The cases were solved in the Fresnel approximation.";
    }

    private static AllureReport report(Verdict verdict) {
        Rules rules = verdict.exam().rules();
        String allowed = rules.allowance().inFull(true);
        Map<String, String> facts = new TreeMap<>(Map.of(
                "Against", rules.against(), "Tolerance", rules.allowance().toString(), "Tolerance in full", allowed));
        rules.equation().ifPresent(solved -> facts.put("Equation", solved.toString()));
        String run = String.join(", ", verdict.models().keySet()) + " against " + rules.against() + " within " + allowed
                + rules.equation().map(solved -> ", " + solved).orElse("");
        return new AllureReport(
                rules.purpose() == Purpose.VERIFY
                        ? "Crestline grades"
                        : "Crestline: green means only that the answers are complete",
                facts,
                Text.printable(run));
    }
}
