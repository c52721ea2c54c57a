/** Internal. Reads verdicts from the rules' results, and writes them for people and programs. */
@NullMarked
package org.purelog.report;

import org.jspecify.annotations.NullMarked;
