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

/** The productions in {@code programs.grammar}, whose heading explains the notation. */
record Grammar(Map<String, List<Production>> symbols) {
  private static final Pattern HOLE = Pattern.compile("<([A-Za-z]+)([:+^!*]?)(\\w*)>");

  static final Grammar PROGRAMS = read();

  /** Text and then a hole, whose symbol is empty at the end of a production. */
  record Part(String text, String symbol, String operator, String operand) {}

  /** One way to expand a symbol. */
  record Production(List<Part> parts, boolean suitsClients) {}

  private static Grammar read() {
    try (InputStream stream = Grammar.class.getResourceAsStream("programs.grammar")) {
      byte[] bytes = Objects.requireNonNull(stream).readAllBytes();
      Map<String, List<Production>> symbols = new LinkedHashMap<>();
      List<Production> productions = new ArrayList<>();
      for (String line : new String(bytes, StandardCharsets.UTF_8).lines().toList()) {
        if (line.startsWith(" ")) {
          productions.add(production(line.strip()));
        } else if (!line.isEmpty() && !line.startsWith("#")) {
          productions = new ArrayList<>();
          symbols.put(line, productions);
        }
      }
      return new Grammar(symbols);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Production production(String line) {
    List<Part> parts = new ArrayList<>();
    boolean suitsClients = !line.startsWith("~");
    int from = suitsClients ? 0 : 1;
    for (Matcher hole = HOLE.matcher(line); hole.find(); from = hole.end()) {
      String text = line.substring(from, hole.start());
      parts.add(new Part(text, hole.group(1), hole.group(2), hole.group(3)));
    }
    parts.add(new Part(line.substring(from), "", "", ""));
    return new Production(parts, suitsClients);
  }
}
