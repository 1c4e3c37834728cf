package io.github.crestline.cli.results;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.grading.Case;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.Terms;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.grading.search.Counterexample;
import io.github.crestline.reader.Remarks;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CounterexampleFolderTest {

    /** Tilting a twin again would make a third path, and the one that broke the program might not come back. */
    @Test
    void aTwinThatBrokeAProgramComesBackBesideItsFirstPath(@TempDir Path out) {
        Kit laws = Kits.LAWS;
        Case twin = laws.cases().stream()
                .filter(each -> each.group().equals("tilted") && each.twin().isPresent())
                .findFirst()
                .orElseThrow();
        CounterexampleFolder folder = new CounterexampleFolder(out);

        folder.add(
                List.of(new Counterexample(List.of(twin), Optional.empty(), "", List.of(), List.of())), new Remarks());

        assertThat(folder.toTry(laws, new Exam(laws.cases(), laws.rules(Terms.USUAL)), new Remarks())
                        .posed())
                .extracting(each -> each.path().screens())
                .containsExactly(
                        twin.twin().orElseThrow().path().screens(), twin.path().screens());
    }

    /** A saved path that its group does not ask about stops a run, so Crestline must never save one. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anyPathOfAKitComesBack(boolean ofLaws, @TempDir Path out) {
        Kit kit = ofLaws ? Kits.LAWS : Kits.WIDE;
        List<Counterexample> all = kit.cases().stream()
                .filter(each -> each.twin().isEmpty())
                .map(each -> new Counterexample(List.of(each), Optional.empty(), "", List.of(), List.of()))
                .toList();
        CounterexampleFolder folder = new CounterexampleFolder(out);

        folder.add(all, new Remarks());

        assertThat(folder.toTry(kit, new Exam(kit.cases(), kit.rules(Terms.USUAL)), new Remarks())
                        .posed())
                .hasSizeGreaterThanOrEqualTo(kit.cases().size());
    }
}
