/** Internal. The abstract machine with a global store: its worklist, contexts and outside world. */
@NullMarked
package org.purelog.machine.fixpoint;

import org.jspecify.annotations.NullMarked;
