package org.purelog.js0;

import java.util.List;
import java.util.Set;
import org.purelog.source.Diagnostic;
import org.purelog.source.SourceFile;

/**
 * A whole program in JS0.
 *
 * @param root runs the entries, exposes their exports if the world is open, then runs the jobs
 * @param functions all {@link Code.Author#USER} code, by file and then in source order
 * @param files the files analysed, dependencies included
 * @param tests the names of the test files that were found, and set aside
 * @param open whether the world is open
 * @param ownGlobals the globals that the program declares, or assigns by their bare name; any other
 *     that has no model may be the host's
 * @param types what the client of an open world is declared to pass
 */
public record Program(
    Dialect dialect,
    Code root,
    List<Code> functions,
    List<SourceFile> files,
    List<String> tests,
    boolean open,
    Set<String> ownGlobals,
    DeclaredTypes types,
    List<Diagnostic> diagnostics) {
  /** The language that a program was written in. */
  public enum Dialect {
    JAVASCRIPT,
    /** A call whose result is returned at once takes its caller's place on the stack. */
    SCHEME
  }

  /** The same program, for callers who pass anything. */
  public Program withoutTypes() {
    return new Program(
        dialect, root, functions, files, tests, open, ownGlobals, DeclaredTypes.NONE, diagnostics);
  }
}
