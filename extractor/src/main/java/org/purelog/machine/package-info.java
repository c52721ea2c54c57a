/**
 * Internal. The pushdown machine: one transition function, and the parameters that configure it.
 */
@NullMarked
package org.purelog.machine;

import org.jspecify.annotations.NullMarked;
