package org.purelog.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.RuleSet;
import org.purelog.engine.Declaration;
import org.purelog.engine.RuleFiles;
import org.purelog.engine.Rules;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.source.InputException;
import org.purelog.source.SourceReader;

/**
 * A question about a program.
 *
 * @param program the rules of the analysis, and those of the question
 * @param wanted the relations that answer it
 */
public record Query(RuleFiles program, List<Declaration> wanted) {
  private static final String APPENDED = "query-";

  /** A relation by which a query says that it cannot answer for these facts, and why. */
  private static final String REFUSAL = "query_refusal";

  /** One relation of the answer. */
  public record Answer(Declaration declaration, Relation relation) {}

  /**
   * A bare conjunction, answered by the values of its variables.
   *
   * @param origin what messages call the text
   */
  public static Query ofConjunction(RuleFiles rules, String origin, String conjunction) {
    Rules.Query query = Rules.query(rules, origin, conjunction);
    return new Query(query.program(), List.of(query.relation()));
  }

  /**
   * A rule file, answered by what it marks as output, or else by the last relation it declares.
   *
   * @param relations if there are any, the relations that answer it instead
   */
  public static Query ofFile(RuleFiles rules, RuleFiles.File file, List<String> relations) {
    return ofRoot(append(rules, file), file.origin(), relations);
  }

  /** As {@link #ofFile}, for a file on disk, which messages call by the given name. */
  public static Query read(RuleFiles rules, Path file, String name, List<String> relations) {
    return ofFile(rules, new RuleFiles.File(name, SourceReader.read(file, name)), relations);
  }

  /** As {@link #ofFile}, where the file is the program's last root. */
  static Query ofRoot(RuleFiles program, String origin, List<String> relations) {
    Rules.check(program);
    String key = program.roots().getLast();
    List<String> names = relations.isEmpty() ? Rules.printed(program, key) : relations;
    if (!names.isEmpty()) {
      return ofRelations(program, names);
    }
    for (Declaration declaration : Rules.declarations(program).reversed()) {
      if (declaration.file().equals(key)) {
        return new Query(program, List.of(declaration));
      }
    }
    throw new InputException(
        origin + ": nothing to print: mark a relation with .output, or pass --relation");
  }

  /** Whole relations, by name. */
  public static Query ofRelations(RuleFiles program, List<String> names) {
    Map<String, Declaration> declared = new LinkedHashMap<>();
    for (Declaration declaration : Rules.declarations(program)) {
      declared.put(declaration.name(), declaration);
    }
    List<Declaration> wanted = new ArrayList<>();
    for (String name : new LinkedHashSet<>(names)) {
      Declaration declaration = declared.get(name);
      if (declaration == null) {
        throw new InputException(
            "there is no relation " + name + Rules.suggestion(name, declared.keySet()));
      }
      wanted.add(declaration);
    }
    return new Query(program, wanted);
  }

  /** Whether a text is declarations and rules, and not a conjunction. */
  public static boolean isRules(String text) {
    return text.strip().startsWith(".")
        || text.replaceAll("\"(?:[^\"\\\\]|\\\\.)*+\"", "").contains(":-");
  }

  /** A program with one more file, which sees all that is before it. */
  public static RuleFiles append(RuleFiles program, RuleFiles.File file) {
    // At the top, so that its includes are found as those of the bundled rules are.
    String key = APPENDED + program.roots().size() + ".dl";
    Map<String, RuleFiles.File> files = Shadowing.filesFor(program, file.text());
    files.put(key, file);
    List<String> roots = new ArrayList<>(program.roots());
    roots.add(key);
    return new RuleFiles(roots, files);
  }

  /** Whether a file of a program is a query, and not part of the analysis. */
  public static boolean isQuery(String file) {
    return file.startsWith(APPENDED) || file.startsWith(RuleSet.QUERIES);
  }

  /** Evaluates as much as the question needs. */
  public List<Answer> answer(Analysis analysis, List<Map.Entry<String, String>> parameters) {
    return answers(evaluate(analysis, parameters, Set.of()));
  }

  /** As {@link #answer}, and adds a hint for each string that the question may have misspelt. */
  public List<Answer> answer(
      Analysis analysis, List<Map.Entry<String, String>> parameters, List<String> hints) {
    String question = program.roots().getLast();
    boolean shipped = question.startsWith(RuleSet.QUERIES) || question.equals(RuleSet.ROOT);
    ConstantHints constants = new ConstantHints(shipped ? Set.of() : Rules.constants(program));
    Facts results = evaluate(analysis, parameters, constants.relations());
    List<Answer> answers = answers(results);
    boolean empty = answers.stream().allMatch(answer -> answer.relation.size() == 0);
    hints.addAll(constants.hints(results, empty));
    return answers;
  }

  private Facts evaluate(
      Analysis analysis, List<Map.Entry<String, String>> parameters, Set<String> further) {
    Set<String> names = new LinkedHashSet<>(further);
    for (Declaration declaration : wanted) {
      names.add(declaration.name());
    }
    boolean mayRefuse = Rules.heads(program).contains(REFUSAL);
    if (mayRefuse) {
      names.add(REFUSAL);
    }
    Facts results = analysis.evaluate(program, names, parameters);
    if (mayRefuse && results.get(REFUSAL).size() > 0) {
      Relation reasons = results.get(REFUSAL);
      throw new InputException(reasons.columns().isEmpty() ? REFUSAL : reasons.text(0, 0));
    }
    return results;
  }

  private List<Answer> answers(Facts results) {
    List<Answer> answers = new ArrayList<>();
    for (Declaration declaration : wanted) {
      answers.add(new Answer(declaration, results.get(declaration.name())));
    }
    return answers;
  }
}
