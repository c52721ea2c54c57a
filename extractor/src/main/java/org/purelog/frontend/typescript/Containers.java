package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.ast.enums.Swc4jAstUnaryOp;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstBinExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstIdent;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstParenExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstUnaryExpr;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstNumber;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstStr;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAstDecl;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAstProgram;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstExportDecl;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsModuleBlock;
import com.caoccao.javet.swc4j.ast.program.Swc4jAstScript;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstClassDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstFnDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstTsEnumDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstVarDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstVarDeclarator;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsEnumMember;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.primitive.NumberText;

/** Converts enums and namespaces, each of which is an object that later declarations may add to. */
final class Containers {
  private final Conversion conversion;

  Containers(Conversion conversion) {
    this.conversion = conversion;
  }

  /** The name by which the code inside an enum or a namespace knows its object. */
  static String objectName(Conversion conversion, ISwc4jAst container) {
    String name = Declared.names(container).getFirst();
    return container instanceof Swc4jAstTsEnumDecl ? name : conversion.hidden(name, container);
  }

  /** Whether a declaration is a const enum that needs nothing else to have run. */
  static boolean isHoisted(Conversion conversion, ISwc4jAst node) {
    return node instanceof Swc4jAstTsEnumDecl type
        && type.isConst()
        && !conversion.names.isMerged(type)
        && new Containers(conversion).constants(type).size() == type.getMembers().size();
  }

  /** An object literal has the leading members that are constant, and statements add the rest. */
  List<ParseTree> enumeration(Swc4jAstTsEnumDecl type) {
    conversion.names.enter(type);
    Build whole = conversion.at(type);
    String name = type.getId().getSym();
    List<Object> constants = mayExist(type) ? List.of() : constants(type);
    List<ParseTree> entries = new ArrayList<>();
    List<ParseTree> later = new ArrayList<>();
    List<Swc4jAstTsEnumMember> members = type.getMembers();
    for (int index = 0; index < members.size(); index++) {
      Swc4jAstTsEnumMember member = members.get(index);
      Build build = conversion.at(member);
      String key = Declared.name(member);
      if (index >= constants.size()) {
        ParseTree value = conversion.expressions.optional(member.getInit());
        if (value == null) {
          value = index == 0 ? build.number(0) : successor(build, name, members.get(index - 1));
        }
        later.add(
            build.run(build.helper("addEnumMember", build.name(name), build.string(key), value)));
      } else if (constants.get(index) instanceof Double number) {
        entries.add(build.property(key, build.number(number)));
        entries.add(build.property(NumberText.format(number), build.string(key)));
      } else {
        entries.add(build.property(key, build.string((String) constants.get(index))));
      }
    }
    List<ParseTree> statements = declare(type, name, whole.object(entries));
    statements.addAll(later);
    return statements;
  }

  private static ParseTree successor(Build build, String type, Swc4jAstTsEnumMember previous) {
    ParseTree value = build.element(build.name(type), build.string(Declared.name(previous)));
    return build.binary(value, "+", build.number(1));
  }

  /** The values of an enum's members, numbers and strings, up to the first that is not constant. */
  private List<Object> constants(Swc4jAstTsEnumDecl type) {
    List<Object> values = new ArrayList<>();
    Map<String, Object> known = new HashMap<>();
    for (Swc4jAstTsEnumMember member : type.getMembers()) {
      Object value;
      if (member.getInit().isPresent()) {
        value = constant(member.getInit().get(), known);
      } else {
        Object previous = values.isEmpty() ? Double.valueOf(-1) : values.getLast();
        value = previous instanceof Double number ? Double.valueOf(number + 1) : null;
      }
      if (value == null || Declared.name(member).equals("__proto__")) {
        break;
      }
      values.add(value);
      known.put(Declared.name(member), value);
    }
    return values;
  }

  private @Nullable Object constant(ISwc4jAst node, Map<String, Object> known) {
    return switch (node) {
      case Swc4jAstNumber number -> number.getValue();
      case Swc4jAstStr string -> conversion.file.value(string);
      case Swc4jAstIdent name -> known.get(name.getSym());
      case Swc4jAstParenExpr inner -> constant(inner.getExpr(), known);
      case Swc4jAstUnaryExpr unary
          when unary.getOp() == Swc4jAstUnaryOp.Minus
              && constant(unary.getArg(), known) instanceof Double number ->
          -number;
      case Swc4jAstBinExpr binary
          when constant(binary.getLeft(), known) instanceof Double left
              && constant(binary.getRight(), known) instanceof Double right
              && left == left.intValue()
              && right == right.intValue() ->
          switch (binary.getOp()) {
            case LShift -> Double.valueOf(left.intValue() << right.intValue());
            case BitOr -> Double.valueOf(left.intValue() | right.intValue());
            default -> null;
          };
      default -> null;
    };
  }

  /** The body runs in a function, as the compiler has it, so that its variables stay inside. */
  List<ParseTree> namespace(ISwc4jAst namespace) {
    Build build = conversion.at(namespace);
    String name = Declared.names(namespace).getFirst();
    List<ParseTree> statements = declare(namespace, name, build.object(List.of()));
    ParseTree body = build.block(conversion.statements.list(Declared.body(namespace)));
    ParseTree function = build.arrow(List.of(objectName(conversion, namespace)), body);
    statements.add(build.run(build.call(function, build.name(name))));
    return statements;
  }

  /** An exported declaration inside a namespace. */
  List<ParseTree> export(Swc4jAstExportDecl export) {
    ISwc4jAst declaration = export.getDecl();
    List<ParseTree> statements = new ArrayList<>();
    if (declaration instanceof Swc4jAstVarDecl list) {
      for (Swc4jAstVarDeclarator declarator : list.getDecls()) {
        ParseTree value = conversion.expressions.optional(declarator.getInit());
        if (value != null) {
          // A comment before the statement is about the first value.
          int start = conversion.file.start(statements.isEmpty() ? export : declarator);
          Build build = conversion.at(start, conversion.file.end(declarator));
          statements.add(build.assign(conversion.patterns.convert(declarator.getName()), value));
        }
      }
      return statements;
    }
    if (declaration instanceof Swc4jAstFnDecl function) {
      // The function starts at the keyword, since that is where its comment goes.
      Swc4jAstIdent name = function.getIdent();
      statements.add(conversion.functions.declaration(export, name, function.getFunction()));
    } else {
      statements.addAll(conversion.statements.item(declaration));
    }
    if (declaration instanceof Swc4jAstFnDecl || declaration instanceof Swc4jAstClassDecl) {
      Build build = conversion.at(export);
      String name = Declared.names(declaration).getFirst();
      statements.add(
          build.assign(Objects.requireNonNull(slot(declaration, name)), build.name(name)));
    }
    return statements;
  }

  /** Declares the variable, unless an earlier declaration, a function or a class has done so. */
  private List<ParseTree> declare(ISwc4jAst container, String name, ParseTree object) {
    List<ParseTree> statements = new ArrayList<>();
    if (isDeclaredElsewhere(container, name)) {
      return statements;
    }
    Build build = conversion.at(container);
    ParseTree slot = slot(container, name);
    ParseTree value = object;
    if (slot != null) {
      value = build.binary(slot, mayExist(container) ? "||=" : "=", object);
    } else if (mayExist(container)) {
      value = build.binary(build.name(name), "||", object);
    }
    boolean top = item(container).getParent() instanceof ISwc4jAstProgram;
    statements.add(build.declare(top ? TokenType.VAR : TokenType.LET, name, value));
    return statements;
  }

  /** Whether the object may have been made before, be it by another script. */
  private boolean mayExist(ISwc4jAst container) {
    ISwc4jAst outer = enclosing(container);
    return conversion.names.isMerged(container)
        || (outer != null && conversion.names.isMerged(outer))
        || (item(container).getParent() instanceof Swc4jAstScript
            && !(container instanceof Swc4jAstTsEnumDecl));
  }

  private boolean isDeclaredElsewhere(ISwc4jAst container, String name) {
    if (container instanceof Swc4jAstTsEnumDecl && !conversion.names.isMerged(container)) {
      return false;
    }
    for (ISwc4jAst sibling : item(container).getParent().getChildNodes()) {
      ISwc4jAst other = Declared.unwrap(sibling);
      boolean earlier = conversion.file.start(other) < conversion.file.start(container);
      if ((earlier || other instanceof Swc4jAstFnDecl)
          && other instanceof ISwc4jAstDecl
          && Declared.names(other).contains(name)) {
        return true;
      }
    }
    return false;
  }

  /** The property in which the enclosing namespace keeps an exported declaration, if it is one. */
  private @Nullable ParseTree slot(ISwc4jAst declaration, String name) {
    ISwc4jAst outer = enclosing(declaration);
    Build build = conversion.at(declaration);
    return outer == null || !Declared.isExported(item(declaration))
        ? null
        : build.member(build.name(objectName(conversion, outer)), name);
  }

  private static @Nullable ISwc4jAst enclosing(ISwc4jAst declaration) {
    ISwc4jAst parent = item(declaration).getParent();
    ISwc4jAst outer = parent instanceof Swc4jAstTsModuleBlock ? parent.getParent() : parent;
    return Declared.isNamespace(outer) ? outer : null;
  }

  private static ISwc4jAst item(ISwc4jAst declaration) {
    return declaration.getParent() instanceof Swc4jAstExportDecl export ? export : declaration;
  }
}
