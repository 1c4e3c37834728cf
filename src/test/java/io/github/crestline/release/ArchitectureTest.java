package io.github.crestline.release;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasOwner;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.crestline.cli.terminal.Terminal;
import io.github.crestline.grading.Verdict;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.reader.Separator;
import io.github.crestline.reader.TextFile;
import io.github.crestline.reader.UserTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

    /** The manual's table of the layout. A package may use those before it, and none after. */
    private static final List<String> LAYERS = packagesIn("\\| (\\*\\*API\\*\\*|internal|application) \\|.*");

    @Test
    void theManualListsEveryPackageOnce() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackageName).distinct())
                .containsExactlyInAnyOrder(packages(LAYERS));
    }

    @Test
    void importsRunOneWay() {
        for (int n = 0; n + 1 < LAYERS.size(); n++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(n, n + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(n + 1, LAYERS.size())))
                    .check(PRODUCT);
        }
    }

    @Test
    void theOraclesUseNothingOfTheProduct() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(LAYERS))
                .check(new ClassFileImporter().importPath("target/test-classes/io/github/crestline/oracle"));
    }

    @Test
    void onlyTheFormatsAndTheirDoorsReadFiles() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("reader", "formats..", "medium", "sea")))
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
                    .haveNameMatching(".*internal\\.math\\.(?!Decibels).*|.*KnifeEdge")
                    .check(PRODUCT);
        }
    }

    @Test
    void theLibraryNeedsNoOptionalDependency() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(LAYERS.subList(0, LAYERS.indexOf("files"))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.qameta..",
                        "picocli..",
                        "org.knowm..",
                        "me.tongfei..",
                        "org.apache.commons.csv..",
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
    void aModelIsOneMethod() {
        assertThat(PropagationModel.class.getMethods())
                .filteredOn(method -> Modifier.isAbstract(method.getModifiers()))
                .hasSize(1);
    }

    @Test
    void onlyGradingDecidesWhatFails() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..grading..")
                .should()
                .callConstructorWhere(JavaCall.Predicates.target(
                        HasOwner.Predicates.With.owner(JavaClass.Predicates.belongToAnyOf(Verdict.class))))
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "io.github.crestline." + name).toArray(String[]::new);
    }

    private static List<String> packagesIn(String rows) {
        try {
            return Files.readAllLines(Path.of("docs/development.md")).stream()
                    .filter(line -> line.matches(rows))
                    .flatMap(line -> Pattern.compile("`([a-z.]+)`")
                            .matcher(line.split("\\|")[2])
                            .results())
                    .map(name -> name.group(1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
