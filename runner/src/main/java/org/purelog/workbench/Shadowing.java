package org.purelog.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.purelog.analysis.Schemas;
import org.purelog.engine.Declaration;
import org.purelog.engine.RuleFiles;
import org.purelog.engine.Rules;

/**
 * Lets a query take the name of an internal, derived relation for one of its own. Datalog has one
 * namespace, so otherwise any new helper in the rules could break a user's query.
 */
final class Shadowing {
  private static final Pattern DECLARED = Pattern.compile("\\.decl\\s+(\\w+)");

  private Shadowing() {}

  /** The files of a program, in which the relations that the query declares anew are renamed. */
  static Map<String, RuleFiles.File> filesFor(RuleFiles program, String query) {
    Set<String> declared =
        DECLARED
            .matcher(query.replaceAll("(?m)^\\s*//.*", ""))
            .results()
            .map(found -> found.group(1))
            .collect(Collectors.toSet());
    List<String> hidden = new ArrayList<>();
    for (Declaration declaration : Rules.declarations(program)) {
      if (declared.contains(declaration.name())
          && !declaration.input()
          && !Schemas.isStable(declaration)
          && !Query.isQuery(declaration.file())) {
        hidden.add(declaration.name());
      }
    }
    Map<String, RuleFiles.File> files = new TreeMap<>(program.files());
    if (!hidden.isEmpty()) {
      String names = "(?:" + String.join("|", hidden) + ")";
      Pattern use = Pattern.compile("\\b" + names + "(?=\\s*\\()|\\.output\\s+" + names + "\\b");
      files.replaceAll(
          (key, file) ->
              Query.isQuery(key)
                  ? file
                  : new RuleFiles.File(
                      file.origin(), use.matcher(file.text()).replaceAll("$0_shadowed")));
    }
    return files;
  }
}
