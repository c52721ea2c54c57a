/**
 * Internal. Purity as a contract: reads what the rules find about annotations and bundler marks,
 * and writes inferred annotations into source files.
 */
@NullMarked
package org.purelog.contracts;

import org.jspecify.annotations.NullMarked;
