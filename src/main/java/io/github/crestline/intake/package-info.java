/** The one reader of users' files and quantities, as people really write them. Internal. */
@NullMarked
package io.github.crestline.intake;

import org.jspecify.annotations.NullMarked;
