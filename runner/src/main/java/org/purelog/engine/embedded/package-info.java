/**
 * Internal. The semi-naive evaluator: tables of int tuples, hash indexes, join orders and the steps
 * that run them.
 */
@NullMarked
package org.purelog.engine.embedded;

import org.jspecify.annotations.NullMarked;
