/**
 * Internal. Finds a program's files as Node does, links them, and writes the code that runs them.
 */
@NullMarked
package org.purelog.frontend.modules;

import org.jspecify.annotations.NullMarked;
