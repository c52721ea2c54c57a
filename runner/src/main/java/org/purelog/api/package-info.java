/**
 * The Java API of Purelog, which starts at {@link org.purelog.api.Purelog}. Every other package is
 * internal, and may change with any release.
 */
@NullMarked
package org.purelog.api;

import org.jspecify.annotations.NullMarked;
