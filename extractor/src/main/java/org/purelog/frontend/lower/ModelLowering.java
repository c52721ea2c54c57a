package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.nio.file.Path;
import java.util.List;
import org.purelog.frontend.parse.JavaScriptParser;
import org.purelog.frontend.parse.ParseGoal;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.js0.Code;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.SourceFile;

/** Lowers the JavaScript in which built-ins and the language's helpers are written. */
public final class ModelLowering {
  private ModelLowering() {}

  /**
   * The code of one top-level function of the models.
   *
   * @param source its declaration, and nothing else
   */
  public static Code lower(String name, String source) {
    ParsedFile file =
        JavaScriptParser.parse(new SourceFile(Path.of(""), name, source, true), ParseGoal.SCRIPT);
    List<ParseTree> statements = file.tree().sourceElements;
    if (statements.size() != 1
        || !(statements.getFirst() instanceof FunctionDeclarationTree function)
        || !ScopeTree.isPlain(function)) {
      throw new InputException(file.position(0), "a model must be one plain function declaration");
    }
    ScopeTree scopes = NameResolver.resolve(file, Frame.Kind.SCRIPT, true, Monitor.NONE);
    Translation translation = new Translation(file, scopes, null, Monitor.NONE);
    return new Emitter(translation, scopes.of(function).frame)
        .bodies.function(FunctionSyntax.of(function, function), Naming.of(name));
  }
}
