package io.github.crestline.validation.paper.claims;

import io.github.crestline.validation.check.Check;
import java.util.List;
import java.util.stream.Stream;

/** The register of claims. Claim 14, on speed, is settled by the benchmarks. */
public final class Claims {
    private Claims() {}

    /** A check for each claim about knife edges alone. */
    public static List<Check> onKnifeEdges() {
        return Stream.of(
                        EdgeWaveAccuracy.CLAIM,
                        AboveBoundary.CLAIM,
                        EqualScreens.UNCORRECTED,
                        EqualScreens.CORRECTED,
                        BaseCaseInRange.CLAIM,
                        CoherentLaw.CLAIM,
                        FirstZone.COHERENT,
                        FirstZone.DIFFUSE,
                        UnevenSpacing.CLAIM,
                        HeightsAgainstSigma.CLAIM,
                        DiffuseAtZeroHeight.CLAIM,
                        PowerAlongPath.ONE_PEAK,
                        PowerAlongPath.TWO_PEAKS)
                .map(Claim::check)
                .toList();
    }

    /** A check for each claim that takes a continuous sea. */
    public static List<Check> onRealSeas() {
        return Stream.of(
                        CrestsAsKnifeEdges.CLAIM,
                        LitCrests.CLAIM,
                        KirchhoffTakesOver.CLAIM,
                        PowerFromTheEnds.CLAIM,
                        DiffuseAtLowestAngles.CLAIM)
                .map(Claim::check)
                .toList();
    }
}
