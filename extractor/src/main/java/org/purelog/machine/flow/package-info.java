/** Internal. The flow-sensitive store: strong updates, recency and abstract garbage collection. */
@NullMarked
package org.purelog.machine.flow;

import org.jspecify.annotations.NullMarked;
