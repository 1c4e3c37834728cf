/** Moist air by the ITU-R's recommendations: its refractivity, and what it absorbs. */
@NullMarked
package io.github.crestline.gas;

import org.jspecify.annotations.NullMarked;
