/** An FFT march that cross-checks the reference solver, and shares no numerics with it. */
@NullMarked
package io.github.crestline.splitstep;

import org.jspecify.annotations.NullMarked;
