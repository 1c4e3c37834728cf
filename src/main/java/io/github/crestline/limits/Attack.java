package io.github.crestline.limits;

import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.path.RadioPath;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An attack on one limit, which asks for a batch of paths in each round. */
interface Attack {

    /** The paths of the next round. There are none once it is over. */
    List<RadioPath> propose();

    /** The grades of those paths, in their order. */
    void learn(List<CaseGrade> marks);

    /** The limit that has stood, if any has. */
    Optional<FoundLimit> result();

    /** Runs attacks side by side until all are over, so that each run of the model serves them all. */
    static void runAll(Map<Attack, String> groups, Prober prober) {
        for (int round = 1; prober.hasRuns(); round++) {
            Map<Attack, Integer> sizes = new LinkedHashMap<>();
            List<Case> batch = new ArrayList<>();
            for (Map.Entry<Attack, String> attack : groups.entrySet()) {
                List<RadioPath> paths = attack.getKey().propose();
                sizes.put(attack.getKey(), paths.size());
                for (RadioPath path : paths) {
                    batch.add(new Case(attack.getValue(), "probe-" + round + "-" + batch.size(), path));
                }
            }
            if (batch.isEmpty()) {
                return;
            }
            Iterator<CaseGrade> marks = prober.grade(batch).iterator();
            sizes.forEach((attack, size) -> {
                if (size > 0) {
                    attack.learn(Stream.generate(marks::next).limit(size).toList());
                }
            });
        }
    }
}
