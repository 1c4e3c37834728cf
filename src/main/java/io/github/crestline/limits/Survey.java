package io.github.crestline.limits;

import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Grades;
import java.util.List;

/** How a kit turns a model's errors into its limits. */
public interface Survey {

    /** What the kit's own paths show, which is only a share of them. */
    Found sample(Grades grades);

    /**
     * Each limit after it has been attacked with new paths.
     *
     * @param freeSpace grades W = 1, whose limits are the yardstick and are attacked in the same way
     */
    Found search(Grades grades, Prober model, Prober freeSpace);

    /** One model's limits. */
    sealed interface Found permits OnFamilies, LinkLimits {

        /** The misses that set the limits of a search. */
        List<CaseGrade> worstPaths();
    }

    /** Its limits on the families of the kit {@code limits}. */
    record OnFamilies(List<FamilyLimits> families) implements Found {

        @Override
        public List<CaseGrade> worstPaths() {
            return families.stream()
                    .flatMap(family -> family.worstPath().stream())
                    .toList();
        }
    }
}
