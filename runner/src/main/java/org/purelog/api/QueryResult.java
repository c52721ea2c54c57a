package org.purelog.api;

import java.util.List;

/**
 * One relation of a query's answer.
 *
 * @param rows each cell as text, and each id as its number; alike on both engines
 */
public record QueryResult(String relation, List<String> columns, List<List<String>> rows) {}
