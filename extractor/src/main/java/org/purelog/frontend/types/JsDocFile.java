package org.purelog.frontend.types;

import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.trees.ClassDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.Comment;
import com.google.javascript.jscomp.parsing.parser.trees.ExportDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ImportDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ImportSpecifierTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableStatementTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.Literals;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.frontend.types.TypeSyntax.Body;
import org.purelog.frontend.types.TypeSyntax.Callable;
import org.purelog.js0.Code;

/** The types that the JSDoc comments of a JavaScript file declare. */
final class JsDocFile {
  private static final Pattern IMPORT = Pattern.compile("(?s).*?from\\s*['\"]([^'\"]+)['\"].*");

  final TypeScope top;

  private final ParsedFile file;

  /** The tags of the comment that ends just before each offset's token, by the comment's end. */
  private final TreeMap<Integer, List<JsDocTag>> comments = new TreeMap<>();

  JsDocFile(ParsedFile file) {
    this.file = file;
    this.top = new TypeScope(file.source().path());
    for (Comment comment : file.comments()) {
      if (comment.value.startsWith("/**") && comment.value.contains("@")) {
        List<JsDocTag> tags = JsDocTag.of(comment.value);
        comments.put(comment.location.end.offset, tags);
        declare(tags);
      }
    }
    if (!comments.isEmpty()) {
      file.tree().sourceElements.forEach(this::hide);
    }
  }

  /** Whether a file can have a typed function at all. */
  static boolean mayHaveTypes(String text) {
    return text.contains("@param {") || text.contains("@this {") || text.contains("@arg");
  }

  /** The overloads of the function whose documentation would end before an offset. */
  List<Callable> signatures(Code function, List<Integer> anchors) {
    List<Callable> found = new ArrayList<>();
    for (int anchor : anchors) {
      int token = file.previousTokenEnd(anchor);
      for (List<JsDocTag> tags : comments.subMap(token, false, anchor, true).values()) {
        if (has(tags, "private", "internal", "ignore", "type")) {
          return List.of();
        } else if (has(tags, "param", "arg", "argument", "this", "overload")
            && !has(tags, "typedef", "callback")) {
          // Several signatures in one comment cannot be told apart by the names of their
          // parameters.
          boolean several = tags.stream().filter(tag -> tag.is("overload", "also")).count() > 1;
          found.add(callable(function, several ? List.of() : tags));
        }
      }
    }
    return found;
  }

  private Callable callable(Code function, List<JsDocTag> tags) {
    TypeScope scope = generic(tags, new ArrayList<>());
    Map<String, TypeSyntax> named = new HashMap<>();
    TypeSyntax receiver = TypeSyntax.ANY;
    for (JsDocTag tag : tags) {
      if (tag.is("this")) {
        receiver = JsDocTypes.parse(tag.type(), scope);
      } else if (tag.is("param", "arg", "argument")) {
        boolean rest = tag.type().startsWith("...");
        TypeSyntax type = JsDocTypes.parse(tag.type().substring(rest ? 3 : 0), scope);
        // A name that is given twice is given for two ways to call the function.
        named.merge(
            rest ? "..." + tag.name() : tag.name(),
            rest ? TypeSyntax.arrayOf(type) : withProperties(type, tag.name(), tags, scope),
            (first, second) -> TypeSyntax.ANY);
      }
    }
    List<TypeSyntax> parameters = new ArrayList<>();
    TypeSyntax rest = TypeSyntax.ANY;
    for (String name : function.header().parameters()) {
      if (name.startsWith("...")) {
        rest = named.getOrDefault(name, TypeSyntax.ANY);
      } else {
        parameters.add(name.isEmpty() ? TypeSyntax.ANY : named.getOrDefault(name, TypeSyntax.ANY));
      }
    }
    return new Callable(receiver, parameters, rest);
  }

  /** {@code @param {string} options.name} gives a member to {@code options}. */
  private static TypeSyntax withProperties(
      TypeSyntax type, String owner, List<JsDocTag> tags, TypeScope scope) {
    Body body = new Body();
    String spelling = "";
    for (JsDocTag tag : tags) {
      String name = tag.name();
      if (tag.is("param") && name.equals(owner)) {
        spelling = tag.type();
      } else if (tag.is("param")
          && name.startsWith(owner + ".")
          && name.lastIndexOf('.') == owner.length()) {
        body.members.add(member(name.substring(owner.length() + 1), tag, scope));
      }
    }
    return !body.members.isEmpty() && spelling.matches("[Oo]bject=?") ? body : type;
  }

  private static TypeSyntax.Member member(String name, JsDocTag tag, TypeScope scope) {
    return new TypeSyntax.Member(
        name, JsDocTypes.parse(tag.type(), scope), tag.isOptional(), false);
  }

  private TypeScope generic(List<JsDocTag> tags, List<Meaning.Parameter> parameters) {
    TypeScope scope = new TypeScope(top);
    for (JsDocTag tag : tags) {
      String[] names =
          tag.is("template") ? tag.rest().strip().split("\\s*,\\s*", -1) : new String[0];
      for (int index = 0; index < names.length; index++) {
        Meaning.Parameter parameter = new Meaning.Parameter();
        parameter.constraint = index == 0 ? JsDocTypes.parse(tag.type(), scope) : TypeSyntax.ANY;
        scope.declare(new JsDocTag(tag.tag(), "", names[index]).name(), parameter);
        parameters.add(parameter);
      }
    }
    return scope;
  }

  private void declare(List<JsDocTag> tags) {
    Body body = new Body();
    List<Meaning.Parameter> parameters = new ArrayList<>();
    TypeScope scope = has(tags, "typedef") ? generic(tags, parameters) : top;
    for (JsDocTag tag : tags) {
      if (tag.is("typedef", "callback")) {
        body = new Body();
        boolean listed = tag.is("typedef") && tag.type().matches("([Oo]bject)?");
        top.declare(
            tag.name(),
            new Meaning.Alias(parameters, listed ? body : JsDocTypes.parse(tag.type(), scope)));
        top.export(tag.name(), top.link(tag.name()));
      } else if (tag.is("property", "prop") && tag.name().matches("[\\w$]+")) {
        body.members.add(member(tag.name(), tag, scope));
      } else if (tag.is("import") && IMPORT.matcher(tag.rest()).matches()) {
        String from = IMPORT.matcher(tag.rest()).replaceFirst("$1");
        for (String item : tag.type().split(",", -1)) {
          String[] names = item.strip().split("\\s+as\\s+", -1);
          top.declare(names[names.length - 1], new Meaning.Link(top, from, List.of(names[0])));
        }
      }
    }
  }

  /** A class or an import of the file may have the name of a standard type. */
  private void hide(ParseTree statement) {
    ParseTree tree =
        statement instanceof ExportDeclarationTree export ? export.declaration : statement;
    List<@Nullable IdentifierToken> names = new ArrayList<>();
    switch (tree) {
      case ClassDeclarationTree type -> names.add(type.name);
      case FunctionDeclarationTree function -> names.add(function.name);
      case VariableStatementTree list -> {
        for (VariableDeclarationTree declaration : list.declarations.declarations) {
          names.add(
              declaration.lvalue instanceof IdentifierExpressionTree name
                  ? name.identifierToken
                  : null);
        }
      }
      case ImportDeclarationTree list -> {
        names.add(list.defaultBindingIdentifier);
        for (ParseTree item :
            Objects.requireNonNullElse(list.importSpecifierList, List.<ParseTree>of())) {
          ImportSpecifierTree named = item.asImportSpecifier();
          names.add(named.destinationName != null ? named.destinationName : named.importedName);
        }
      }
      case null, default -> {}
    }
    for (IdentifierToken name : names) {
      if (name != null) {
        top.declare(Literals.name(name), new Meaning.Alias(List.of(), TypeSyntax.ANY));
      }
    }
  }

  private static boolean has(List<JsDocTag> tags, String... spellings) {
    return tags.stream().anyMatch(tag -> tag.is(spellings));
  }
}
