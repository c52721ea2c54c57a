package org.purelog.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.purelog.analysis.Schemas;
import org.purelog.engine.Declaration;
import org.purelog.engine.RuleFiles;
import org.purelog.engine.Rules;

/**
 * Lets a query take the name of a relation or a type of the analysis for one of its own. Datalog
 * has one namespace, so otherwise any new name in the rules could break a user's query.
 */
final class Shadowing {
  private static final Pattern RELATIONS = Pattern.compile("\\.decl\\s+([\\w\\s,]+)\\(");
  private static final Pattern TYPES = Pattern.compile("\\.type\\s+(\\w+)");

  private Shadowing() {}

  /** The files of a program, in which all that the query declares anew is renamed. */
  static Map<String, RuleFiles.File> filesFor(RuleFiles program, String query) {
    String code = query.replaceAll("(?m)^\\s*//.*", "");
    Set<String> declared = names(RELATIONS, code);
    List<String> hidden = new ArrayList<>();
    for (Declaration declaration : Rules.declarations(program)) {
      String name = declaration.name();
      if (declared.contains(name) && !Query.isQuery(declaration.file())) {
        // To declare a documented relation and give it no rule is to expect the analysis' rows.
        if (!(declaration.input() || Schemas.isStable(declaration)) || hasClause(name, code)) {
          hidden.add(name);
        }
      }
    }
    Map<String, RuleFiles.File> files = new TreeMap<>(program.files());
    if (!hidden.isEmpty()) {
      String names = "(?:" + String.join("|", hidden) + ")";
      rename(files, "\\b" + names + "(?=\\s*\\()|\\.(?:input|output)\\s+" + names + "\\b");
    }
    for (String type : names(TYPES, code)) {
      rename(files, "\\.type\\s+" + type + "\\b|[:,|=]\\s*" + type + "(?=\\s*[,)|\\n/])");
    }
    return files;
  }

  private static Set<String> names(Pattern declaration, String code) {
    return declaration
        .matcher(code)
        .results()
        .flatMap(found -> Pattern.compile("[\\s,]+").splitAsStream(found.group(1)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Whether the relation is the head of a fact or a rule. */
  private static boolean hasClause(String name, String code) {
    String heads = RELATIONS.matcher(code).replaceAll("(").replaceAll("(?s):-.*?\\.(?=\\s|$)", "");
    return Pattern.compile("\\b" + name + "\\s*\\(").matcher(heads).find();
  }

  private static void rename(Map<String, RuleFiles.File> files, String uses) {
    Pattern use = Pattern.compile(uses);
    files.replaceAll(
        (key, file) ->
            Query.isQuery(key)
                ? file
                : new RuleFiles.File(
                    file.origin(), use.matcher(file.text()).replaceAll("$0" + Schemas.SHADOWED)));
  }
}
