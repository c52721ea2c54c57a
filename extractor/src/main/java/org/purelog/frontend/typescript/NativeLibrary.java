package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.Swc4j;
import com.caoccao.javet.swc4j.Swc4jLibLoader;
import com.caoccao.javet.swc4j.interfaces.ISwc4jLibLoadingListener;
import com.caoccao.javet.swc4j.utils.OSUtils;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.source.LimitException;

/**
 * Loads SWC's native code. Left alone, the library would unpack 20 MB in every process, so one copy
 * is kept in the user's cache directory.
 */
final class NativeLibrary implements ISwc4jLibLoadingListener {
  private static final String VERSION = "2.0.0";

  private static @Nullable Swc4j parser;

  private final Path directory;

  private NativeLibrary(Path directory) {
    this.directory = directory;
  }

  /**
   * The parser, which any thread may use.
   *
   * @param file the name of the file that needs it
   * @throws LimitException if it does not run on this machine
   */
  static synchronized Swc4j parser(String file) {
    if (parser == null) {
      try {
        Swc4jLibLoader.setLibLoadingListener(
            new NativeLibrary(Objects.requireNonNull(load().getParent())));
      } catch (IOException | UnsatisfiedLinkError failure) {
        throw new LimitException(
            file
                + ": the parser for TypeScript and JSX cannot be loaded ("
                + failure.getMessage()
                + "); compile the file to JavaScript, and analyse the output");
      }
      parser = new Swc4j();
    }
    return parser;
  }

  /** The library's own loader only logs a failure, so the file is loaded here first. */
  @SuppressWarnings("restricted")
  private static Path load() throws IOException {
    Path library;
    try {
      library = unpack(Files.createDirectories(cacheDirectory()));
      System.load(library.toString());
    } catch (IOException | InvalidPathException | UnsatisfiedLinkError unusable) {
      Path scratch = Files.createTempDirectory("purelog").toAbsolutePath();
      scratch.toFile().deleteOnExit();
      library = unpack(scratch);
      library.toFile().deleteOnExit();
      System.load(library.toString());
    }
    return library;
  }

  private static Path cacheDirectory() throws IOException {
    String given = System.getenv("XDG_CACHE_HOME");
    Path root =
        given == null || given.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(given);
    if (!root.isAbsolute()) {
      throw new IOException("there is no cache directory");
    }
    return root.resolve("purelog");
  }

  /** The copy gets its name only when it is whole, since another process may look for it. */
  private static Path unpack(Path directory) throws IOException {
    Path library = directory.resolve(fileName());
    if (Files.isRegularFile(library)) {
      return library;
    }
    try (InputStream packed = Swc4j.class.getResourceAsStream("/" + fileName())) {
      if (packed == null) {
        throw new IOException("this build lacks " + fileName());
      }
      Path partial = Files.createTempFile(directory, "swc", ".part");
      try {
        Files.copy(packed, partial, StandardCopyOption.REPLACE_EXISTING);
        return Files.move(partial, library, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    }
  }

  private static String fileName() {
    String processor = OSUtils.IS_ARM64 && !OSUtils.IS_WINDOWS ? "arm64" : "x86_64";
    String system = OSUtils.IS_WINDOWS ? "windows" : OSUtils.IS_MACOS ? "macos" : "linux";
    String extension = OSUtils.IS_WINDOWS ? "dll" : OSUtils.IS_MACOS ? "dylib" : "so";
    return "libswc4j-" + system + "-" + processor + ".v." + VERSION + "." + extension;
  }

  @Override
  public File getLibPath() {
    return directory.toFile();
  }

  @Override
  public boolean isDeploy() {
    return false;
  }
}
