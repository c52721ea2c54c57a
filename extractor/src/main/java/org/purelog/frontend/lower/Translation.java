package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.js0.Code;
import org.purelog.js0.Variable;
import org.purelog.source.Monitor;

/** What all the functions of one file share while it is lowered. */
final class Translation {
  final ParsedFile file;
  final ScopeTree scopes;
  final Monitor monitor;
  final Set<String> ownGlobals = new LinkedHashSet<>();

  /** A {@code finally} block is lowered several times, but the functions in it only once. */
  final Map<Frame, Code> codes = new IdentityHashMap<>();

  /** Likewise, the variable that keeps each tagged template's strings. */
  final Map<ParseTree, Variable> templates = new IdentityHashMap<>();

  /** Reads and writes the static variables, on behalf of {@code eval}. */
  @Nullable Code staticsAccessor;

  private final @Nullable Linker linker;

  /** Begins a file of the program, or, without a linker, a function of the models. */
  Translation(ParsedFile file, ScopeTree scopes, @Nullable Linker linker, Monitor monitor) {
    this.file = file;
    this.scopes = scopes;
    this.linker = linker;
    this.monitor = monitor;
  }

  boolean isModel() {
    return linker == null;
  }

  Linker linker() {
    return Objects.requireNonNull(linker, "a model has no modules");
  }

  List<Code> userFunctions() {
    Map<Integer, Code> byOffset = new TreeMap<>();
    for (Code code : codes.values()) {
      if (code.header().author() == Code.Author.USER) {
        byOffset.put(file.lines().offset(code.header().start()), code);
      }
    }
    return List.copyOf(byOffset.values());
  }
}
