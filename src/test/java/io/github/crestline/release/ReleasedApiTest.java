package io.github.crestline.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A program written against a release must keep working. Lines may be added to these lists, and never changed. */
class ReleasedApiTest {
    @Test
    void everyReleasedSignatureIsStillThere() throws Exception {
        Path classes = Path.of(RadioPath.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());

        assertThat(Signatures.of(classes, ArchitectureTest.API))
                .containsAll(Files.readAllLines(Path.of("src/test/resources/released/api.txt")));
    }

    @Test
    void aModelIsStillOneMethod() {
        assertThat(PropagationModel.class.getMethods())
                .filteredOn(method -> Modifier.isAbstract(method.getModifiers()))
                .hasSize(1);
    }
}
