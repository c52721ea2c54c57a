/**
 * Internal. Lowers syntax trees to JS0: resolves names, finds early errors, and spells out every
 * construct as registers, scopes and explicit control flow.
 */
@NullMarked
package org.purelog.frontend.lower;

import org.jspecify.annotations.NullMarked;
