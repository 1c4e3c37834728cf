package io.github.crestline.limits;

import io.github.crestline.grading.CaseGrade;
import io.github.crestline.path.RadioPath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Confirms a share of 19 in 20 on fresh paths at the limit itself. Each kind of path must reach that share with
 * confidence. If one does not, the limit moves to the next value, and all are drawn anew.
 */
final class Confirmation implements Attack {

    private static final double WANTED = 0.95;
    private static final int MOST_LOOKS = 4;

    /** After two looks, a share under this would not be confirmed by the rest. */
    private static final double HOPELESS = 0.96;

    /** So many paths of one kind are drawn for each look. */
    record Kind(int count, DoubleFunction<RadioPath> atLimit) {}

    private final List<Kind> kinds;
    private final DoubleFunction<String> words;
    private final String paths;

    /** The values that are left, with the widest first. */
    private final Deque<Double> values;

    private final List<Share> shares = new ArrayList<>();

    private int looks;

    Confirmation(List<Double> values, List<Kind> kinds, DoubleFunction<String> words, String paths) {
        this.values = new ArrayDeque<>(values);
        this.kinds = kinds;
        this.words = words;
        this.paths = paths;
        kinds.forEach(kind -> shares.add(Share.NONE));
    }

    @Override
    public List<RadioPath> propose() {
        return values.isEmpty()
                ? List.of()
                : undecided().stream()
                        .map(kinds::get)
                        .flatMap(kind -> Stream.generate(() -> kind.atLimit().apply(values.getFirst()))
                                .limit(kind.count()))
                        .toList();
    }

    @Override
    public void learn(List<CaseGrade> marks) {

        int from = 0;
        for (int kind : undecided()) {
            int to = from + kinds.get(kind).count();
            shares.set(kind, shares.get(kind).plus(Share.of(marks.subList(from, to).stream())));
            from = to;
        }
        looks++;
        double worst = undecided().stream()
                .mapToDouble(kind -> shares.get(kind).seen())
                .min()
                .orElse(1);
        if (worst < (looks == 1 ? WANTED : looks < MOST_LOOKS ? HOPELESS : 1)) {
            // A limit that is far out is not worth a run at its neighbour.
            IntStream.range(0, worst < 0.88 ? 2 : 1).forEach(any -> values.poll());
            Collections.fill(shares, Share.NONE);
            looks = 0;
        }
    }

    @Override
    public Optional<FoundLimit> result() {
        if (values.isEmpty() || !undecided().isEmpty()) {
            return Optional.empty();
        }
        double value = values.getFirst();
        return Optional.of(new FoundLimit(
                value,
                words.apply(value),
                paths,
                shares.stream().reduce(Share.NONE, Share::plus),
                FoundLimit.Evidence.FRESH));
    }

    private List<Integer> undecided() {
        return IntStream.range(0, kinds.size())
                .filter(kind -> shares.get(kind).atLeast() < WANTED)
                .boxed()
                .toList();
    }
}
