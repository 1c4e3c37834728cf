/** What a figure shows, as plain data. Drawing it is the job of the report package. Internal. */
@NullMarked
package io.github.crestline.figure;

import org.jspecify.annotations.NullMarked;
