/**
 * Internal. Reads the promises that comments and package manifests make, and finds the places where
 * more could be written.
 */
@NullMarked
package org.purelog.frontend.annotations;

import org.jspecify.annotations.NullMarked;
