package org.purelog.engine.souffle;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.purelog.facts.Relation;
import org.purelog.facts.RelationFiles;
import org.purelog.source.LimitException;
import org.purelog.source.Monitor;

/**
 * A temporary directory, and the one process that runs in it. Both are gone once it is closed, or
 * once the JVM ends on a signal. Whatever makes a file or a process holds the lock and tests {@code
 * closed}, so that nothing is made behind the back of the shutdown hook.
 */
public final class Workspace implements AutoCloseable {
  /** How a process ended, and the start of what it wrote to standard error. */
  public record Outcome(int status, String log) {}

  private static final int POLL_MILLISECONDS = 20;
  private static final int KILL_SECONDS = 5;
  private static final int LOG_BYTES = 1 << 16;
  private static final String LOG = "souffle.log";

  private final Thread hook = new Thread(this::remove, "purelog-souffle-cleanup");
  private final Path directory;
  private @Nullable Process process;
  private boolean closed;

  public Workspace(Path parent) throws IOException {
    synchronized (this) {
      try {
        Runtime.getRuntime().addShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        throw stopped();
      }
      // Until the directory is there, the hook has nothing to remove.
      closed = true;
      directory = Files.createTempDirectory(parent, "purelog-souffle-");
      closed = false;
    }
  }

  public Path file(String name) {
    return directory.resolve(name);
  }

  /** The files that an {@code .output} inside a component has made, such as graph.edge.csv. */
  public List<Path> componentOutputs() throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .filter(file -> file.getFileName().toString().matches(".+\\..+\\.csv"))
          .sorted()
          .toList();
    }
  }

  public synchronized void write(Relation relation) throws IOException {
    requireOpen();
    RelationFiles.write(relation, file(relation.name() + RelationFiles.SUFFIX));
  }

  /** Runs a program here, until it ends or the monitor throws. */
  public Outcome run(Path executable, String program, int threads, Monitor monitor)
      throws IOException {
    Process started = start(executable, program, threads);
    try {
      while (!started.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        monitor.check();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw stopped();
    }
    synchronized (this) {
      requireOpen();
      try (InputStream log = Files.newInputStream(file(LOG))) {
        String said = new String(log.readNBytes(LOG_BYTES), StandardCharsets.UTF_8);
        return new Outcome(started.exitValue(), said);
      }
    }
  }

  private synchronized Process start(Path executable, String program, int threads)
      throws IOException {
    requireOpen();
    Files.write(file(Script.NAME), program.getBytes(StandardCharsets.UTF_8));
    ProcessBuilder builder =
        new ProcessBuilder(
                executable.toString(),
                "--no-preprocessor",
                "--no-warn",
                "--jobs=" + threads,
                Script.NAME)
            .directory(directory.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(file(LOG).toFile());
    // Threads that spin while they wait are slower than one where the cores are busy.
    builder.environment().putIfAbsent("OMP_WAIT_POLICY", "passive");
    Process started;
    try {
      started = builder.start();
    } catch (IOException failure) {
      throw new LimitException(
          "Soufflé did not start (" + failure.getMessage() + "); use --engine embedded");
    }
    process = started;
    started.getOutputStream().close();
    return started;
  }

  private void requireOpen() {
    if (closed) {
      throw stopped();
    }
  }

  private static LimitException stopped() {
    return new LimitException("interrupted");
  }

  @Override
  public void close() {
    remove();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing left to do.
    }
  }

  private synchronized void remove() {
    if (closed) {
      return;
    }
    closed = true;
    if (process != null && process.isAlive()) {
      kill(process);
    }
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException failure) {
      // The results stand, and the system clears its temporary directory in time.
    }
  }

  /** What {@code SOUFFLE} names may be a wrapper, so its children go too. */
  private static void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    process.onExit().completeOnTimeout(process, KILL_SECONDS, TimeUnit.SECONDS).join();
  }
}
