/** Internal. Reads Scheme, expands it to a small core, and lowers that and its library to JS0. */
@NullMarked
package org.purelog.scheme;

import org.jspecify.annotations.NullMarked;
