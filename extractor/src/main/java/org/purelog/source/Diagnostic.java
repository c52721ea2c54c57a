package org.purelog.source;

/**
 * Something that was treated conservatively or assumed, and where.
 *
 * @param kind one of {@code unknown-code}, {@code merged}, {@code assumption}, {@code partial} and
 *     {@code annotation}
 */
public record Diagnostic(String kind, Position position, String message) {}
