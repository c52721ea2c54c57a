package org.purelog.lsp;

/**
 * The extent of a function.
 *
 * @param id the function's id in the relations of one analysis
 * @param end the offset just after its last character
 */
record Span(int id, FileOffset start, int end) {}
