/**
 * Internal. Writes the program and the flow graph as relations. It decides nothing about purity.
 */
@NullMarked
package org.purelog.export;

import org.jspecify.annotations.NullMarked;
