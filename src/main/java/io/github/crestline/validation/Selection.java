package io.github.crestline.validation;

import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Topic;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Some of the checks, under the name by which {@code validate --topic} asks for them. */
public record Selection(String name, Supplier<List<Check>> checks) {
    /** One for each topic, and one for all that compares the paper's model with the reference. */
    public static List<Selection> all() {
        Stream<Selection> topics =
                Stream.of(Topic.values()).map(topic -> new Selection(topic.toString(), () -> Suite.checks(topic)));
        return Stream.concat(topics, Stream.of(new Selection("paper", Suite::onThePapersModel)))
                .toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
