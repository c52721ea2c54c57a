package org.purelog.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.Declaration;
import org.purelog.engine.RuleFiles;
import org.purelog.engine.Rules;
import org.purelog.facts.Facts;
import org.purelog.source.InputException;

/**
 * Facts together with the stable relations that the rules derived from them. A program that reads
 * nothing else of the analysis, and adds to none of it, runs without the analysis' rules.
 *
 * @param names the derived relations among the facts
 */
record KnownResults(Facts facts, Set<String> names) {
  /** What is worth keeping: stable relations, and inputs to which rules add. */
  static Set<String> worthKeeping(RuleFiles rules) {
    Set<String> derived = Rules.heads(rules);
    Set<String> names = new TreeSet<>();
    for (Declaration declaration : Rules.declarations(rules)) {
      if (derived.contains(declaration.name())
          && (declaration.input() || Schemas.isStable(declaration))) {
        names.add(declaration.name());
      }
    }
    return names;
  }

  /** The program with these relations as inputs in place of the rules, or null if it needs them. */
  @Nullable RuleFiles shorten(RuleFiles program, RuleFiles rules, Set<String> wanted) {
    if (!program.roots().contains(RuleSet.ROOT)) {
      return null;
    }
    Map<String, RuleFiles.File> files = new TreeMap<>(program.files());
    Map<String, Declaration> given = new LinkedHashMap<>();
    for (Declaration declaration : Rules.declarations(rules)) {
      files.put(declaration.file(), new RuleFiles.File(declaration.file(), ""));
      if (declaration.input() || names.contains(declaration.name())) {
        given.put(declaration.name(), declaration);
      }
    }
    files.put(RuleSet.ROOT, new RuleFiles.File(RuleSet.ROOT, Schemas.asInputs(given.values())));
    RuleFiles shortened = new RuleFiles(program.roots(), files);
    try {
      List<String> declared = new ArrayList<>();
      for (Declaration declaration : Rules.declarations(shortened)) {
        declared.add(declaration.name());
      }
      return declared.containsAll(wanted)
              && Collections.disjoint(Rules.heads(shortened), given.keySet())
          ? shortened
          : null;
    } catch (InputException needsMore) {
      return null;
    }
  }
}
