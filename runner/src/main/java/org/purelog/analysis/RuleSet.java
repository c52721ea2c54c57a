package org.purelog.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.RuleFiles;
import org.purelog.source.InputException;
import org.purelog.source.SourceReader;

/** The rule files in use: those bundled with Purelog, some of them replaced by the user's. */
public final class RuleSet {
  /** The file that includes all the rules of the analysis. */
  public static final String ROOT = "purelog.dl";

  /** The ending of a rule file's name. */
  public static final String SUFFIX = ".dl";

  /** The folder of the queries that run by name. */
  public static final String QUERIES = "queries/";

  private static final String RESOURCES = "org/purelog/rules/";

  /** The folder of the rules for Java. */
  private static final String JAVA = "java/";

  private static final int DEPTH_LIMIT = 8;

  private final SortedMap<String, RuleFiles.File> files;
  private final RuleFiles program;

  /** An engine loads one instance only once, so the same roots give the same instance. */
  private final Map<List<String>, RuleFiles> programs = new ConcurrentHashMap<>();

  private final boolean java;
  private @Nullable RuleSet forJava;

  private RuleSet(SortedMap<String, RuleFiles.File> files) {
    this(files, false);
  }

  private RuleSet(SortedMap<String, RuleFiles.File> files, boolean java) {
    this.java = java;
    this.files = Collections.unmodifiableSortedMap(files);
    this.program = new RuleFiles(List.of(ROOT), this.files);
  }

  /** The rules in the directory that the property {@code purelog.rules} names, or in the jar. */
  public static RuleSet bundled() {
    String checkout = System.getProperty("purelog.rules");
    if (checkout != null) {
      return new RuleSet(readDirectory(Path.of(checkout).toAbsolutePath(), "rules"));
    }
    URL root = RuleSet.class.getResource("/" + RESOURCES + ROOT);
    if (root == null) {
      throw new IllegalStateException("this build of Purelog holds no rules");
    }
    try {
      return new RuleSet(
          root.openConnection() instanceof JarURLConnection jar
              ? readJar(jar.getJarFile())
              : readDirectory(Path.of(root.toURI()).resolveSibling("."), "rules"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (URISyntaxException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /**
   * These rules, with the files of a directory in place of those of the same name. A file at the
   * top of the directory also replaces one in a folder, if no other has that name.
   *
   * @param name what messages call the directory
   */
  public RuleSet replacedBy(Path directory, String name) {
    if (!Files.isDirectory(directory)) {
      throw new InputException(name + ": no such directory; `purelog rules DIR` makes one");
    }
    SortedMap<String, RuleFiles.File> own = readDirectory(directory, name);
    SortedMap<String, RuleFiles.File> merged = new TreeMap<>(files);
    boolean used = false;
    for (Map.Entry<String, RuleFiles.File> file : own.entrySet()) {
      String namesake = namesake(file.getKey());
      String key = own.containsKey(namesake) ? file.getKey() : namesake;
      used |= merged.put(key, file.getValue()) != null || key.startsWith(QUERIES);
    }
    if (!used) {
      throw new InputException(
          name
              + ": no file here has the name of a bundled rule file;"
              + " `purelog rules DIR` copies those out");
    }
    return new RuleSet(merged);
  }

  /**
   * The rules for Java: each file of {@code java/} takes the place of the one with the same path
   * outside it. The queries that build on the library for JavaScript are left out.
   */
  synchronized RuleSet forJava() {
    if (forJava == null) {
      SortedMap<String, RuleFiles.File> chosen = new TreeMap<>(files);
      chosen
          .entrySet()
          .removeIf(
              it ->
                  it.getKey().startsWith(QUERIES)
                      && it.getValue().text().contains(QUERIES + "lib/"));
      for (Map.Entry<String, RuleFiles.File> file : files.entrySet()) {
        if (file.getKey().startsWith(JAVA)) {
          chosen.put(file.getKey().substring(JAVA.length()), file.getValue());
        }
      }
      forJava = java ? this : new RuleSet(chosen, true);
    }
    return forJava;
  }

  /** Every file, by its path relative to the rules' directory. */
  public SortedMap<String, RuleFiles.File> files() {
    return files;
  }

  /** The rules of the analysis, followed by any further files of this set. */
  public RuleFiles program(String... more) {
    if (more.length == 0) {
      return program;
    }
    List<String> roots = new ArrayList<>(program.roots());
    Collections.addAll(roots, more);
    return withRoots(roots);
  }

  /** The rules of the analysis, for facts from which only promises are read. */
  public RuleFiles promises() {
    return program("promises/probing.dl");
  }

  /** One file of this set and what it includes, without the rules of the analysis. */
  public RuleFiles alone(String root) {
    return withRoots(List.of(root));
  }

  private RuleFiles withRoots(List<String> roots) {
    for (String root : roots) {
      if (java && !files.containsKey(JAVA + root)) {
        throw new InputException("this is for JavaScript only: the rules for Java have no " + root);
      }
    }
    return programs.computeIfAbsent(roots, absent -> new RuleFiles(roots, files));
  }

  private String namesake(String key) {
    List<String> found = new ArrayList<>();
    for (String bundled : files.keySet()) {
      if (bundled.endsWith("/" + key) && !bundled.startsWith(JAVA)) {
        found.add(bundled);
      }
    }
    return found.size() == 1 && !files.containsKey(key) ? found.getFirst() : key;
  }

  private static SortedMap<String, RuleFiles.File> readJar(JarFile jar) throws IOException {
    SortedMap<String, RuleFiles.File> found = new TreeMap<>();
    for (JarEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().startsWith(RESOURCES) && entry.getName().endsWith(SUFFIX)) {
        String key = entry.getName().substring(RESOURCES.length());
        try (InputStream stream = jar.getInputStream(entry)) {
          String text = SourceReader.decode(stream.readAllBytes(), key).text();
          found.put(key, new RuleFiles.File("rules/" + key, text));
        }
      }
    }
    return found;
  }

  private static SortedMap<String, RuleFiles.File> readDirectory(Path directory, String name) {
    SortedMap<String, RuleFiles.File> found = new TreeMap<>();
    SimpleFileVisitor<Path> reader =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && file.toString().endsWith(SUFFIX)) {
              String key = SourceReader.nameOf(file, directory);
              String origin = name + "/" + key;
              found.put(key, new RuleFiles.File(origin, SourceReader.read(file, origin)));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            if (failure instanceof FileSystemLoopException) {
              return FileVisitResult.CONTINUE;
            }
            throw failure;
          }
        };
    try {
      Files.walkFileTree(directory, Set.of(FileVisitOption.FOLLOW_LINKS), DEPTH_LIMIT, reader);
    } catch (IOException failure) {
      throw new InputException(name + ": " + SourceReader.describe(failure));
    }
    return found;
  }
}
