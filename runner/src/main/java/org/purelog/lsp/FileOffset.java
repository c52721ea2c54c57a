package org.purelog.lsp;

import java.nio.file.Path;

/** An offset in a file, in the text that was analysed, which the file may no longer have. */
record FileOffset(Path file, Text text, int offset) {}
