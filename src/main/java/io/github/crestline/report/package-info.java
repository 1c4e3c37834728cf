/** Findings as plots, Markdown, Allure and JUnit XML. Internal. */
@NullMarked
package io.github.crestline.report;

import org.jspecify.annotations.NullMarked;
