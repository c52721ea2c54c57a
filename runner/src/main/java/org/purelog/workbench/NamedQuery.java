package org.purelog.workbench;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.purelog.analysis.RuleSet;
import org.purelog.engine.RuleFiles;
import org.purelog.engine.Rules;
import org.purelog.report.Table;
import org.purelog.source.InputException;

/**
 * A file among the rules' queries, described by its opening comment.
 *
 * @param summary the comment's first sentence
 */
public record NamedQuery(
    String name, RuleFiles.File file, String summary, List<Parameter> parameters) {
  private static final Pattern PARAMETER =
      Pattern.compile("(Parameter|Optional parameter) ([\\w-]+): *(.*)");

  /** A line "Parameter NAME: meaning" or "Optional parameter NAME: meaning" of the comment. */
  public record Parameter(String name, boolean required, String meaning) {}

  /** Every query of the rules, by name. */
  public static SortedMap<String, NamedQuery> all(RuleSet rules) {
    SortedMap<String, NamedQuery> queries = new TreeMap<>();
    for (Map.Entry<String, RuleFiles.File> file : rules.files().entrySet()) {
      String key = file.getKey();
      if (key.startsWith(RuleSet.QUERIES) && key.indexOf('/', RuleSet.QUERIES.length()) < 0) {
        String name = key.substring(RuleSet.QUERIES.length(), key.lastIndexOf(RuleSet.SUFFIX));
        queries.put(name, read(name, file.getValue()));
      }
    }
    return queries;
  }

  /** The query of that name. */
  public static NamedQuery find(RuleSet rules, String name) {
    SortedMap<String, NamedQuery> queries = all(rules);
    NamedQuery query = queries.get(name);
    if (query == null) {
      throw new InputException(
          "there is no query "
              + name
              + Rules.suggestion(name, queries.keySet())
              + "\n`purelog query --list` lists them.");
    }
    return query;
  }

  /** A table of every query. */
  public static Table list(RuleSet rules) {
    Table table = new Table("name", "parameters", "summary");
    for (NamedQuery query : all(rules).values()) {
      List<String> parameters = new ArrayList<>();
      for (Parameter parameter : query.parameters) {
        parameters.add(parameter.required() ? parameter.name() : "[" + parameter.name() + "]");
      }
      table.add(query.name, String.join(" ", parameters), query.summary);
    }
    return table;
  }

  /** The query, if it takes these parameters and needs no others. */
  public Query bind(RuleSet rules, List<Map.Entry<String, String>> given, List<String> relations) {
    Set<String> known = new HashSet<>();
    for (Parameter parameter : parameters) {
      known.add(parameter.name());
    }
    Set<String> names = new HashSet<>();
    for (Map.Entry<String, String> argument : given) {
      if (!known.contains(argument.getKey())) {
        throw new InputException(
            name
                + " has no parameter "
                + argument.getKey()
                + Rules.suggestion(argument.getKey(), known));
      }
      names.add(argument.getKey());
    }
    for (Parameter parameter : parameters) {
      if (parameter.required() && !names.contains(parameter.name())) {
        throw new InputException(
            name + " needs --param " + parameter.name() + "=VALUE: " + parameter.meaning());
      }
    }
    List<String> roots = List.of(RuleSet.ROOT, RuleSet.QUERIES + name + RuleSet.SUFFIX);
    RuleFiles program = new RuleFiles(roots, Shadowing.filesFor(rules.program(), file.text()));
    return Query.ofRoot(program, file.origin(), relations);
  }

  private static NamedQuery read(String name, RuleFiles.File file) {
    StringBuilder prose = new StringBuilder();
    List<Parameter> parameters = new ArrayList<>();
    for (String line : file.text().lines().takeWhile(text -> text.startsWith("//")).toList()) {
      String comment = line.substring(2).strip();
      Matcher parameter = PARAMETER.matcher(comment);
      if (parameter.matches()) {
        boolean required = parameter.group(1).equals("Parameter");
        parameters.add(new Parameter(parameter.group(2), required, parameter.group(3)));
      } else {
        prose.append(comment).append(' ');
      }
    }
    int end = prose.indexOf(". ");
    String summary = end < 0 ? prose.toString().strip() : prose.substring(0, end + 1);
    return new NamedQuery(name, file, summary, parameters);
  }
}
