/**
 * Internal. Runs Soufflé as a process: the program that it is given, its files, its errors and its
 * end.
 */
@NullMarked
package org.purelog.engine.souffle;

import org.jspecify.annotations.NullMarked;
