/** Internal. Runs the front end and the machine, and hands over their relations. */
@NullMarked
package org.purelog.extractor;

import org.jspecify.annotations.NullMarked;
