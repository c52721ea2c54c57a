package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.purelog.frontend.parse.Literals;
import org.purelog.frontend.typescript.Converted;
import org.purelog.js0.Intrinsic;

/** Lowers what the models' JavaScript spells with a dollar sign. */
final class ModelCalls extends Part {
  private static final Map<String, Intrinsic> INTRINSICS = new HashMap<>();

  static {
    for (Intrinsic intrinsic : Intrinsic.values()) {
      StringBuilder spelling = new StringBuilder("$");
      for (String word : intrinsic.name().split("_", -1)) {
        int first = spelling.length() == 1 ? 0 : 1;
        spelling.append(word, 0, first).append(word.substring(first).toLowerCase(Locale.ROOT));
      }
      INTRINSICS.put(spelling.toString(), intrinsic);
    }
  }

  ModelCalls(Emitter emit) {
    super(emit);
  }

  /** A call that stands for TypeScript or JSX, of an intrinsic or a function of the models. */
  int helper(IdentifierExpressionTree callee, List<ParseTree> arguments) {
    String name = Syntax.name(callee).substring(Converted.HELPER.length());
    return name.startsWith("$")
        ? lower(name, callee, arguments)
        : code.callModel(name, emit.expressions.leadingElements(arguments).toArray(new Integer[0]));
  }

  int lower(IdentifierExpressionTree callee, List<ParseTree> arguments) {
    return lower(Syntax.name(callee), callee, arguments);
  }

  private int lower(String name, ParseTree callee, List<ParseTree> arguments) {
    if (name.equals("$builtin") || name.equals("$wellKnown")) {
      String id = arguments.size() == 1 ? Literals.constantString(arguments.getFirst()) : null;
      if (id == null) {
        throw Syntax.error(emit.file, callee, name + " takes one string literal");
      }
      return name.equals("$builtin") ? code.builtin(id) : code.wellKnown(id);
    }
    Intrinsic intrinsic = INTRINSICS.get(name);
    if (intrinsic == null) {
      throw Syntax.error(emit.file, callee, "there is no intrinsic " + name);
    }
    List<Integer> values = emit.expressions.leadingElements(arguments);
    if (values.size() != arguments.size()) {
      throw Syntax.error(emit.file, callee, "an intrinsic takes no spread");
    }
    return code.primitive(intrinsic, values.toArray(new Integer[0]));
  }
}
