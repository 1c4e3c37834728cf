package io.github.crestline.validation.paper.claims;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimTest {
    @ParameterizedTest
    @CsvSource({"0,0,HOLDS", "0,2,HOLDS", "2,0,QUALIFIED", "2,2,FAILS"})
    void aClaimPassesOnItsRecordedVerdictAndOnNoOther(double asStated, double readKindly, Verdict measured) {
        for (Verdict recorded : Verdict.values()) {
            Outcome outcome = judge(recorded, asStated, readKindly);

            assertThat(outcome.failures().isEmpty()).isEqualTo(recorded == measured);
            assertThat(outcome.standing().orElseThrow())
                    .startsWith(measured == Verdict.FAILS ? "models diverge" : "models agree");
        }
    }

    @Test
    void aNanDoesNotPassForAKnownDivergence() {
        assertThat(judge(Verdict.FAILS, Double.NaN, 2).failures())
                .singleElement()
                .asString()
                .contains("NaN");
    }

    private static Outcome judge(Verdict recorded, double asStated, double readKindly) {
        Evidence evidence = new Evidence(Table.of(Stream.empty()))
                .asStated(Measurement.atMost("error", asStated, 1, "why"))
                .readKindly(Measurement.atMost("other error", readKindly, 1, "why"));
        return new Claim(1, "it agrees", "it does", true, recorded, inputs -> evidence).judge(evidence);
    }
}
