/** Real seas: a spectrum from the wind, a sea state or a buoy, and the continuous surfaces drawn from it. */
@NullMarked
package io.github.crestline.sea;

import org.jspecify.annotations.NullMarked;
