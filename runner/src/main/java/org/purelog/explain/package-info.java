/** Internal. Why a function has its class: reads the rules of explain/, and shows their results. */
@NullMarked
package org.purelog.explain;

import org.jspecify.annotations.NullMarked;
