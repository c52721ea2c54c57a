/**
 * Internal. Checks names, types, grounding and stratification, and flattens clauses to goals. It
 * runs cold in every process, so it has no lambdas and no pattern switches, which are slow to link.
 */
@NullMarked
package org.purelog.engine.check;

import org.jspecify.annotations.NullMarked;
