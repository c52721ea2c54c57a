/**
 * Internal. The transition function driven with fresh addresses and real values: an interpreter
 * whose result is a trace of one run's calls and effects.
 */
@NullMarked
package org.purelog.machine.concrete;

import org.jspecify.annotations.NullMarked;
