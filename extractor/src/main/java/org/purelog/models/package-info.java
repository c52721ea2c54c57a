/** Internal. The built-in objects: a table of leaves, and JavaScript for those that call back. */
@NullMarked
package org.purelog.models;

import org.jspecify.annotations.NullMarked;
