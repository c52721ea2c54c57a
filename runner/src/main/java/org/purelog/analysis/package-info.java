/** Internal. Joins the extractor, the rules and an engine, under a limit of time and memory. */
@NullMarked
package org.purelog.analysis;

import org.jspecify.annotations.NullMarked;
