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
                        StatedLimits.EDGE_WAVE,
                        StatedLimits.ABOVE_BOUNDARY,
                        EqualScreens.UNCORRECTED,
                        EqualScreens.CORRECTED,
                        StatedLimits.BASE_CASE,
                        RoughnessCurves.COHERENT_LAW,
                        RoughnessCurves.ZONE_COHERENT,
                        RoughnessCurves.ZONE_DIFFUSE,
                        UnevenSpacing.CLAIM,
                        AntennaHeights.RAISED,
                        AntennaHeights.AT_ZERO,
                        PowerAlongPath.ONE_PEAK,
                        PowerAlongPath.TWO_PEAKS)
                .map(Claim::check)
                .toList();
    }

    /** A check for each claim that takes a continuous sea. */
    public static List<Check> onRealSeas() {
        return Stream.of(
                        RealCrests.AS_KNIFE_EDGES,
                        RealCrests.LIT,
                        TransitionZone.KIRCHHOFF_TAKES_OVER,
                        PowerAlongPath.FROM_THE_ENDS,
                        TransitionZone.DIFFUSE_SURVIVES)
                .map(Claim::check)
                .toList();
    }
}
