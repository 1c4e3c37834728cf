package io.github.crestline.support;

import io.qameta.allure.listener.TestLifecycleListener;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.TestResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives the tests that are not checks a place under Behaviors, by their package. */
public final class UnitTestLabels implements TestLifecycleListener {
    @Override
    public void beforeTestWrite(TestResult result) {
        if (label(result, "epic").isEmpty()) {
            String feature =
                    label(result, "testClass").orElse("").replaceAll("^io\\.github\\.crestline\\.|\\.\\w+$", "");
            List<Label> labels = new ArrayList<>(result.getLabels());
            labels.add(new Label().setName("epic").setValue("Unit tests and properties"));
            labels.add(new Label().setName("feature").setValue(feature));
            result.setLabels(labels);
        }
    }

    private static Optional<String> label(TestResult result, String name) {
        return result.getLabels().stream()
                .filter(label -> label.getName().equals(name))
                .map(Label::getValue)
                .findFirst();
    }
}
