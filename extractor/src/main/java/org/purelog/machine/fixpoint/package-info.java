/**
 * Internal. The abstract machine with a global store: a solver, and the context selectors, heap
 * models and plug-ins that {@code Fixpoint} puts it together with.
 */
@NullMarked
package org.purelog.machine.fixpoint;

import org.jspecify.annotations.NullMarked;
