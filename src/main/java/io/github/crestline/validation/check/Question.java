package io.github.crestline.validation.check;

import io.github.crestline.internal.text.Text;
import java.util.List;
import java.util.function.Function;

/** What every report answers first, in this order. */
public enum Question {
    PAPER(
            "Where does the paper's model hold?",
            Topic.MAPS,
            Topic.LIMITS,
            Topic.FIGURES,
            Topic.MODELS,
            Topic.EQ1,
            Topic.CLEARANCE,
            Topic.UPPER_LIMIT,
            Topic.CLAIMS),
    SEA("How near is it to a real sea?", Topic.REAL_SEA),
    DUCT("What happens in a duct?", Topic.DUCTS);

    private final String words;

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<Topic> topics;

    Question(String words, Topic... topics) {
        this.words = words;
        this.topics = List.of(topics);
    }

    /** The check that answers it. Its first paragraph and first picture must be enough for a first screen. */
    public Check answer(String title, Function<CheckInputs, Outcome> method) {
        return Check.of(Topic.ANSWER, id(), method.andThen(outcome -> outcome.answering(this)))
                .that(title);
    }

    /** The name of that check. */
    public String id() {
        return "answer-" + Text.hyphenated(this);
    }

    /** The question as it is asked. */
    public String words() {
        return words;
    }

    /** The topics whose comparisons of models are listed under the answer, with the weightiest first. */
    public List<Topic> topics() {
        return topics;
    }
}
