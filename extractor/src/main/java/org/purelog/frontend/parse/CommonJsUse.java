package org.purelog.frontend.parse;

import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.trees.CallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.MemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.PropertyNameAssignmentTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** How a file uses the names of CommonJS. It goes by spelling, so a local of that name counts. */
public final class CommonJsUse {
  private final List<String> required = new ArrayList<>();
  private final List<Integer> computed = new ArrayList<>();
  private boolean shown;
  private boolean exports;
  private boolean bindsRequire;

  private boolean hidesRequire;

  /** The mentions of {@code module}, less those in {@code module.exports}. */
  private int moduleMentions;

  /** The mentions of {@code require}, less those in {@code require("a")}. */
  private int requireMentions;

  CommonJsUse() {}

  /** The literals passed to a function or method called {@code require}, in source order. */
  public List<String> required() {
    return Collections.unmodifiableList(required);
  }

  /**
   * The offsets of the calls of {@code require} with no literal, unless the file binds the name.
   */
  public List<Integer> computed() {
    return bindsRequire ? List.of() : Collections.unmodifiableList(computed);
  }

  /** Whether the file calls {@code require}, names {@code module.exports} or returns at its top. */
  public boolean shown() {
    return shown;
  }

  /** Whether the file names {@code exports} or {@code module.exports}. */
  public boolean exports() {
    return exports;
  }

  /** Whether {@code require("a")} and {@code module.exports} are all that it sees of the two. */
  public boolean plain() {
    return moduleMentions == 0 && requireMentions == 0 && !hidesRequire;
  }

  /** Whether the file does anything with {@code require} but call it with a literal. */
  public boolean mayRequireComputedName() {
    return requireMentions > 0;
  }

  /** Whether {@code eval} or {@code arguments} may reach {@code require} without naming it. */
  public boolean hidesRequire() {
    return hidesRequire;
  }

  /**
   * Notes a tree.
   *
   * @param topLevel whether no function but an arrow holds it
   * @param inFunction whether any function holds it
   */
  void note(ParseTree tree, boolean topLevel, boolean inFunction) {
    switch (tree.type) {
      case CALL_EXPRESSION -> noteCall(tree.asCallExpression());
      case MEMBER_EXPRESSION -> {
        if (isMember(tree, "exports")
            && Trees.isName(tree.asMemberExpression().operand, "module")) {
          shown = true;
          exports = true;
          moduleMentions--;
        }
      }
      case MEMBER_LOOKUP_EXPRESSION ->
          exports |= Trees.isName(tree.asMemberLookupExpression().operand, "module");
      case IDENTIFIER_EXPRESSION ->
          noteName(tree.asIdentifierExpression().identifierToken, topLevel);
      case PROPERTY_NAME_ASSIGNMENT -> {
        PropertyNameAssignmentTree property = tree.asPropertyNameAssignment();
        if (property.value == null) {
          noteName(property.name.asIdentifier(), topLevel);
        }
      }
      case RETURN_STATEMENT -> shown |= !inFunction;
      case VARIABLE_DECLARATION ->
          bindsRequire |= Trees.isName(tree.asVariableDeclaration().lvalue, "require");
      case FUNCTION_DECLARATION -> {
        FunctionDeclarationTree function = tree.asFunctionDeclaration();
        bindsRequire |= function.name != null && function.name.valueEquals("require");
        for (ParseTree parameter : function.formalParameterList.parameters) {
          bindsRequire |= Trees.isName(parameter, "require");
        }
      }
      default -> {}
    }
  }

  private void noteName(IdentifierToken name, boolean topLevel) {
    switch (Literals.name(name)) {
      case "module" -> moduleMentions++;
      case "require" -> requireMentions++;
      case "eval" -> hidesRequire = true;
      case "arguments" -> hidesRequire |= topLevel;
      case "exports" -> exports = true;
      default -> {}
    }
  }

  private void noteCall(CallExpressionTree call) {
    boolean direct = Trees.isName(call.operand, "require");
    if (!direct && !isMember(call.operand, "require")) {
      return;
    }
    List<ParseTree> arguments = call.arguments.arguments;
    String literal = arguments.isEmpty() ? null : Literals.constantString(arguments.get(0));
    shown |= direct;
    if (literal != null) {
      required.add(literal);
      requireMentions -= direct && arguments.size() == 1 ? 1 : 0;
    } else if (direct) {
      computed.add(call.location.start.offset);
    }
  }

  private static boolean isMember(ParseTree tree, String name) {
    return tree instanceof MemberExpressionTree member && member.memberName.valueEquals(name);
  }
}
