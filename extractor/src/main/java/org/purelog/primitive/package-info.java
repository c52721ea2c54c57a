/**
 * Internal. JavaScript's operators, conversions and built-in functions on primitive values. Both
 * machines compute with them; none runs analysed code or touches the host.
 */
@NullMarked
package org.purelog.primitive;

import org.jspecify.annotations.NullMarked;
