/**
 * Internal. The language server. All its state belongs to one thread, the event loop; analyses run
 * on other threads, on snapshots, and hand their results back to it.
 */
@NullMarked
package org.purelog.lsp;

import org.jspecify.annotations.NullMarked;
