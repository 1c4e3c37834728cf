/** Tests of your own model, which need junit-jupiter-api on your test classpath. */
@NullMarked
package io.github.crestline.junit;

import org.jspecify.annotations.NullMarked;
