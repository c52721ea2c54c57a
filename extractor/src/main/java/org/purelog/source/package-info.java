/** Internal. Source text and positions, and the failures and limits that every phase shares. */
@NullMarked
package org.purelog.source;

import org.jspecify.annotations.NullMarked;
