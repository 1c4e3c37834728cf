/** Why answers miss: the slips whose undoing mends them, and what the failing cases share. */
@NullMarked
package io.github.crestline.grading.cause;

import org.jspecify.annotations.NullMarked;
