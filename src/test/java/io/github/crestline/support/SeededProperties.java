package io.github.crestline.support;

import io.qameta.allure.Allure;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Seeds every property, and puts a counterexample in the report. -Dcrestline.seed=N explores other inputs, and
 * -Dcrestline.tries=N runs each property N times as long.
 */
public final class SeededProperties implements AroundPropertyHook {
    public static final String SEED = System.getProperty("crestline.seed", "2006");

    private static final int TIMES = Integer.parseInt(System.getProperty("crestline.tries", "1"));

    /** For a property that names none. */
    private static final int USUAL_TRIES = 150;

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {

        context.attributes().setSeed(SEED);
        context.attributes().setTries(TIMES * context.attributes().tries().orElse(USUAL_TRIES));
        PropertyExecutionResult result = property.execute();
        result.falsifiedParameters()
                .ifPresent(sample -> Allure.addAttachment("counterexample, seed " + SEED, sample.toString()));
        return result;
    }
}
