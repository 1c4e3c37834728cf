/** What the models share: the single pass of Monte Carlo, and the crests that a path has. */
@NullMarked
package io.github.crestline.internal.solving;

import org.jspecify.annotations.NullMarked;
