/** Internal. Parses JavaScript with Closure Compiler, and bridges the valid syntax it rejects. */
@NullMarked
package org.purelog.frontend.parse;

import org.jspecify.annotations.NullMarked;
