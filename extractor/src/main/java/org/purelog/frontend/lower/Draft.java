package org.purelog.frontend.lower;

import org.jspecify.annotations.Nullable;
import org.purelog.js0.Instruction;
import org.purelog.source.Position;

/**
 * An instruction whose labels are not yet numbers.
 *
 * @param first where a jump goes, a branch goes if true, or a coroutine starts
 * @param second where a branch goes if false
 */
record Draft(
    Instruction instruction,
    @Nullable Label first,
    @Nullable Label second,
    @Nullable Label handler,
    Position position) {}
