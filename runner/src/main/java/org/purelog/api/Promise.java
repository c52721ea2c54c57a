package org.purelog.api;

import java.util.List;

/**
 * What a function can promise to any caller.
 *
 * @param tag the strongest that {@code check} proves, such as {@code @pure}; empty if there is none
 * @param assumes what the verdict rests on: "types", "methods by name" or "pure callbacks"
 */
public record Promise(String tag, List<String> assumes) {}
