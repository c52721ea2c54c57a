package org.purelog.frontend.parse;

import com.google.javascript.jscomp.parsing.parser.trees.Comment;
import org.purelog.frontend.parse.Attempt.Failure;
import org.purelog.frontend.parse.Attempt.Success;
import org.purelog.frontend.parse.Attempt.TooDeep;
import org.purelog.frontend.typescript.CompilerOptions;
import org.purelog.frontend.typescript.Converted;
import org.purelog.frontend.typescript.Dialect;
import org.purelog.frontend.typescript.SyntaxFault;
import org.purelog.source.LimitException;
import org.purelog.source.LineMap;
import org.purelog.source.SourceFile;

/**
 * Parses a file. Most files go straight through Closure's parser; one that it rejects or may have
 * misread is respelt, parsed again, and given back its own names and offsets. No state is kept, so
 * any thread may call it. TypeScript, JSX and decorators are parsed by SWC, and converted.
 */
public final class JavaScriptParser {
  /** How many brackets may be open at once. */
  public static final int BRACKET_LIMIT = 5_000;

  /** How deep a tree may be; each operator of a chain and each {@code else if} adds a level. */
  public static final int DEPTH_LIMIT = 100_000;

  private JavaScriptParser() {}

  /** As {@link #parse(SourceFile, Goal, CompilerOptions)}, without a {@code tsconfig.json}. */
  public static ParsedFile parse(SourceFile source, ParseGoal goal) {
    return parse(source, goal, CompilerOptions.DEFAULT);
  }

  /**
   * The tree of a file. TypeScript with imports or exports is an ES module whatever the goal.
   *
   * @throws InputException at the first syntax error
   * @throws LimitException if the file is nested too deeply
   */
  public static ParsedFile parse(SourceFile source, ParseGoal goal, CompilerOptions options) {
    checkBrackets(source);
    if (Dialect.of(source.name()) != Dialect.JAVASCRIPT) {
      try {
        return finish(source, goal, Converted.of(source, goal == ParseGoal.MODULE, options));
      } catch (SyntaxFault fault) {
        throw SyntaxErrors.describe(source, fault);
      }
    }
    String text = source.text();
    Attempt direct = Attempt.direct(text);
    boolean module =
        goal == ParseGoal.MODULE
            || (goal == ParseGoal.EITHER
                && direct instanceof Success success
                && success.outline().moduleSyntax() >= 0);
    Attempt attempt = read(text, module, direct);
    if (goal == ParseGoal.EITHER && !module && attempt instanceof Failure asScript) {
      Attempt second = read(text, true, direct);
      module = true;
      if (!(second instanceof Failure asModule) || asModule.offset() >= asScript.offset()) {
        attempt = second;
      }
    }
    if (attempt instanceof Success success) {
      return new ParsedFile(source, success.tree(), success.outline(), module, null);
    } else if (attempt instanceof Failure failure) {
      return extended(source, goal, options, failure);
    }
    throw tooDeep(source, ((TooDeep) attempt).offset(), DEPTH_LIMIT + " levels");
  }

  /**
   * JavaScript that Closure rejects may have JSX or decorators. The parser that gets further wins.
   */
  private static ParsedFile extended(
      SourceFile source, ParseGoal goal, CompilerOptions options, Failure failure) {
    try {
      if (SyntaxErrors.mayBeExtended(source, failure)) {
        Converted converted = Converted.of(source, goal == ParseGoal.MODULE, options);
        if (converted.extended()) {
          return finish(source, goal, converted);
        }
      }
    } catch (SyntaxFault fault) {
      if (fault.offset() > failure.offset()) {
        throw SyntaxErrors.describe(source, fault);
      }
    }
    throw SyntaxErrors.describe(source, failure);
  }

  private static ParsedFile finish(SourceFile source, ParseGoal goal, Converted converted) {
    Outline outline = new Outline(converted.tree(), source.text());
    if (outline.tooDeep() >= 0) {
      throw tooDeep(source, outline.tooDeep(), DEPTH_LIMIT + " levels");
    }
    boolean module =
        converted.module()
            || outline.moduleSyntax() >= 0
            || (goal != ParseGoal.SCRIPT && outline.misplacedAwait(false) >= 0);
    if (inGrammar(new Success(converted.tree(), outline), module) instanceof Failure failure) {
      throw SyntaxErrors.describe(source, failure);
    }
    return new ParsedFile(source, converted.tree(), outline, module, converted);
  }

  private static Attempt read(String text, boolean module, Attempt direct) {
    if (direct instanceof TooDeep
        || (direct instanceof Success success && isTrusted(success, module))) {
      return inGrammar(direct, module);
    }
    Attempt bridged = Attempt.bridged(text, module, direct);
    if (bridged instanceof Failure failure
        && inGrammar(direct, module) instanceof Failure first
        && (direct instanceof Success || first.offset() > failure.offset())) {
      return first;
    }
    return inGrammar(bridged, module);
  }

  private static boolean isTrusted(Success success, boolean module) {
    if (module) {
      for (Comment comment : success.tree().sourceComments) {
        if (comment.value.startsWith("<!--")) {
          return false;
        }
      }
    }
    return !success.outline().doubtful() && success.outline().misplacedAwait(module) < 0;
  }

  /** Closure has one grammar for scripts and modules, and takes {@code await} anywhere. */
  private static Attempt inGrammar(Attempt attempt, boolean module) {
    if (attempt instanceof Success success) {
      Outline outline = success.outline();
      if (!module && outline.moduleSyntax() >= 0) {
        return new Failure(outline.moduleSyntax(), "import and export need an ES module");
      } else if (outline.misplacedAwait(module) >= 0) {
        return new Failure(
            outline.misplacedAwait(module),
            "await needs an async function or the top level of an ES module");
      }
    }
    return attempt;
  }

  /**
   * Counts characters first, and tokens only if that count, which strings can raise, is high.
   *
   * @throws LimitException if too many brackets are open at once
   */
  public static void checkBrackets(SourceFile source) {
    String text = source.text();
    int depth = 0;
    for (int at = 0; at < text.length() && depth <= BRACKET_LIMIT; at++) {
      switch (text.charAt(at)) {
        case '(', '[', '{' -> depth++;
        case ')', ']', '}' -> depth = Math.max(0, depth - 1);
        default -> {}
      }
    }
    int offset = depth > BRACKET_LIMIT ? Lexer.firstPast(BRACKET_LIMIT, text) : -1;
    if (offset >= 0) {
      throw tooDeep(source, offset, BRACKET_LIMIT + " brackets");
    }
  }

  private static LimitException tooDeep(SourceFile source, int offset, String limit) {
    return new LimitException(
        new LineMap(source.name(), source.text()).position(offset)
            + ": the code is nested more deeply than the limit of "
            + limit
            + "; split it into several statements");
  }
}
