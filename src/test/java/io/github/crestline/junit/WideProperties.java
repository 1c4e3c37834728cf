package io.github.crestline.junit;

import io.github.crestline.grading.draw.Sketch;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class WideProperties {

    @Provide
    Arbitrary<RadioPath> wide() {
        return PathArbitraries.wide();
    }

    /** Each of the two is within 1e-4 dB in a shadow, and within 1e-6 of a lit field that is seldom under 0.01. */
    @Property
    void theReferenceIsReciprocalOnAnyPath(@ForAll("wide") RadioPath path) {
        PropagationModel reversed = any ->
                new ReferenceSolver(1e-6).field(Sketch.of(any).reversed().path().orElseThrow());

        FieldAssert.assertThatField(reversed, path).isWithinDecibels(0.002);
    }
}
