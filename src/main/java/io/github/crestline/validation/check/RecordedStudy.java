package io.github.crestline.validation.check;

import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A study too long for {@code validate}. Its file holds every case twice: over all its seas, and over the first few.
 * {@code validate} solves some of those again, to show that the code still gives what is recorded.
 */
public abstract class RecordedStudy {
    /** How many seas of each case are solved again. */
    public static final int SAMPLE = 2;

    private final String name;
    private final int cases;
    private final int seas;
    private final List<Integer> sample;

    /** A study of which every seventh case is solved again. */
    protected RecordedStudy(String name, int cases, int seas) {
        this(
                name,
                cases,
                seas,
                IntStream.iterate(0, n -> n < cases, n -> n + 7).boxed().toList());
    }

    protected RecordedStudy(String name, int cases, int seas, List<Integer> sample) {
        this.sample = sample;
        this.name = name;
        this.cases = cases;
        this.seas = seas;
    }

    /** The file's name, without its ending. */
    public String name() {
        return name;
    }

    /** How many cases there are. */
    public int cases() {
        return cases;
    }

    /** How many seas stand behind each. */
    public int seas() {
        return seas;
    }

    /** What is solved, in a sentence or two. */
    public abstract String parameters();

    /** The cases that are solved again. They take in every value of each parameter, and all that the summary quotes. */
    public List<Integer> sample() {
        return sample;
    }

    /** The rows of one case, over its first seas. */
    public abstract List<Row> rows(int number, int seas);

    /** The chosen cases over their first seas, with the columns {@code case} and {@code seas}. */
    public Table table(int seas, IntPredicate chosen) {
        return Table.of(IntStream.range(0, cases())
                .filter(chosen)
                .boxed()
                .flatMap(number -> rows(number, seas).stream()
                        .map(row -> row.with("case", number).with("seas", seas))));
    }

    /** A run solves the sample of a study once, whichever object asks for it. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof RecordedStudy study && name.equals(study.name);
    }

    @Override
    public final int hashCode() {
        return name.hashCode();
    }
}
