/** Testing a model in batches of cases: finding its failures, telling them apart and shrinking them. */
@NullMarked
package io.github.crestline.grading.search;

import org.jspecify.annotations.NullMarked;
