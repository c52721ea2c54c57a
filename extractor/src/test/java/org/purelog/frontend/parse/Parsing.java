package org.purelog.frontend.parse;

import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.purelog.source.SourceFile;

/** Parses text for the tests. */
final class Parsing {
  private Parsing() {}

  static ParsedFile parse(String text) {
    return parse("a.js", text, ParseGoal.EITHER);
  }

  static ParsedFile parse(String name, String text, ParseGoal goal) {
    return JavaScriptParser.parse(new SourceFile(Path.of(name), name, text, false), goal);
  }

  /** The trees of a class, outermost first. */
  static <T extends ParseTree> List<T> all(ParseTree tree, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(tree)) {
      found.add(type.cast(tree));
    }
    for (ParseTree child : Trees.children(tree)) {
      found.addAll(all(child, type));
    }
    return found;
  }

  static <T extends ParseTree> T first(ParsedFile file, Class<T> type) {
    return all(file.tree(), type).getFirst();
  }

  /** The source text of each tree of a class. */
  static List<String> texts(ParsedFile file, Class<? extends ParseTree> type) {
    return all(file.tree(), type).stream().map(file::text).toList();
  }
}
