/**
 * Internal. Rewrites JS0 for the abstract machine, which keeps one value for each register: single
 * assignment and narrowing at branches give it flow sensitivity.
 */
@NullMarked
package org.purelog.js0.passes;

import org.jspecify.annotations.NullMarked;
