package org.purelog.engine.syntax;

/**
 * A rule file.
 *
 * @param name what identifies it to {@code .once}
 * @param origin what messages call it
 */
public record Source(String name, String origin, String text) {}
