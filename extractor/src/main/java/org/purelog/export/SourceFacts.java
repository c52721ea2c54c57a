package org.purelog.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.Code;
import org.purelog.js0.CodeIndex;
import org.purelog.js0.Program;
import org.purelog.js0.Variable;
import org.purelog.source.Diagnostic;
import org.purelog.source.Origins;
import org.purelog.source.Position;
import org.purelog.source.SourceFile;

/** Exports the relations of {@code schema/source.dl}, once the machine has numbered its code. */
public final class SourceFacts {
  private final Facts facts;
  private final CodeIndex index;
  private final Origins origins;

  public SourceFacts(Facts facts, CodeIndex index, Origins origins) {
    this.origins = origins;
    this.facts = facts;
    this.index = index;
  }

  public void export(Program program, boolean concrete, List<Diagnostic> diagnostics) {
    functions(program);
    Relation files = facts.create("source_file", "file:symbol", "role:symbol");
    for (SourceFile file : program.files()) {
      files.add(
          facts.symbol(file.name()), facts.symbol(file.dependency() ? "dependency" : "target"));
    }
    origins
        .sources()
        .forEach(
            (name, dependency) ->
                files.add(facts.symbol(name), facts.symbol(dependency ? "dependency" : "target")));
    Relation consulted = facts.create("consulted_file", "file:symbol");
    origins.mapFiles().forEach(name -> consulted.add(facts.symbol(name)));
    program.types().files().forEach(name -> consulted.add(facts.symbol(name)));
    Relation tests = facts.create("test_file", "file:symbol");
    for (String test : program.tests()) {
      tests.add(facts.symbol(test));
    }
    Relation settings = facts.create("setting", "name:symbol", "value:symbol");
    settings.add(facts.symbol("world"), facts.symbol(program.open() ? "open" : "closed"));
    settings.add(facts.symbol("machine"), facts.symbol(concrete ? "concrete" : "abstract"));
    settings.add(facts.symbol("sources"), facts.symbol("complete"));
    if (program.dialect() == Program.Dialect.SCHEME) {
      settings.add(facts.symbol("language"), facts.symbol("scheme"));
    }
    if (!concrete && !program.types().isEmpty()) {
      settings.add(facts.symbol("types"), facts.symbol("trust"));
    }
    diagnostics(diagnostics);
    facts.defer("code", this::code);
    facts.defer("site", this::sites);
    facts.defer("variable", this::variables);
  }

  private void functions(Program program) {
    Relation functions =
        facts.create("function", "fn", "name:symbol", "file:symbol", "line", "column");
    Relation ends = facts.create("function_end", "fn", "line", "column");
    Relation parameters = facts.create("parameter", "fn", "index", "name:symbol");
    for (Code function : program.functions()) {
      Code.Header header = function.header();
      int id = index.id(function);
      Position start = origins.of(header.start());
      functions.add(
          id,
          facts.symbol(header.name()),
          facts.symbol(start.file()),
          start.line(),
          start.column());
      Position end = origins.ofEnd(header.start(), header.end());
      ends.add(id, end.line(), end.column());
      for (int at = 0; at < header.parameters().size(); at++) {
        parameters.add(id, at + 1, facts.symbol(header.parameters().get(at)));
      }
    }
  }

  private Relation code() {
    Relation relation = facts.create("code", "code", "name:symbol", "kind:symbol", "author:symbol");
    for (Code code : index.codes()) {
      Code.Header header = code.header();
      relation.add(
          index.id(code), facts.symbol(header.name()), word(header.kind()), word(header.author()));
    }
    return relation;
  }

  private int word(Enum<?> constant) {
    return facts.symbol(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  private Relation sites() {
    Relation relation = facts.create("site", "site", "code", "file:symbol", "line", "column");
    String file = "";
    int symbol = facts.symbol(file);
    for (CodeIndex.Placed placed : index.placed()) {
      int code = index.id(placed.source());
      boolean model = placed.source().header().author() == Code.Author.MODELS;
      for (int label = 0; label < placed.form().size(); label++) {
        Position position =
            model ? Position.NONE : origins.of(placed.form().lines().get(label).position());
        if (!position.file().equals(file)) {
          file = position.file();
          symbol = facts.symbol(file);
        }
        relation.add(placed.firstSite() + label, code, symbol, position.line(), position.column());
      }
    }
    return relation;
  }

  private Relation variables() {
    Relation relation =
        facts.create("variable", "variable", "name:symbol", "file:symbol", "line", "column");
    for (Variable variable : index.variables()) {
      Position at = origins.of(variable.position());
      relation.add(
          index.id(variable),
          facts.symbol(variable.name()),
          facts.symbol(at.file()),
          at.line(),
          at.column());
    }
    return relation;
  }

  /** Keeps the first diagnostic of each kind at a position. */
  private void diagnostics(List<Diagnostic> diagnostics) {
    Relation relation =
        facts.create(
            "diagnostic", "kind:symbol", "file:symbol", "line", "column", "message:symbol");
    Set<List<Object>> seen = new HashSet<>();
    List<Diagnostic> sorted = new ArrayList<>(origins.diagnostics());
    for (Diagnostic each : diagnostics) {
      sorted.add(new Diagnostic(each.kind(), origins.of(each.position()), each.message()));
    }
    sorted.sort(
        Comparator.comparing((Diagnostic each) -> each.position().file())
            .thenComparingInt(each -> each.position().line())
            .thenComparingInt(each -> each.position().column()));
    for (Diagnostic diagnostic : sorted) {
      Position at = diagnostic.position();
      if (seen.add(List.of(diagnostic.kind(), at, at.line() == 0 ? diagnostic.message() : ""))) {
        relation.add(
            facts.symbol(diagnostic.kind()),
            facts.symbol(at.file()),
            at.line(),
            at.column(),
            facts.symbol(diagnostic.message()));
      }
    }
  }
}
