/** The files that give paths and answers: screens, terrain, surfaces and folders of cases. */
@NullMarked
package io.github.crestline.formats;

import org.jspecify.annotations.NullMarked;
