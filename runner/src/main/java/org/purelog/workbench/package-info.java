/** Internal. Queries, comparisons and the reference of the relations. */
@NullMarked
package org.purelog.workbench;

import org.jspecify.annotations.NullMarked;
