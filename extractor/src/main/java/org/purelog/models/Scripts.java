package org.purelog.models;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The top-level functions of the models' JavaScript. Files are read until a name is found. */
final class Scripts {
  private static final String START = "\nfunction ";
  private static final String END = "\n}";

  private record Variant(String template, List<String> arguments) {}

  private final Map<String, String> sources = new LinkedHashMap<>();
  private final Map<String, Variant> variants = new LinkedHashMap<>();
  private final Deque<String> directories =
      new ArrayDeque<>(Resources.list("js", "directories.txt"));
  private final Deque<String> files = new ArrayDeque<>();

  /** The source of a function, or null if there is none. */
  @Nullable String find(String name) {
    Variant variant = variants.get(name);
    if (variant != null) {
      return specialise(name, variant);
    }
    String source = sources.get(name);
    while (source == null && readNextFile()) {
      source = sources.get(name);
    }
    return source;
  }

  /** The traits that a function declares; none if there is no such function. */
  Set<Trait> traits(String name) {
    String source = find(name);
    return source == null ? Set.of() : Trait.declaredIn(source);
  }

  /** The names of all functions, with those made from the rows that were parsed so far. */
  List<String> names() {
    boolean more = true;
    while (more) {
      more = readNextFile();
    }
    List<String> names = new ArrayList<>(sources.keySet());
    names.addAll(variants.keySet());
    return names;
  }

  /** Adds a function for a built-in, given its text after the name; gives the name. */
  String define(String id, String parametersAndBody) {
    String name = unusedName("described", id);
    sources.put(name, "function " + name + parametersAndBody);
    return name;
  }

  /**
   * Adds a copy of a function whose first parameters are constants, and gives its name. A family of
   * built-ins can thus share one text without paying for a second call.
   */
  String variant(String id, String template, List<String> arguments) {
    String name = unusedName(template, id);
    variants.put(name, new Variant(template, arguments));
    return name;
  }

  /** A JavaScript literal for a string. */
  static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  /** The parameters in the source of a function. */
  static List<String> parameters(String source) {
    String list = source.substring(source.indexOf('(') + 1, source.indexOf(')'));
    return list.isBlank() ? List.of() : List.of(list.split(","));
  }

  private String unusedName(String prefix, String id) {
    StringBuilder name = new StringBuilder(prefix).append('_');
    for (int index = 0; index < id.length(); index++) {
      char character = id.charAt(index);
      name.append(character < 128 && Character.isLetterOrDigit(character) ? character : '_');
    }
    while (sources.containsKey(name.toString()) || variants.containsKey(name.toString())) {
      name.append('_');
    }
    return name.toString();
  }

  private @Nullable String specialise(String name, Variant variant) {
    String template = find(variant.template());
    if (template == null) {
      return null;
    }
    List<String> parameters = parameters(template);
    int fixed = variant.arguments().size();
    StringBuilder source = new StringBuilder("function ").append(name).append('(');
    source.append(String.join(",", parameters.subList(fixed, parameters.size()))).append(") {");
    for (int index = 0; index < fixed; index++) {
      source.append(" let ").append(parameters.get(index).strip());
      source.append(" = ").append(variant.arguments().get(index)).append(';');
    }
    return source.append(template, template.indexOf('{') + 1, template.length()).toString();
  }

  private boolean readNextFile() {
    while (files.isEmpty() && !directories.isEmpty()) {
      files.addAll(Resources.list(directories.remove(), "files.txt"));
    }
    if (files.isEmpty()) {
      return false;
    }
    String file = files.remove();
    String text = "\n" + Resources.read(file);
    int start = text.indexOf(START);
    while (start >= 0) {
      String name = text.substring(start + START.length(), text.indexOf('(', start));
      int end = text.indexOf(END, start) + END.length();
      if (sources.put(name, text.substring(start + 1, end)) != null) {
        throw new IllegalStateException(file + " declares a second function " + name);
      }
      start = text.indexOf(START, end);
    }
    return true;
  }
}
