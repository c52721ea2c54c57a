package org.purelog.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.check.Checker;
import org.purelog.engine.check.Schema;
import org.purelog.engine.check.Signature;
import org.purelog.engine.check.Strata;
import org.purelog.engine.syntax.Parser;
import org.purelog.engine.syntax.RuleProgram;
import org.purelog.engine.syntax.RuleSource;
import org.purelog.engine.syntax.Tokens;
import org.purelog.source.InputException;

/**
 * Rule files, parsed and checked. The last few are kept, so that one thread can load the rules
 * while others extract the facts, and many programs can be analysed with one loading.
 */
final class LoadedRules {
  private static final int KEPT = 6;
  private static final Deque<LoadedRules> RECENT = new ArrayDeque<>();

  private final RuleFiles files;
  private final RuleProgram program;
  private final Schema schema;
  private final @Nullable Strata strata;
  private final @Nullable InputException fault;

  private LoadedRules(RuleFiles files) {
    this.files = files;
    IncludePath path = new IncludePath(files.files());
    List<RuleSource> roots = new ArrayList<>();
    for (String name : files.roots()) {
      RuleSource root = path.find(name);
      if (root == null) {
        throw new InputException("there is no rule file " + name);
      }
      roots.add(root);
    }
    program = Parser.parse(Tokens.of(roots, path));
    schema = new Schema(program);
    Strata checked = null;
    InputException failure = null;
    try {
      checked = Checker.check(program, schema);
    } catch (InputException found) {
      failure = found;
    }
    strata = checked;
    fault = failure;
  }

  /**
   * Loads rules, or finds them loaded.
   *
   * @throws InputException for a syntax error, or a fault in a declaration
   */
  static synchronized LoadedRules of(RuleFiles files) {
    for (LoadedRules recent : RECENT) {
      if (recent.files == files) {
        RECENT.remove(recent);
        RECENT.addFirst(recent);
        return recent;
      }
    }
    LoadedRules loaded = new LoadedRules(files);
    RECENT.addFirst(loaded);
    if (RECENT.size() > KEPT) {
      RECENT.removeLast();
    }
    return loaded;
  }

  RuleProgram program() {
    return program;
  }

  Schema schema() {
    return schema;
  }

  /** Why the embedded engine cannot evaluate the clauses, if it cannot. */
  @Nullable InputException fault() {
    return fault;
  }

  /**
   * The checked clauses.
   *
   * @throws InputException with the message of the {@link #fault}
   */
  Strata strata() {
    if (strata == null) {
      throw new InputException(String.valueOf(fault == null ? null : fault.getMessage()));
    }
    return strata;
  }

  List<Signature> results(Set<String> wanted) {
    List<Signature> results = new ArrayList<>();
    for (String name : schema.results(wanted)) {
      results.add(schema.get(name));
    }
    return results;
  }
}
