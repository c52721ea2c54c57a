package org.purelog.frontend.modules;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.LineMap;
import org.purelog.source.Position;
import org.purelog.source.SourceReader;

/** The classic scripts that HTML pages load. They share their globals, so their order matters. */
final class PageScripts {
  /** A comment, so that the tags in it are passed over, or a script's attributes and text. */
  private static final Pattern TAG =
      Pattern.compile("(?is)<!--.*?(?:-->|\\z)|<script\\b([^>]*+)>(.*?)(?:</script|\\z)");

  /** The files, in the order in which the pages run them. */
  final Set<Path> files = new LinkedHashSet<>();

  /** The reports of the code that stands in the pages themselves. */
  final List<Diagnostic> diagnostics = new ArrayList<>();

  private final FileTree tree;

  PageScripts(FileTree tree, List<Path> pages) {
    this.tree = tree;
    for (Path page : pages) {
      String name = tree.nameOf(page);
      try {
        read(page, name, SourceReader.read(page, name));
      } catch (InputException unreadable) {
        diagnostics.add(
            new Diagnostic(
                Diagnostic.SKIPPED, new Position(name, 0, 0), "this page cannot be read"));
      }
    }
  }

  private void read(Path page, String name, String text) {
    List<Path> deferred = new ArrayList<>();
    int inline = -1;
    for (Matcher tag = TAG.matcher(text); tag.find(); ) {
      String attributes = tag.group(1);
      String type =
          attributes == null ? "comment" : attribute(attributes, "type").toLowerCase(Locale.ROOT);
      boolean classic = type.isEmpty() || type.endsWith("script");
      if (attributes != null && (classic || type.equals("module"))) {
        String source = attribute(attributes, "src");
        Path file = classic ? file(page, source) : null;
        if (file != null) {
          (attributes.matches("(?is).*\\sdefer\\b.*") ? deferred : files).add(file);
        } else if (inline < 0 && source.isEmpty() && !tag.group(2).isBlank()) {
          inline = tag.start();
        }
      }
    }
    files.addAll(deferred);
    if (inline >= 0) {
      diagnostics.add(
          new Diagnostic(
              Diagnostic.SKIPPED,
              new LineMap(name, text).position(inline),
              "Purelog does not read the scripts inside a page; --world open allows for what they"
                  + " call"));
    }
  }

  /** A site's root is not known, so a path from there is taken to start beside the page. */
  private @Nullable Path file(Path page, String source) {
    try {
      return tree.file(page.resolveSibling("./" + Specifiers.pathOf(source)).normalize());
    } catch (InvalidPathException invalid) {
      return null;
    }
  }

  private static String attribute(String attributes, String name) {
    Matcher value =
        Pattern.compile("(?i)\\s" + name + "\\s*=\\s*(?:([\"'])(.*?)\\1|(\\S*))")
            .matcher(attributes);
    return value.find() ? value.group(value.group(1) == null ? 3 : 2).strip() : "";
  }
}
