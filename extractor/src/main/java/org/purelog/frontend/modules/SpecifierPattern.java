package org.purelog.frontend.modules;

import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.BinaryOperatorTree;
import com.google.javascript.jscomp.parsing.parser.trees.CallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.MemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralPortionTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateSubstitutionTree;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.Literals;
import org.purelog.frontend.parse.Trees;
import org.purelog.frontend.project.Conventions;
import org.purelog.frontend.project.FileKind;

/** A computed specifier of which the start, which holds a folder, and the end are known. */
record SpecifierPattern(String start, String end) {
  /** Past this many files, to load them all costs more than to call the result unknown. */
  private static final int FILE_LIMIT = 1_000;

  /**
   * The pattern of a sum of strings, a template or a call of {@code concat}, if it has one.
   *
   * @param directory the value of {@code __dirname}, if that is known
   */
  static @Nullable SpecifierPattern of(ParseTree expression, @Nullable String directory) {
    List<@Nullable String> parts = new ArrayList<>();
    split(expression, directory, parts);
    int first = parts.indexOf(null);
    if (first < 0) {
      return new SpecifierPattern(String.join("", parts), "").ifComputed(expression);
    }
    String start = String.join("", parts.subList(0, first));
    String end = String.join("", parts.subList(parts.lastIndexOf(null) + 1, parts.size()));
    boolean climbs =
        String.join("", parts.stream().skip(first).map(String::valueOf).toList()).contains("..");
    return climbs ? null : new SpecifierPattern(start, end).ifComputed(expression);
  }

  /** The start up to its last slash. */
  String folder() {
    return start.substring(0, start.lastIndexOf('/') + 1);
  }

  @Override
  public String toString() {
    return start + "*" + end;
  }

  /** The spellings that fit, of the files below the folder; null if the folder is not known. */
  @Nullable List<String> specifiers(Resolver resolver) {
    try {
      Path folder = resolver.folder(folder());
      List<String> specifiers = new ArrayList<>();
      return folder == null || collect(folder, folder, folder(), specifiers, FILE_LIMIT) < 0
          ? null
          : specifiers;
    } catch (InvalidPathException invalid) {
      return null;
    }
  }

  private @Nullable SpecifierPattern ifComputed(ParseTree expression) {
    boolean inFolder = folder().length() > 1 && Literals.constantString(expression) == null;
    return inFolder && !(start + end).contains("?") ? this : null;
  }

  /** Gives how many more files may be added, which is negative once there are too many. */
  private int collect(
      Path top, Path folder, String spelling, List<String> specifiers, int allowed) {
    int left = allowed;
    for (Path child : FileTree.childrenOrNone(folder)) {
      String name = FileTree.fileName(child);
      String whole = spelling + name;
      if (left < 0 || Conventions.isForeignFolder(name)) {
        continue;
      } else if (Files.isDirectory(child)) {
        boolean above = FileTree.real(folder).startsWith(FileTree.real(child));
        if (whole.startsWith(start) && !above) {
          if (Files.isRegularFile(child.resolve(Manifest.FILE))) {
            add(whole, specifiers);
          }
          left = collect(top, child, whole + "/", specifiers, left - 1);
        }
      } else if (!Conventions.isTest(child, top) && addSpellings(child, spelling, specifiers)) {
        left--;
      }
    }
    return left;
  }

  private boolean addSpellings(Path file, String folder, List<String> specifiers) {
    FileKind kind = FileKind.of(file);
    String stem = Conventions.stem(file);
    int before = specifiers.size();
    // A folder's notes and licence are not meant, unless the pattern asks for their extension.
    if (kind != FileKind.DECLARATIONS && (kind != FileKind.OTHER || end.contains("."))) {
      add(folder + FileTree.fileName(file), specifiers);
    }
    if (kind.isCode() || kind == FileKind.JSON || kind == FileKind.NATIVE) {
      add(folder + stem, specifiers);
      if (stem.equals("index")) {
        add(folder.substring(0, folder.length() - 1), specifiers);
      }
    }
    if (kind == FileKind.TYPESCRIPT) {
      add(
          folder + stem + FileTree.extension(file).replace("tsx", "js").replace('t', 'j'),
          specifiers);
    }
    return specifiers.size() > before;
  }

  private void add(String specifier, List<String> specifiers) {
    if (specifier.length() >= start.length() + end.length()
        && specifier.startsWith(start)
        && specifier.endsWith(end)) {
      specifiers.add(specifier);
    }
  }

  /** Adds the pieces that an expression joins: the text of each that is known, or else null. */
  private static void split(
      ParseTree expression, @Nullable String directory, List<@Nullable String> parts) {
    ParseTree tree = Trees.withoutParentheses(expression);
    if (tree instanceof BinaryOperatorTree sum && sum.operator.type == TokenType.PLUS) {
      split(sum.left, directory, parts);
      split(sum.right, directory, parts);
    } else if (tree instanceof TemplateLiteralExpressionTree template && template.operand == null) {
      for (ParseTree element : template.elements) {
        split(element, directory, parts);
      }
    } else if (tree instanceof TemplateSubstitutionTree substitution) {
      split(substitution.expression, directory, parts);
    } else if (tree instanceof TemplateLiteralPortionTree portion) {
      parts.add(Literals.cooked(portion));
    } else if (tree instanceof CallExpressionTree call
        && call.operand instanceof MemberExpressionTree member
        && member.memberName.valueEquals("concat")) {
      split(member.operand, directory, parts);
      for (ParseTree argument : call.arguments.arguments) {
        split(argument, directory, parts);
      }
    } else {
      parts.add(Trees.isName(tree, "__dirname") ? directory : Literals.constantString(tree));
    }
  }
}
