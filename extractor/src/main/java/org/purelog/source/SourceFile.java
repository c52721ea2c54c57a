package org.purelog.source;

import java.nio.file.Path;

/**
 * A decoded file.
 *
 * @param path the absolute path
 * @param name the path as reports show it: relative to the working directory, with slashes
 * @param text the text, without a byte-order mark
 * @param dependency whether the file belongs to a package other than those the user named
 */
public record SourceFile(Path path, String name, String text, boolean dependency) {}
