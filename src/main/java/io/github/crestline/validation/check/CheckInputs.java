package io.github.crestline.validation.check;

/** What the checks of one run share. */
public record CheckInputs(ReferenceData data, SharedTables shared) {
    /** A run with nothing computed yet. */
    public CheckInputs(ReferenceData data) {
        this(
                data,
                new SharedTables(name -> data.read("studies/" + name + ".csv").table()));
    }
}
