/** Internal. The two Datalog engines behind one interface. */
@NullMarked
package org.purelog.engine;

import org.jspecify.annotations.NullMarked;
