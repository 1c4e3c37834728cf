package io.github.crestline.validation.check;

import io.github.crestline.plot.Figure;
import io.github.crestline.table.Table;
import io.github.crestline.table.TextTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one check found. The check fills it in, and the reports read it. */
public final class Outcome {
    /** The standing of a comparison in which the models agree. */
    public static final String AGREE = "models agree";

    /** The standing of one in which they agree only when it is read kindly. */
    public static final String AGREE_IN_PART = AGREE + " in part";

    /** The standing of one in which they are known not to. */
    public static final String DIVERGE = "models diverge";

    /** Where the paper says "satisfactory" or the like, and gives no number: a tenth of free space, about 1 dB. */
    public static final double SATISFACTORY = 0.1;

    private final List<String> paragraphs = new ArrayList<>();
    private final List<Measurement> measurements = new ArrayList<>();
    private final List<TextTable> tables = new ArrayList<>();
    private final List<Figure> shown = new ArrayList<>();
    private final List<Figure> attached = new ArrayList<>();
    private final Map<String, String> csvFiles = new LinkedHashMap<>();
    private final Map<String, Outcome> sections = new LinkedHashMap<>();
    private final List<String> quoted = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private final Map<String, String> parameters = new LinkedHashMap<>();
    private @Nullable String title;
    private @Nullable String failedTitle;
    private @Nullable String skipped;
    private @Nullable String standing;
    private @Nullable String command;
    private @Nullable Question question;
    private OptionalDouble severity = OptionalDouble.empty();
    private boolean leads;
    private @Nullable Brief brief;

    /** What a finding is about, and the size of its error. */
    public record Brief(String subject, String size) {}

    /**
     * Puts the finding's title, paragraphs, tables and figures on the report's first screen. If it has no criterion and
     * does not fail, it is a summary, which Allure does not count.
     */
    public Outcome lead() {
        leads = true;
        return this;
    }

    /** Puts it on the first screen as the answer to a question. */
    public Outcome answering(Question asked) {
        question = asked;
        return lead();
    }

    /** The question that it answers, if any. */
    public Optional<Question> question() {
        return Optional.ofNullable(question);
    }

    /** Gives what a list shows of it, in place of its whole title. */
    public Outcome inBrief(String subject, String size) {
        brief = new Brief(subject, size);
        return this;
    }

    /** That, if it was given. */
    public Optional<Brief> brief() {
        return Optional.ofNullable(brief);
    }

    /** Adds lines that are shown as they are, such as a program's output. */
    public Outcome quote(List<String> lines) {
        quoted.addAll(lines);
        return this;
    }

    /** Those lines. */
    public List<String> quoted() {
        return List.copyOf(quoted);
    }

    /** Gives the line for a shell that solves its path again. */
    public Outcome command(String line) {
        command = line;
        return this;
    }

    /** Says how bad a graded case is, by which a report puts the worst first. */
    public Outcome ranked(double badness) {
        severity = OptionalDouble.of(badness);
        return this;
    }

    /** How bad it is, if it is a graded case. */
    public OptionalDouble severity() {
        return severity;
    }

    /** The line for a shell, if there is one. */
    public Optional<String> command() {
        return Optional.ofNullable(command);
    }

    /** Whether it is on the first screen. */
    public boolean leads() {
        return leads;
    }

    /** Whether it is on the first screen and judges nothing, so that it is no test. */
    public boolean isSummary() {
        return leads && failures.isEmpty() && measurements.stream().noneMatch(Measurement::isJudged);
    }

    /** Gives the finding a title with measured figures in it, in place of the check's own. */
    public Outcome titled(String result) {
        title = result;
        return this;
    }

    /** Gives the finding a title that says what went wrong, should it fail. */
    public Outcome titledIfFailed(String result) {
        failedTitle = result;
        return this;
    }

    /** Its title, given the check's own. A finding that fails does not claim that. */
    String title(String claimed) {
        return failures.isEmpty()
                ? Objects.requireNonNullElse(title, claimed)
                : Objects.requireNonNullElse(failedTitle, "Not confirmed: " + claimed);
    }

    /** Adds one of the inputs, as text. */
    public Outcome parameter(String name, String value) {
        parameters.put(name, value);
        return this;
    }

    /** The inputs. */
    public Map<String, String> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    /** Says why nothing could be judged. */
    public Outcome skip(String reason) {
        skipped = reason;
        return this;
    }

    /** Why nothing could be judged, if so. */
    public Optional<String> skipped() {
        return Optional.ofNullable(skipped);
    }

    /** Says in a few words where the models, or a claim, stand. This is apart from whether the check passes. */
    public Outcome standing(String words) {
        standing = words;
        return this;
    }

    /** Says that the models agree if every criterion so far is met, and otherwise that they diverge. */
    public Outcome agreeingIfMet() {
        return standing(failures.isEmpty() ? AGREE : DIVERGE);
    }

    /** Where the models, or a claim, stand. */
    public Optional<String> standing() {
        return Optional.ofNullable(standing);
    }

    /** Adds a paragraph of plain text. */
    public Outcome say(String paragraph) {
        paragraphs.add(paragraph);
        return this;
    }

    /** Adds a value that fails the check unless it is in the range that follows. */
    public Criterion<Outcome> require(String what, double value) {
        return new Criterion<>(Measurement.noted(what, value), this::require);
    }

    /** Adds a measurement that fails the check if it is out of range. */
    public Outcome require(Measurement measurement) {
        if (!measurement.isMet()) {
            fail(measurement.what() + " is " + measurement.shownValue() + ", and should be "
                    + measurement.shownRange());
        }
        return report(measurement);
    }

    /** Adds a measurement without judging the check by it. */
    public Outcome report(Measurement measurement) {
        measurements.add(measurement);
        return this;
    }

    /** Adds a value that has no range. */
    public Outcome note(String what, double value) {
        return report(Measurement.noted(what, value));
    }

    /** Adds a table for people. */
    public Outcome show(TextTable table) {
        tables.add(table);
        return this;
    }

    /** Adds a figure to both the findings page and the Allure report. */
    public Outcome show(Figure figure) {
        shown.add(figure);
        return attach(figure);
    }

    /** Adds a figure to the Allure report alone. */
    public Outcome attach(Figure figure) {
        attached.add(figure);
        return this;
    }

    /** Adds a figure to the Allure report alone, and its numbers under the same name. */
    public Outcome attach(Figure figure, Table table) {
        return attach(figure).attach(figure.name(), table);
    }

    /** Adds the numbers behind the check as a CSV file. */
    public Outcome attach(String name, Table table) {
        csvFiles.put(name + ".csv", table.csv());
        return this;
    }

    /** Adds a table with text in it as a CSV file. */
    public Outcome attach(String name, TextTable table) {
        csvFiles.put(name + ".csv", table.csv());
        return this;
    }

    /** The part under a heading, which follows the figures. It takes paragraphs, tables, figures and a command. */
    public Outcome section(String heading) {
        return sections.computeIfAbsent(heading, any -> new Outcome());
    }

    /** Those parts, by their headings. */
    public Map<String, Outcome> sections() {
        return Collections.unmodifiableMap(sections);
    }

    /** Fails the check. */
    public Outcome fail(String cause) {
        failures.add(cause);
        return this;
    }

    /** The text. */
    public List<String> paragraphs() {
        return List.copyOf(paragraphs);
    }

    /** Every measurement, judged or not. */
    public List<Measurement> measurements() {
        return List.copyOf(measurements);
    }

    /** The tables for people. */
    public List<TextTable> tables() {
        return List.copyOf(tables);
    }

    /** The figures of the findings page. */
    public List<Figure> shownFigures() {
        return List.copyOf(shown);
    }

    /** The figures of the Allure report, which include those of the page. */
    public List<Figure> allFigures() {
        return Stream.concat(attached.stream(), sections.values().stream().flatMap(part -> part.allFigures().stream()))
                .toList();
    }

    /** The text of each CSV file, by its name. */
    public Map<String, String> csvFiles() {
        return Collections.unmodifiableMap(csvFiles);
    }

    /** Why the check failed. Empty if it passed. */
    public List<String> failures() {
        return List.copyOf(failures);
    }
}
