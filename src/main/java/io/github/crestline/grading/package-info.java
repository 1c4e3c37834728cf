/** Cases, a model's answers, a standard and a tolerance give grades, and the grades give one verdict. */
@NullMarked
package io.github.crestline.grading;

import org.jspecify.annotations.NullMarked;
