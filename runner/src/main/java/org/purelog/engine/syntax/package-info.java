/**
 * Internal. Reads Soufflé's dialect of Datalog: tokens, includes, declarations and clauses. What
 * only Soufflé evaluates is refused by name.
 */
@NullMarked
package org.purelog.engine.syntax;

import org.jspecify.annotations.NullMarked;
