package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralPortionTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateSubstitutionTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.purelog.frontend.parse.Literals;
import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Operand;
import org.purelog.js0.UnaryOperator;
import org.purelog.js0.Variable;

/** Lowers template literals, with or without a tag. */
final class Templates extends Part {
  Templates(Emitter emit) {
    super(emit);
  }

  int lower(TemplateLiteralExpressionTree tree) {
    return tree.operand == null ? join(tree) : tagged(tree);
  }

  private int join(TemplateLiteralExpressionTree tree) {
    int empty = code.string("");
    int text = empty;
    for (ParseTree element : tree.elements) {
      int part =
          element instanceof TemplateSubstitutionTree substitution
              ? code.unary(UnaryOperator.TO_STRING, value(substitution.expression))
              : code.string(cooked(element.asTemplateLiteralPortion()));
      if (part != empty) {
        text = text == empty ? part : code.binary(BinaryOperator.ADD, text, part);
      }
    }
    return text;
  }

  private String cooked(TemplateLiteralPortionTree portion) {
    String cooked = Literals.cooked(portion);
    if (cooked == null) {
      throw Syntax.error(emit.file, portion, "this escape is only allowed in a tagged template");
    }
    return cooked;
  }

  private int tagged(TemplateLiteralExpressionTree tree) {
    CallLowering.Callee tag = emit.calls.callee(tree.operand);
    List<Integer> arguments = new ArrayList<>(List.of(strings(tree)));
    for (ParseTree element : tree.elements) {
      if (element instanceof TemplateSubstitutionTree substitution) {
        arguments.add(value(substitution.expression));
      }
    }
    return code.call(tag.function(), tag.receiver(), arguments);
  }

  /** The array of a site's strings, which is made once and kept in a static variable. */
  private int strings(TemplateLiteralExpressionTree tree) {
    emit.translation.templates.putIfAbsent(
        tree, new Variable("<template>", code.position(), true, false));
    Variable kept = Objects.requireNonNull(emit.translation.templates.get(tree));
    Label made = new Label();
    int strings = code.load(Operand.NONE, kept);
    code.jumpIf(strings, true, made);
    List<Integer> cooked = new ArrayList<>();
    List<Integer> raw = new ArrayList<>();
    for (ParseTree element : tree.elements) {
      if (element instanceof TemplateLiteralPortionTree portion) {
        String text = Literals.cooked(portion);
        cooked.add(text == null ? code.undefined() : code.string(text));
        raw.add(code.string(Literals.raw(portion)));
      }
    }
    code.move(
        strings, code.callModel("templateStrings", code.newArray(cooked), code.newArray(raw)));
    code.store(Operand.NONE, kept, strings, true);
    code.bind(made);
    return strings;
  }
}
