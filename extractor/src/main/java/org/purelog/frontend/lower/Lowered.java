package org.purelog.frontend.lower;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;

/**
 * A file in JS0. Its code closes over no scope.
 *
 * @param hoisting of an ES module: makes its top-level functions, and must run before the body of
 *     any module that imports from it
 * @param body runs the file, at most once. A CommonJS body takes {@code exports} as its receiver
 *     and the arguments {@code exports, require, module, __filename, __dirname}. The body of a
 *     module with top-level {@code await} is of kind {@link Code.Kind#ASYNC} and gives a promise.
 * @param functions the {@link Code.Author#USER} code, in source order
 * @param ownGlobals the globals that the file declares, or assigns by their bare name
 */
public record Lowered(
    @Nullable Code hoisting, Code body, List<Code> functions, Set<String> ownGlobals) {}
