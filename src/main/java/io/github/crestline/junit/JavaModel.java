package io.github.crestline.junit;

import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Candidate;
import io.github.crestline.grading.Case;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/** A model in Java, as something that answers cases. What it throws on one case fails that case alone. */
final class JavaModel implements Candidate {
    private final Function<Case, Answer> model;
    private final Map<String, Throwable> thrown = new HashMap<>();

    JavaModel(Function<Case, Answer> model) {
        this.model = model;
    }

    /** A model that refuses a path, or has no answer for it, gives NaN, as a program would. */
    static JavaModel of(PropagationModel model) {
        return new JavaModel(each -> {
            Optional<Warning> refusal = model.refusal(each.path());
            if (refusal.isPresent()) {
                throw new NoAnswerException(refusal.get().message());
            }
            return Answer.complex(each.name(), model.field(each.path()));
        });
    }

    static JavaModel ofLevels(ToDoubleFunction<RadioPath> decibels) {
        return new JavaModel(each -> Answer.inDecibels(each.name(), decibels.applyAsDouble(each.path())));
    }

    @Override
    public Reply answer(List<Case> cases) {
        return Reply.of(cases.stream().map(this::answer).toList());
    }

    /** What the model threw on the case of this name, if anything. */
    Optional<Throwable> thrownOn(String name) {
        return Optional.ofNullable(thrown.get(name));
    }

    private Answer answer(Case asked) {
        try {
            return model.apply(asked);
        } catch (NoAnswerException e) {
            thrown.put(asked.name(), e);
            return Answer.complex(asked.name(), Complex.NaN);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            thrown.put(asked.name(), e);
            return Answer.unreadable(asked.name(), true, "the model threw " + e);
        }
    }
}
