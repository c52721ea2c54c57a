/** Internal. Directories of facts: written atomically, and checked as they are read. */
@NullMarked
package org.purelog.stored;

import org.jspecify.annotations.NullMarked;
