package io.github.crestline.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jars, used from an empty folder as the manual says. */
class JarIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String JAR =
            Path.of("target/crestline.jar").toAbsolutePath().toString();

    @TempDir
    Path folder;

    @Test
    void validateWritesAReportThatContactsNoOne() throws Exception {
        assertThat(run(0, JAVA, "-jar", JAR, "validate", "--topic", "models")).contains("3 passed, 0 failed");

        Path out = folder.resolve("reports/topics/models");
        String page = Files.readString(out.resolve("allure/index.html"));
        // A link that starts with # stays inside the page.
        assertThat(Pattern.compile("src=\"(?!data:)|href=\"(?!data:|#)|googletagmanager|gtag\\(")
                        .matcher(page)
                        .find())
                .as("a request")
                .isFalse();
        assertThat(page.contains("data/behaviors.json")).as("the Behaviors tab").isTrue();
        assertThat(out.resolve("figures/edge_wave_error.png")).isNotEmptyFile();
    }

    @Test
    void theRunnableJarHasItsNoticesAndNoAnalytics() throws IOException {
        try (ZipFile jar = new ZipFile(JAR)) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .noneMatch(name -> name.matches("io/qameta/allure/ga/.+|org/apache/http/.*"));
            assertThat(jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY.txt")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("Piotr Wendykier", "JLargeArrays", "JLine", "progressbar", "Redistributions in binary");
        }
    }

    @Test
    void theLibraryJarHoldsNoOneElsesCode() throws IOException {
        try (ZipFile jar = new ZipFile("target/crestline-0.5.0.jar")) {
            assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
                    .contains("META-INF/LICENSE")
                    .allMatch(name -> name.matches("(META-INF|io/github/crestline)/.*(?<!\\.jar)"));
        }
    }

    @Test
    void withoutFontsEveryVerdictIsStillGiven() throws Exception {
        // With this property Java looks for its font configuration in an empty file, and finds no fonts.
        String noFonts = "-Dsun.awt.fontconfig=" + Files.createFile(folder.resolve("empty.properties"));

        assertThat(run(0, JAVA, noFonts, "-jar", JAR, "validate", "--topic", "oracles", "--out", "out"))
                .contains(" passed, 0 failed", "fonts-dejavu-core");
        assertThat(folder.resolve("out/allure/index.html")).isNotEmptyFile();
    }

    @Test
    void theManualsDuctGivesItsLevelInJava() throws Exception {
        Files.writeString(folder.resolve("Ducted.java"), Manual.block("docs/ducts.md", "java"));

        String printed = run(0, JAVA, "-Duser.language=en", "-cp", JAR, "Ducted.java");

        assertThat(Path.of("docs/ducts.md"))
                .content(StandardCharsets.UTF_8)
                .contains("prints `" + printed.strip() + "`");
    }

    @Test
    void theManualsBuoyGivesAMarginInJava() throws Exception {
        Files.writeString(folder.resolve("buoy.txt"), Manual.block("docs/real-seas.md", "text"));
        Files.writeString(folder.resolve("Margin.java"), Manual.block("docs/real-seas.md", "java"));

        assertThat(run(0, JAVA, "-Duser.language=en", "-cp", JAR, "Margin.java"))
                .matches("(at \\d+ m, one sea in ten is below -?\\d+\\.\\d dB\\R){2}");
    }

    @Test
    void theManualsScriptPassesAsThePapersModelAndFailsAsTheTruth() throws Exception {
        assumePython();
        Files.writeString(folder.resolve("mine.py"), Manual.block("docs/your-model.md", "python"));
        run(0, JAVA, "-jar", JAR, "cases", "--out", "kit");
        run(0, "python3", "mine.py", "kit", "answers.csv");

        assertThatCode(() -> run(
                        0, JAVA, "-jar", JAR, "grade", "answers.csv", "--against", "corrected", "--tolerance", "1e-9"))
                .as("If you meant to change a formula, change it in the script of docs/your-model.md too")
                .doesNotThrowAnyException();
        assertThat(run(1, JAVA, "-jar", JAR, "grade", "answers.csv")).contains("FAILED");
    }

    @Test
    void theManualsScriptBreaksTheLawThatItShows() throws Exception {
        assumePython();
        Files.writeString(folder.resolve("mine.py"), Manual.block("docs/your-model.md", "python"));

        assertThat(run(1, JAVA, "-Xmx512m", "-jar", JAR, "test", "--kit", "laws", "--", "python3", "mine.py"))
                .contains(Manual.block("docs/your-model.md", "text"));
    }

    @Test
    void theManualsScriptGetsTheLimitsThatItStatesInASmallHeap() throws Exception {
        assumePython();
        Files.writeString(folder.resolve("mine.py"), Manual.block("docs/your-model.md", "python"));

        run(0, JAVA, "-Xmx512m", "-jar", JAR, "test", "--kit", "limits", "--", "python3", "mine.py");

        List<String> stated = Files.readAllLines(Path.of("docs/limits.md")).stream()
                .filter(line -> line.matches("\\| [a-z, ]+ (rows|seas) \\|.*"))
                .map(line -> line.substring(line.indexOf('|', 1)))
                .toList();
        assertThat(stated).hasSize(5);
        assertThat(folder.resolve("grade/limits.md"))
                .content(StandardCharsets.UTF_8)
                .containsSubsequence(stated);
    }

    @Test
    void theManualsBullingtonObeysTheLawsAndStandsBesideThePapersModel() throws Exception {
        assumePython();
        Files.writeString(folder.resolve("mine.py"), Manual.block("docs/your-model.md", "python"));
        Files.writeString(folder.resolve("bullington.py"), Manual.block("docs/limits.md", "python"));
        run(0, JAVA, "-jar", JAR, "test", "--kit", "laws", "--out", "laws", "--", "python3", "bullington.py");
        run(0, JAVA, "-jar", JAR, "cases", "--kit", "limits", "--out", "kit");
        run(0, "python3", "mine.py", "kit", "answers.csv");
        run(0, "python3", "bullington.py", "kit", "bullington.csv");

        assertThat(run(0, JAVA, "-Xmx512m", "-jar", JAR, "grade", "answers.csv", "bullington.csv", "--kit", "limits"))
                .contains(
                        "answers.csv holds most widely on even",
                        "0.1 in |W|",
                        "the errors of all are those of |W| alone");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anInterruptedTestLeavesNoProcessAndNoPass() throws Exception {
        Process test = new ProcessBuilder(
                        JAVA, "-jar", JAR, "test", "--", "sh", "-c", "(sleep 98751 &); touch started; sleep 98752")
                .directory(folder.toFile())
                .start();
        while (test.isAlive() && !Files.exists(folder.resolve("started"))) {
            test.waitFor(50, TimeUnit.MILLISECONDS);
        }

        test.destroy();
        test.waitFor();

        assertThat(ProcessHandle.allProcesses()
                        .map(process -> process.info().commandLine().orElse("")))
                .noneMatch(line -> line.matches(".*sleep 9875[12]"));
        assertThat(folder.resolve("started")).exists();
        assertThat(folder.resolve("grade/junit.xml")).doesNotExist();
    }

    @Test
    void longPathsSolveInASmallHeap() throws Exception {
        Random random = new Random(1);
        Files.write(
                folder.resolve("terrain.csv"),
                random.doubles(1000, 1, 29_999)
                        .mapToObj(x ->
                                x + "," + (60 * Math.sin(x / 2500) + 15 * Math.sin(x / 310) + random.nextGaussian()))
                        .toList());
        String[] solve = {
            JAVA, "-Xmx512m", "-jar", JAR, "solve", "--wavelength", "1cm", "--tx-height", "90", "--rx-height", "90"
        };

        assertThat(run(0, with(solve, "--distance", "30km", "--screens", "terrain.csv")))
                .contains("reference")
                .doesNotContain("tolerance");
        assertThat(run(
                        0,
                        with(
                                solve,
                                "--crests",
                                "10000",
                                "--spacing",
                                "50",
                                "--sigma",
                                "0.2",
                                "--earth-radius",
                                "flat")))
                .contains("reference")
                .doesNotContain("tolerance");
    }

    private static void assumePython() {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "python3"))),
                "needs python3");
    }

    private static String[] with(String[] command, String... more) {
        return Stream.concat(Arrays.stream(command), Arrays.stream(more)).toArray(String[]::new);
    }

    private String run(int exit, String... command) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(exit);
        return output;
    }
}
