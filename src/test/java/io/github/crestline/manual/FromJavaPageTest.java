package io.github.crestline.manual;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FromJavaPageTest {
    @ParameterizedTest
    @ValueSource(strings = {"MyModelTest", "MyLimitTest"})
    void itsJavaCompiles(String name, @TempDir Path folder) throws IOException {
        Path source =
                Files.writeString(folder.resolve(name + ".java"), Manual.block("docs/from-java.md", "java", name));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();

        int exit = ToolProvider.getSystemJavaCompiler().run(null, null, errors, "-proc:none", source.toString());

        assertThat(exit).as(errors::toString).isZero();
    }

    @Test
    void onlyPropertiesNeedJqwikAndAssertJ() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(RowArbitraries|PathArbitraries.*|FieldAssert)")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "(net\\.jqwik|org\\.assertj)\\..*|.*\\.(RowArbitraries|PathArbitraries.*|FieldAssert)")
                .check(new ClassFileImporter().importPath("target/classes"));
    }
}
