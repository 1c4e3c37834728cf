package io.github.crestline.app.validation.claims;

import io.github.crestline.app.validation.check.Check;
import java.util.List;
import java.util.stream.Stream;

/** The register of claims. Claim 14, on speed, is settled by the benchmarks. */
public final class Claims {
    private Claims() {}

    /** A check for each claim. */
    public static List<Check> checks() {
        return Stream.of(
                        EdgeWaveAccuracy.CLAIM,
                        AboveBoundary.CLAIM,
                        UncorrectedShape.CLAIM,
                        CorrectedFromFirstLobe.CLAIM,
                        BaseCaseInRange.CLAIM,
                        CoherentLaw.CLAIM,
                        FirstZoneCoherent.CLAIM,
                        FirstZoneDiffuse.CLAIM,
                        UnevenSpacing.CLAIM,
                        HeightsAgainstSigma.CLAIM,
                        DiffuseAtZeroHeight.CLAIM,
                        PowerPeaksMidPath.CLAIM,
                        BimodalIncoherentPower.CLAIM,
                        CrestsAsKnifeEdges.CLAIM,
                        LitCrests.CLAIM,
                        KirchhoffTakesOver.CLAIM,
                        PowerFromTheEnds.CLAIM,
                        DiffuseAtLowestAngles.CLAIM)
                .map(Claim::check)
                .toList();
    }
}
