/** Studies of real seas. Most take minutes, so they are recorded as data, of which validate recomputes a sample. */
@NullMarked
package io.github.crestline.app.study.sea;

import org.jspecify.annotations.NullMarked;
