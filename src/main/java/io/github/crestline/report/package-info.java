/** Findings as Markdown, Allure and JUnit XML. */
@NullMarked
package io.github.crestline.report;

import org.jspecify.annotations.NullMarked;
