package org.purelog.engine.syntax;

/**
 * A rule file.
 *
 * @param name what identifies it to {@code .once}
 * @param origin what messages call it
 */
public record RuleSource(String name, String origin, String text) {}
