/** Internal. JS0, the register language that the front end emits and the machine runs. */
@NullMarked
package org.purelog.js0;

import org.jspecify.annotations.NullMarked;
