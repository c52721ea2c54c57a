/** Internal. The one transition function, over the control, store and listener of any machine. */
@NullMarked
package org.purelog.machine.semantics;

import org.jspecify.annotations.NullMarked;
