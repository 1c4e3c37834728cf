/** What the models share: the single pass of Monte Carlo, and the crests that a path has. Not API. */
@NullMarked
package io.github.crestline.internal.models;

import org.jspecify.annotations.NullMarked;
