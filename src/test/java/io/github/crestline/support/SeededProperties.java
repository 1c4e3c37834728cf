package io.github.crestline.support;

import io.qameta.allure.Allure;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Seeds every property, and puts a counterexample in the report. -Dcrestline.seed=N explores other inputs. */
public final class SeededProperties implements AroundPropertyHook {
    static final String SEED = System.getProperty("crestline.seed", "2006");

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {

        context.attributes().setSeed(SEED);
        PropertyExecutionResult result = property.execute();
        result.falsifiedParameters()
                .ifPresent(sample -> Allure.addAttachment("counterexample, seed " + SEED, sample.toString()));
        return result;
    }
}
