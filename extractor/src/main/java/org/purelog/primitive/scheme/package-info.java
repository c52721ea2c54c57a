/** Internal. Scheme's numbers, characters and text as JS0 constants, and the leaves on them. */
@NullMarked
package org.purelog.primitive.scheme;

import org.jspecify.annotations.NullMarked;
