/** Internal. Relations in memory and on disk: all that passes from the extractor to the rules. */
@NullMarked
package org.purelog.facts;

import org.jspecify.annotations.NullMarked;
