package io.github.crestline.path;

/** Any supply of random seas under one radio. Realisations may be asked for in any order, from several threads. */
@FunctionalInterface
public interface SeaSource {
    /** Realisation n, counted from 0. The same n always gives the same path. */
    RadioPath realisation(long n);
}
