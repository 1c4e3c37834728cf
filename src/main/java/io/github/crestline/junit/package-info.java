/** The kit of cases as JUnit 5 tests of your own model. It needs junit-jupiter-api on your test classpath. */
@NullMarked
package io.github.crestline.junit;

import org.jspecify.annotations.NullMarked;
