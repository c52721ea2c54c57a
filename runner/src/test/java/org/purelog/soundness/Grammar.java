package org.purelog.soundness;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The productions in a {@code .grammar} file. The files' headings explain the notation. */
record Grammar(Map<String, List<Production>> symbols) {
  private static final Pattern HOLE = Pattern.compile("<(\\$?[A-Za-z]+)([:+^!*]?)(\\w*)>");

  static final Grammar PROGRAMS = read("programs.grammar");
  static final Grammar TYPED = read("typed.grammar");

  /** Text and then a hole, whose symbol is empty at the end of a production. */
  record Part(String text, String symbol, String operator, String operand) {}

  /** Whose code is being written. Each may use fewer productions than the one before. */
  enum Author {
    PROGRAM,
    CLIENT,
    PLAIN_CLIENT
  }

  /** One way to expand a symbol, and the last of the authors that may use it. */
  record Production(List<Part> parts, Author last) {
    boolean suits(Author author) {
      return author.compareTo(last) <= 0;
    }
  }

  private static Grammar read(String file) {
    try (InputStream stream = Grammar.class.getResourceAsStream(file)) {
      byte[] bytes = Objects.requireNonNull(stream).readAllBytes();
      Map<String, List<Production>> symbols = new LinkedHashMap<>();
      List<Production> productions = new ArrayList<>();
      for (String line : new String(bytes, StandardCharsets.UTF_8).lines().toList()) {
        if (line.startsWith(" ")) {
          productions.add(production(line.strip()));
        } else if (!line.isEmpty() && !line.startsWith("#")) {
          productions = new ArrayList<>();
          for (String symbol : line.split(" ", -1)) {
            symbols.put(symbol, productions);
          }
        }
      }
      return new Grammar(symbols);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Production production(String line) {
    List<Part> parts = new ArrayList<>();
    Author last =
        switch (line.charAt(0)) {
          case '~' -> Author.PROGRAM;
          case '?' -> Author.CLIENT;
          default -> Author.PLAIN_CLIENT;
        };
    int from = last == Author.PLAIN_CLIENT ? 0 : 1;
    for (Matcher hole = HOLE.matcher(line); hole.find(); from = hole.end()) {
      String text = line.substring(from, hole.start());
      parts.add(new Part(text, hole.group(1), hole.group(2), hole.group(3)));
    }
    parts.add(new Part(line.substring(from), "", "", ""));
    return new Production(parts, last);
  }
}
