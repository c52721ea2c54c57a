package org.purelog.source;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Predicate;

/** Tells what kind of files a path stands for, and looks no further than it must. */
public final class FileFinder {
  private FileFinder() {}

  /**
   * Whether the path is a wanted file, or a folder with one at any depth. Links to folders inside
   * it are not followed, and a folder that cannot be read counts as empty.
   */
  public static boolean holds(Path path, Predicate<Path> wanted) {
    if (!Files.isDirectory(path)) {
      return wanted.test(path);
    }
    Queue<Path> folders = new ArrayDeque<>();
    folders.add(path);
    while (!folders.isEmpty()) {
      if (lists(folders.remove(), wanted, folders)) {
        return true;
      }
    }
    return false;
  }

  private static boolean lists(Path folder, Predicate<Path> wanted, Queue<Path> folders) {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          folders.add(entry);
        } else if (wanted.test(entry)) {
          return true;
        }
      }
      return false;
    } catch (IOException | DirectoryIteratorException unreadable) {
      return false;
    }
  }
}
