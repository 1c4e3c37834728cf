package io.github.crestline.path;

import io.github.crestline.internal.text.Text;

/** The equation that a path asks a model to solve. */
public enum Equation {
    /**
     * The wave equation, in which a ray is √(x² + z²) long. A path has this unless it is given the other. A model that
     * can only approximate it warns where that matters.
     */
    WAVE,
    /**
     * The Fresnel approximation, in which a ray is x + z²/2x long. The paper's theory, the kits, the golden data and
     * the recorded studies are in it.
     */
    FRESNEL;

    /** The name on the command line and in tables. */
    @Override
    public String toString() {
        return Text.hyphenated(this);
    }
}
