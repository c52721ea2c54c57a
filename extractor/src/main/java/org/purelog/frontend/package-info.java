/** Internal. Turns files into a JS0 program. Only these packages see Closure Compiler's types. */
@NullMarked
package org.purelog.frontend;

import org.jspecify.annotations.NullMarked;
