/** Internal. The lattice of values and properties. A concrete value is a set of one. */
@NullMarked
package org.purelog.machine.value;

import org.jspecify.annotations.NullMarked;
