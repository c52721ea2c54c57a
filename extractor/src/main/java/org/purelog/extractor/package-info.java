/** Internal. Picks the language of a program, runs its analyses, and hands over their relations. */
@NullMarked
package org.purelog.extractor;

import org.jspecify.annotations.NullMarked;
