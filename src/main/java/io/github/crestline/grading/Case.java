package io.github.crestline.grading;

import io.github.crestline.path.RadioPath;

/** One named path of the {@link Kit}. */
public record Case(String group, String name, RadioPath path) {}
