package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.ast.expr.Swc4jAstIdent;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstIdentName;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstJsxElement;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstJsxEmptyExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstJsxExprContainer;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstJsxFragment;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstJsxMemberExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstJsxNamespacedName;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstJsxSpreadChild;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstSpreadElement;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstJsxText;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstStr;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.ast.miscs.Swc4jAstJsxAttr;
import com.google.javascript.jscomp.parsing.parser.trees.IterSpreadTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectSpreadTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.purelog.source.SourceReader;

/**
 * Converts JSX to the objects that React and Preact make of it. No component is called, but whoever
 * gets the object finds the component in its {@code type} and the handlers in its {@code props}.
 */
final class JsxConverter {
  private static final Pattern LINE_BREAK = Pattern.compile("[ \\t]*[\\r\\n][ \\t\\r\\n]*");

  private final Conversion conversion;

  JsxConverter(Conversion conversion) {
    this.conversion = conversion;
    conversion.extended = true;
  }

  ParseTree fragment(Swc4jAstJsxFragment fragment) {
    Build build = conversion.at(fragment);
    List<ParseTree> props = new ArrayList<>();
    addChildren(build, fragment.getChildren(), props);
    return create(build, anySymbol(build), build.nullValue(), props);
  }

  ParseTree element(Swc4jAstJsxElement element) {
    Build build = conversion.at(element);
    ISwc4jAst name = element.getOpening().getName();
    ParseTree type = isTag(name) ? build.string(spelling(name)) : component(name);
    ParseTree key = build.nullValue();
    List<ParseTree> props = new ArrayList<>();
    boolean hasRef = false;
    for (ISwc4jAst attribute : element.getOpening().getAttrs()) {
      Build place = conversion.at(attribute);
      if (attribute instanceof Swc4jAstJsxAttr given) {
        ParseTree value =
            given.getValue().isPresent() ? value(given.getValue().get()) : place.bool(true);
        String label = spelling(given.getName());
        hasRef |= label.equals("ref");
        if (label.equals("key")) {
          key = value;
        } else {
          props.add(place.property(label, value));
        }
      } else {
        ParseTree source =
            conversion.expressions.convert(((Swc4jAstSpreadElement) attribute).getExpr());
        props.add(new ObjectSpreadTree(place.range(), source));
      }
    }
    addChildren(build, element.getChildren(), props);
    ParseTree made = create(build, type, key, props);
    return hasRef ? build.helper("withElementRef", made) : made;
  }

  /** React knows an element by {@code $$typeof}, and Preact by its lack of a constructor. */
  private static ParseTree create(
      Build build, ParseTree type, ParseTree key, List<ParseTree> props) {
    return build.object(
        List.of(
            build.property("$$typeof", anySymbol(build)),
            build.property("type", type),
            build.property("key", key),
            build.property("ref", build.nullValue()),
            build.property("props", build.object(props)),
            build.property("constructor", build.undefined())));
  }

  private static ParseTree anySymbol(Build build) {
    return build.choice(
        build.helper("$exact"),
        build.helper("$symbol", build.string("jsx")),
        build.helper("$any", build.string("symbol")));
  }

  private void addChildren(Build build, List<? extends ISwc4jAst> nodes, List<ParseTree> props) {
    List<ParseTree> children = new ArrayList<>();
    for (ISwc4jAst node : nodes) {
      if (node instanceof Swc4jAstJsxText text) {
        String shown = withoutLayout(text.getValue());
        if (!shown.isEmpty()) {
          children.add(conversion.at(text).string(shown));
        }
      } else if (node instanceof Swc4jAstJsxSpreadChild spread) {
        ParseTree source = conversion.expressions.convert(spread.getExpr());
        children.add(new IterSpreadTree(conversion.at(spread).range(), source));
      } else if (!(node instanceof Swc4jAstJsxExprContainer braces
          && braces.getExpr() instanceof Swc4jAstJsxEmptyExpr)) {
        children.add(value(node));
      }
    }
    if (!children.isEmpty()) {
      boolean single = children.size() == 1 && !(children.getFirst() instanceof IterSpreadTree);
      props.add(build.property("children", single ? children.getFirst() : build.array(children)));
    }
  }

  /** A line break and the space around it count as one space, and at either end as nothing. */
  private static String withoutLayout(String text) {
    StringJoiner lines = new StringJoiner(" ");
    for (String line : LINE_BREAK.split(text, -1)) {
      if (!line.isEmpty()) {
        lines.add(line);
      }
    }
    return lines.toString();
  }

  private ParseTree value(ISwc4jAst node) {
    return switch (node) {
      case Swc4jAstStr string ->
          conversion.at(node).string(SourceReader.withUnixLineEnds(string.getValue()));
      case Swc4jAstJsxExprContainer braces -> conversion.expressions.convert(braces.getExpr());
      default -> conversion.expressions.convert(node);
    };
  }

  private boolean isTag(ISwc4jAst name) {
    String spelling = spelling(name);
    return name instanceof Swc4jAstJsxNamespacedName
        || (name instanceof Swc4jAstIdent
            && !spelling.equals("this")
            && ((spelling.charAt(0) >= 'a' && spelling.charAt(0) <= 'z')
                || spelling.contains("-")));
  }

  private ParseTree component(ISwc4jAst name) {
    Build build = conversion.at(name);
    if (name instanceof Swc4jAstJsxMemberExpr dotted) {
      return build.member(component(dotted.getObj()), dotted.getProp().getSym());
    }
    return spelling(name).equals("this") ? build.self() : conversion.expressions.convert(name);
  }

  private String spelling(ISwc4jAst name) {
    return switch (name) {
      case Swc4jAstIdent plain -> plain.getSym();
      case Swc4jAstIdentName plain -> plain.getSym();
      case Swc4jAstJsxNamespacedName pair ->
          spelling(pair.getNs()) + ":" + spelling(pair.getName());
      case Swc4jAstJsxMemberExpr dotted ->
          spelling(dotted.getObj()) + "." + spelling(dotted.getProp());
      default -> throw conversion.unexpected(name);
    };
  }
}
