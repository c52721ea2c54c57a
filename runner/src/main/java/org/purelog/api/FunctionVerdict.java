package org.purelog.api;

/**
 * The class of one function.
 *
 * @param file relative to the directory given to the builder, with slashes
 * @param line from 1
 * @param column from 1, in UTF-16 code units
 * @param name empty if the function has none
 * @param ifCallbacksPure its class if the callbacks that a client passes are pure
 * @param reason one line for people; empty for a function that is pure or unreached
 * @param dependency whether the file is in a package other than those named
 */
public record FunctionVerdict(
    String file,
    int line,
    int column,
    String name,
    Purity purity,
    Purity ifCallbacksPure,
    String reason,
    boolean dependency) {}
