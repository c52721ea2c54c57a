/**
 * Internal. A points-to analysis without contexts, for the summaries. It finds what each
 * instruction may call and touch, and exports each function as a few kinds of statement with the
 * built-ins expanded.
 */
@NullMarked
package org.purelog.pointsto;

import org.jspecify.annotations.NullMarked;
