package org.purelog.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.engine.check.Checker;
import org.purelog.engine.check.Schema;
import org.purelog.engine.check.Signature;
import org.purelog.engine.check.Spelling;
import org.purelog.engine.syntax.Literal;
import org.purelog.engine.syntax.Parser;
import org.purelog.engine.syntax.Refusal;
import org.purelog.engine.syntax.RuleProgram;
import org.purelog.engine.syntax.RuleProgram.RelationDefinition;
import org.purelog.engine.syntax.RuleSource;
import org.purelog.engine.syntax.Term;
import org.purelog.engine.syntax.Token;
import org.purelog.engine.syntax.Tokens;
import org.purelog.source.InputException;
import org.purelog.source.Position;

/**
 * What commands need to know about rules without evaluating them. Each method loads the rules, and
 * an engine that is then given the same instance does not load them again.
 */
public final class Rules {
  /** A program with one more relation, which holds the answers to a conjunction. */
  public record Query(RuleFiles program, Declaration relation) {}

  /** A string that an atom asks for in a column of a relation. */
  public record Constant(Declaration relation, int column, String text, Position position) {}

  private static final String HEAD_FILE = "<head of the query>";
  private static final String BODY_FILE = "<body of the query>";

  private Rules() {}

  /**
   * The relations in the order of their declarations, also of a program that needs Soufflé.
   *
   * @throws InputException for a syntax error, or a fault in a declaration
   */
  public static List<Declaration> declarations(RuleFiles program) {
    List<Declaration> declarations = new ArrayList<>();
    for (Signature relation : LoadedRules.of(program).schema().relations()) {
      declarations.add(describe(relation));
    }
    return declarations;
  }

  /**
   * Checks the clauses too.
   *
   * @throws InputException for any fault but the need for Soufflé
   */
  public static void check(RuleFiles program) {
    InputException fault = LoadedRules.of(program).fault();
    if (fault != null && !Refusal.is(fault)) {
      throw new InputException(String.valueOf(fault.getMessage()));
    }
  }

  /** The relations that have a rule or a fact; all, if the program is not understood. */
  public static Set<String> heads(RuleFiles program) {
    LoadedRules rules = LoadedRules.of(program);
    Set<String> names = new LinkedHashSet<>();
    if (rules.fault() == null) {
      for (RuleProgram.Clause clause : rules.program().clauses()) {
        names.add(clause.head().relation().text());
      }
    } else {
      for (Signature relation : rules.schema().relations()) {
        names.add(relation.name());
      }
    }
    return names;
  }

  /** The relations that one of the files names in an {@code .output} or a {@code .printsize}. */
  public static List<String> printed(RuleFiles program, String file) {
    List<String> names = new ArrayList<>();
    for (RuleProgram.Directive directive : LoadedRules.of(program).program().directives()) {
      if (!directive.keyword().equals(".input") && directive.token().source().name().equals(file)) {
        names.add(directive.relation());
      }
    }
    return names;
  }

  /**
   * The strings in the atoms of a program's last root, where another file declares the relation.
   */
  public static Set<Constant> constants(RuleFiles program) {
    LoadedRules rules = LoadedRules.of(program);
    Set<Constant> constants = new LinkedHashSet<>();
    for (RuleProgram.Clause clause : rules.program().clauses()) {
      collect(clause.body(), program.roots().getLast(), rules.schema(), constants);
    }
    return constants;
  }

  private static void collect(List<Literal> body, String file, Schema schema, Set<Constant> found) {
    for (Literal literal : body) {
      if (literal instanceof Literal.Constraint test) {
        for (Term side : List.of(test.left(), test.right())) {
          if (side instanceof Term.Aggregate aggregate) {
            collect(aggregate.body(), file, schema, found);
          }
        }
      } else if (literal instanceof Literal.Atom atom
          && atom.relation().source().name().equals(file)) {
        Signature relation = schema.find(atom.relation().text());
        if (relation != null && !relation.definition().name().source().name().equals(file)) {
          collect(atom, describe(relation), found);
        }
      }
    }
  }

  private static void collect(Literal.Atom atom, Declaration relation, Set<Constant> found) {
    for (int column = 0; column < atom.arguments().size(); column++) {
      Token token = atom.arguments().get(column).token();
      if (token.kind() == Token.Kind.STRING) {
        found.add(new Constant(relation, column, token.text(), token.position()));
      }
    }
  }

  /** The end of a message about an unknown name, with the nearest candidate if one is near. */
  public static String suggestion(String name, Collection<String> candidates) {
    return Spelling.suggestion(name, candidates);
  }

  /**
   * Makes a rule of a bare body. Its head has the variables that every alternative binds, in their
   * order and with their inferred types, but for those whose name starts with an underscore.
   *
   * @param origin what messages call the text
   * @throws InputException with a position in the text
   */
  public static Query query(RuleFiles program, String origin, String conjunction) {
    Schema schema = LoadedRules.of(program).schema();
    RuleSource source = new RuleSource(BODY_FILE, origin, conjunction);
    List<Token> tokens = Tokens.of(List.of(source), new IncludePath(program.files()));
    Map<String, String> types = Checker.variableTypes(Parser.parseBody(tokens), schema);
    List<String> variables = new ArrayList<>();
    List<String> fields = new ArrayList<>();
    for (Map.Entry<String, String> variable : types.entrySet()) {
      if (!variable.getKey().startsWith("_")) {
        variables.add(variable.getKey());
        fields.add(variable.getKey() + ": " + variable.getValue());
      }
    }
    String name = "answer";
    while (schema.find(name) != null) {
      name = name.concat("_");
    }
    String declaration = ".decl " + name + "(" + String.join(", ", fields) + ") .output " + name;
    String head = declaration + " " + name + "(" + String.join(", ", variables) + ") :-";
    // The head has a file of its own, so that positions in the body stay those of the user's text.
    Map<String, RuleFiles.File> files = new LinkedHashMap<>(program.files());
    boolean closed = tokens.get(tokens.size() - 2).is(".");
    files.put(HEAD_FILE, new RuleFiles.File(origin, head));
    files.put(BODY_FILE, new RuleFiles.File(origin, closed ? conjunction : conjunction + "\n."));
    List<String> roots = new ArrayList<>(program.roots());
    roots.addAll(List.of(HEAD_FILE, BODY_FILE));
    RuleFiles extended = new RuleFiles(roots, files);
    return new Query(extended, describe(LoadedRules.of(extended).schema().get(name)));
  }

  private static Declaration describe(Signature relation) {
    RelationDefinition definition = relation.definition();
    List<Declaration.Attribute> attributes = new ArrayList<>();
    for (int column = 0; column < relation.columns().size(); column++) {
      RuleProgram.Field field = definition.fields().get(column);
      attributes.add(
          new Declaration.Attribute(
              field.name().text(), field.type().text(), relation.columns().get(column).type()));
    }
    return new Declaration(
        relation.name(),
        List.copyOf(attributes),
        relation.has(".input"),
        relation.has(".output"),
        relation.has(".printsize"),
        definition.comment(),
        definition.name().source().name(),
        definition.name().position());
  }
}
