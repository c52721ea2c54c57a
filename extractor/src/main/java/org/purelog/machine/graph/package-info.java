/** Internal. What an abstract machine computes: contexts, the calls between them, and a heap. */
@NullMarked
package org.purelog.machine.graph;

import org.jspecify.annotations.NullMarked;
