/**
 * Internal. Parses TypeScript, JSX and decorators with SWC, and builds the Closure trees of the
 * JavaScript that they stand for, with the positions of the source.
 */
@NullMarked
package org.purelog.frontend.typescript;

import org.jspecify.annotations.NullMarked;
