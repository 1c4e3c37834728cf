package io.github.crestline.release;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.crestline.cli.Main;
import io.github.crestline.cli.terminal.Terminal;
import io.github.crestline.internal.reader.Separator;
import io.github.crestline.internal.reader.TextFile;
import io.github.crestline.internal.reader.UserTable;
import io.github.crestline.medium.RefractivityFile;
import io.github.crestline.path.Prediction;
import io.github.crestline.sea.SpectrumFile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

    /** These two are the API's doors to the formats, and so stand outside the order. */
    private static final JavaClasses LAYERED = PRODUCT.that(
            DescribedPredicate.not(JavaClass.Predicates.belongToAnyOf(SpectrumFile.class, RefractivityFile.class)));

    /** A package may use those before it, and none after. */
    private static final List<String> LAYERS = List.of(
            "internal.text",
            "internal.math",
            "input",
            "reader",
            "medium",
            "path",
            "solving",
            "sea",
            "reference",
            "splitstep",
            "multipath",
            "surface",
            "meanfield",
            "catalog",
            "ensemble",
            "grading",
            "formats",
            "junit",
            "app.table",
            "app.files",
            "app.models",
            "app.plot",
            "app.study",
            "app.validation",
            "app.report",
            "cli.terminal",
            "cli.options",
            "cli.results",
            "cli.commands");

    /** A new package must join the layers, and is then API unless it is named here. */
    private static final String NOT_API = "(internal|app|cli)\\..*|reader|solving|grading|formats";

    static final List<String> API =
            LAYERS.stream().filter(layer -> !layer.matches(NOT_API)).toList();

    @Test
    void importsRunOneWay() {
        assertThat(PRODUCT)
                .filteredOn(type -> !type.getName().startsWith(Main.class.getName()))
                .filteredOn(type -> !type.getName().endsWith("cli.package-info"))
                .allMatch(type -> LAYERS.stream()
                        .anyMatch(layer -> type.getName().startsWith("io.github.crestline." + layer + ".")));
        for (int n = 0; n + 1 < LAYERS.size(); n++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(n, n + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(n + 1, LAYERS.size())))
                    .check(LAYERED);
        }
        slices().matching("io.github.crestline.(*)..").should().beFreeOfCycles().check(LAYERED);
        slices().matching("io.github.crestline.(**)").should().beFreeOfCycles().check(LAYERED);
    }

    @Test
    void onlyTheFormatsReadTables() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("reader", "formats")))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(UserTable.class, TextFile.class, Separator.class)
                .check(PRODUCT);
    }

    @Test
    void optionsNeitherPrintNorSolve() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("cli.options")))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Terminal.class, Prediction.class)
                .check(PRODUCT);
    }

    @Test
    void theSolversShareNoNumerics() {
        for (String solver : List.of("splitstep", "surface")) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(List.of(solver)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(List.of("reference", "multipath")))
                    .orShould()
                    .dependOnClassesThat()
                    .haveNameMatching(".*internal\\.math\\.(?!Decibels).*")
                    .check(PRODUCT);
        }
    }

    @Test
    void theLibraryNeedsNoOptionalDependency() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(LAYERS.subList(0, LAYERS.indexOf("app.table"))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.qameta..",
                        "picocli..",
                        "org.knowm..",
                        "me.tongfei..",
                        "org.apache.commons.csv..",
                        "org.apache.commons.io..",
                        "java.awt..")
                .check(PRODUCT);
    }

    @Test
    void nothingCanReachTheNetwork() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\..*|io\\.qameta\\.allure\\.(ga\\..*|ConfigurationBuilder)")
                .check(PRODUCT);
    }

    @Test
    void theApiShowsNoInternalType() {
        assertThat(Signatures.of(Path.of("target/classes"), API))
                .isNotEmpty()
                .noneMatch(line -> line.matches(".*\\b(internal|reader|solving|grading|formats|app|cli)\\..*"));
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "io.github.crestline." + name + "..").toArray(String[]::new);
    }
}
