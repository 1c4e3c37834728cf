package io.github.crestline.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.reader.Remarks;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Question;
import io.github.crestline.validation.check.ReferenceData;
import io.github.crestline.validation.check.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the reports as a person does. */
@Tag("browser")
@EnabledIf(value = "hasBrowser", disabledReason = ReportInBrowserTest.NO_BROWSER)
@Execution(ExecutionMode.SAME_THREAD)
class ReportInBrowserTest {
    static final String NO_BROWSER = "The browser tests are skipped, as chromium and chromedriver are not on the PATH.";

    private static final int WIDE = 1280;
    private static final int NARROW = 420;
    private static final int HEIGHT = 800;
    private static final String TITLE = ".test-result__name";

    @TempDir
    static Path folder;

    private static Browser browser;

    static boolean hasBrowser() {
        if (!Browser.isInstalled()) {
            // Maven counts skipped tests, but does not give the reason.
            System.getLogger("browser").log(System.Logger.Level.WARNING, NO_BROWSER);
        }
        return Browser.isInstalled();
    }

    @BeforeAll
    static void writeReports() throws IOException {
        Path empty = Files.createDirectory(folder.resolve("empty"));
        Path old = Files.writeString(folder.resolve("old.csv"), "case,re,im\na,1,0\nb,1,0\nc,1,0\n<i>d,1,0\n");
        Path moved = Files.writeString(folder.resolve("moved.csv"), "case,re,im\na,10,0\nb,1,0\nc,21,0\n<i>d,4,0\n");
        // An edge that grazes the ray halves the field.
        Path edge = Files.writeString(folder.resolve("edge.csv"), "case,re,im\none-edge-grazing-u0,0.5,0\n");
        run("validate --topic clearance --out {}", Exit.DONE, folder.resolve("paths"));
        run(
                "validate --topic oracles --reference-data {} --out {}",
                Exit.CHECK_FAILED,
                empty,
                folder.resolve("broken"));
        run(
                "grade {} --against {} --out {}",
                Exit.DONE,
                Files.copy(old, folder.resolve("same.csv")),
                old,
                folder.resolve("same"));
        run("grade {} --against {} --out {}", Exit.CHECK_FAILED, moved, old, folder.resolve("moved"));
        run("grade {} --groups one-edge --out {}", Exit.CHECK_FAILED, edge, folder.resolve("kit"));
        publishAnswers();
        browser = new Browser(folder);
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {WIDE, NARROW})
    void theAnswersScrollByTheWheelAndLeadToTheirEvidence(int width) throws IOException {
        open("answers", width);

        assertThat(browser.read(".answer h2", "")).containsExactly(Question.PAPER.words(), Question.DUCT.words());
        assertThat(number("document.querySelector('.answer footer').getBoundingClientRect().top"))
                .isGreaterThan(HEIGHT);
        // A plot is drawn 900 wide with type of 12, which can be read down to 9.
        assertThat(number("document.querySelector('.answer img').width"))
                .isGreaterThanOrEqualTo(width == WIDE ? 900 : 675);
        assertThat(browser.evaluate(
                                "return getComputedStyle(document.querySelector('.answer li a')).textDecorationLine")
                        .asText())
                .isEqualTo("underline");
        browser.wheelTo(".answer footer", "Γ is the magnitude");
        browser.click(".answer a", "See its evidence");
        browser.read(TITLE, "It holds above 2");
    }

    @ParameterizedTest
    @ValueSource(ints = {WIDE, NARROW})
    void aPictureGrowsWhenClickedAndBackKeepsThePlace(int width) throws IOException {
        open("answers", width);
        assertThat(browser.evaluate("return document.querySelector('meta[name=viewport]').content")
                        .asText())
                .contains("width=device-width");
        browser.read(".answer header", "Razskazovsky");
        browser.click(".answer img", "");
        browser.read(".enlarged img", "");
        assertThat(number("document.querySelector('.enlarged img').width"))
                .isGreaterThan(number("document.querySelector('.answer img').width"));
        browser.evaluate("document.querySelector('.enlarged').click()");

        browser.wheelTo(".answer a", "Miller");
        int place = number("document.querySelector('.answer-tab').scrollTop");
        browser.click(".answer a", "Miller");
        browser.read(TITLE, "Miller");
        browser.evaluate("history.back()");
        browser.read(".answer footer", "");

        assertThat(place).isPositive();
        assertThat(number("new Promise(done => requestAnimationFrame(() =>"
                        + " done(document.querySelector('.answer-tab').scrollTop)))"))
                .isEqualTo(place);
    }

    @ParameterizedTest
    @ValueSource(ints = {WIDE, NARROW})
    void aPassingValidationShowsBothSidesOfALimitAndTheCommandOfEachPath(int width) throws IOException {
        open("paths", width);

        assertThat(browser.read(".paths div", "The models agree").get(0)).contains("One crest at U = 0.8", "0.092");
        assertThat(browser.read(".paths div", "They diverge").get(0)).contains("One crest at U = 0.7", "0.15");
        browser.click(".answer a", "The base case's row");
        browser.read("img[data-plot]", "");
        browser.wheelTo(".command", "--crests 100");
        assertThat(overflowOf(".command")).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {WIDE, NARROW})
    void aFailingValidationOpensOnItsFailures(int width) throws IOException {
        open("broken", width);

        browser.read(".answer h3", "Failed checks");
        browser.click(".answer li a", "Not confirmed");
        browser.wheelTo(".status-details__message", "cannot be read");
    }

    @ParameterizedTest
    @ValueSource(ints = {WIDE, NARROW})
    void aPassingGradeOpensOnItsSummary(int width) throws IOException {
        open("same", width);

        browser.read(".answer h1", "same.csv passed against");
        browser.wheelTo(".answer td", "pass");
        browser.click(".answer nav a", "");
        browser.read(".node__name", "");
    }

    @ParameterizedTest
    @ValueSource(ints = {WIDE, NARROW})
    void aFailingGradeNamesItsWorstCaseAndListsTheMissesBySize(int width) throws IOException {
        open("moved", width);

        assertThat(browser.read(".answer h1", "moved.csv failed").get(0)).endsWith("on 3 of 4 cases");
        assertThat(browser.read(".answer nav a", "").get(0))
                .as("the link to the worst case")
                .isEqualTo("c");
        assertThat(browser.read(".answer li a", "")).containsExactly("c", "a", "<i>d");
        browser.click(".answer li a", "c");
        browser.wheelTo(".status-details__message", "moved by 20");

        browser.click("a[href='#categories']", "");
        browser.click(".node__name", "Answers that miss");
        assertThat(browser.read(".node__leaf .node__name", "")).containsExactly("c", "a", "<i>d");
    }

    @Test
    void aKitsGroupIsExplainedAndItsCaseGivesItsScreens() throws IOException {
        open("kit", WIDE);

        browser.read(".answer td", "one knife edge");
        browser.click(".answer li a", "one-edge-lit-u6");
        browser.wheelTo("td", "400, -6");
    }

    @Test
    void theMapsLeadTheirCategoryAndTheClaimsKeepTheirOrder() throws IOException {
        open("answers", WIDE);

        browser.click("a[href='#categories']", "");
        browser.click(".node__name", "Models diverge");
        assertThat(browser.read(".node__leaf .node__name", "")).startsWith("A map", "Claim 1 fails", "Claim 2 fails");
    }

    @ParameterizedTest
    @CsvSource({
        "Miller-Brown, Miller–Brown misses",
        "Miller Brown, Miller–Brown misses",
        "fig 2, Fig. 2 is above eq. (1)",
        "eq. 1, Fig. 2 is above eq. (1)",
        "Claim 5, Claim 5 fails"
    })
    void aSearchFindsWhatAReaderTypes(String typed, String found) throws IOException {
        open("answers", WIDE);

        browser.click(".answer nav a", "Search");
        browser.click(".search input", "");
        browser.type(typed);
        assertThat(browser.read(".node__leaf .node__name", "")).containsExactly(found);
    }

    @Test
    void anAddressOutlivesTheNextRun() throws IOException {
        open("answers", WIDE);
        browser.click(".answer a", "Claim 5");
        browser.read(TITLE, "Claim 5");
        String address = browser.evaluate("return location.href").asText();

        publishAnswers();
        browser.open(address, WIDE, HEIGHT);

        assertThat(browser.read(TITLE, "").get(0)).contains("Claim 5 fails");
    }

    /** Opens a report, which must start on its first screen and fit the window's width. */
    private static void open(String report, int width) throws IOException {
        browser.open(folder.resolve(report).resolve("allure/index.html").toUri().toString(), width, HEIGHT);
        browser.read(".answer nav", "Search");
        assertThat(overflowOf(".answer-tab")).isZero();
        assertThat(number("document.querySelector('.answer-tab').getBoundingClientRect().right"))
                .isEqualTo(width);
    }

    private static int overflowOf(String selector) throws IOException {
        return browser.evaluate(
                        "const box = document.querySelector(arguments[0]); return box.scrollWidth - box.clientWidth",
                        selector)
                .asInt();
    }

    private static int number(String expression) throws IOException {
        return browser.evaluate("return " + expression).asInt();
    }

    private static void run(String words, int exit, Object... values) {
        Run run = Run.of(words, values);
        assertThat(run.exit()).as(run.err()).isEqualTo(exit);
    }

    /** The real answers take minutes, so these are made up. */
    private static void publishAnswers() {
        Measurement met = Measurement.atMost("its error", 0, 1, "a reason");
        Figure map = new Curves(new double[] {0, 1}, Axis.linear("x"), Axis.linear("y"))
                .line("error", CurveColour.BLUE, new double[] {1, 0})
                .plot("map", "A map");
        List<Check> checks = new ArrayList<>(List.of(
                Question.DUCT.answer("Ducts trap", inputs -> new Outcome().require(met)),
                Question.PAPER.answer(
                        "It holds above 2", inputs -> new Outcome().require(met).show(map)),
                diverging(Topic.DUCTS, "Miller–Brown misses"),
                diverging(Topic.DUCTS, "Fig. 2 is above eq. (1)")));
        IntStream.rangeClosed(1, 13).forEach(n -> checks.add(diverging(Topic.CLAIMS, "Claim " + n + " fails")));
        checks.add(diverging(Topic.MAPS, "A map"));
        CheckInputs inputs = new CheckInputs(ReferenceData.bundled());
        try (ReportFolder out = new ReportFolder(folder.resolve("answers"), List.of(), List.of())) {
            out.publish(
                    new AllureReport("test", Map.of(), ""),
                    checks.stream().map(check -> check.run(inputs)).toList(),
                    new Gallery(),
                    () -> {},
                    new Remarks());
        }
    }

    private static Check diverging(Topic topic, String title) {
        return Check.of(topic, title, inputs -> new Outcome().standing(Outcome.DIVERGE))
                .that(title);
    }
}
