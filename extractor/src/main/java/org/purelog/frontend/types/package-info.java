/**
 * Internal. Reads what TypeScript, JSDoc and declaration files say that a library's client passes.
 * It is no type checker: what it cannot follow says nothing.
 */
@NullMarked
package org.purelog.frontend.types;

import org.jspecify.annotations.NullMarked;
