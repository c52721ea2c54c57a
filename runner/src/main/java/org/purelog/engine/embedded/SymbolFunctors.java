package org.purelog.engine.embedded;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.purelog.engine.syntax.Token;
import org.purelog.facts.SymbolTable;
import org.purelog.source.LimitException;
import org.purelog.source.Monitor;

/** Soufflé's operations on symbols, which see a symbol as its bytes in UTF-8. */
final class SymbolFunctors {
  private static final int LENGTH_LIMIT = 1 << 26;

  private final SymbolTable table;
  private final Monitor monitor;
  private final Map<Integer, Pattern> patterns = new HashMap<>();
  private int reads;

  /** A text that checks the monitor as it is read, since a pattern can backtrack for years. */
  private final class Watched implements CharSequence {
    private final String text;

    Watched(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if ((++reads & 0xFFFF) == 0) {
        monitor.check();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  SymbolFunctors(SymbolTable table, Monitor monitor) {
    this.table = table;
    this.monitor = monitor;
  }

  synchronized int intern(String symbol) {
    return table.intern(symbol);
  }

  synchronized String text(int symbol) {
    return table.symbol(symbol);
  }

  int compare(int left, int right) {
    return left == right ? 0 : RowOrder.compare(text(left), text(right));
  }

  int length(int symbol) {
    return bytes(symbol).length;
  }

  int concatenate(int[] frame, int[] slots, Token place) {
    StringBuilder joined = new StringBuilder();
    for (int slot : slots) {
      if (joined.append(text(frame[slot])).length() > LENGTH_LIMIT) {
        throw new LimitException(
            place.position() + ": a symbol has passed " + LENGTH_LIMIT + " characters");
      }
    }
    return intern(joined.toString());
  }

  /** A start outside the symbol gives the empty one, and a negative length all the rest. */
  int substring(int symbol, int start, int length) {
    byte[] bytes = bytes(symbol);
    if (start < 0 || start > bytes.length) {
      return intern("");
    }
    int rest = bytes.length - start;
    int taken = length < 0 ? rest : Math.min(length, rest);
    return intern(new String(bytes, start, taken, StandardCharsets.UTF_8));
  }

  synchronized boolean matches(int pattern, int symbol, Token place) {
    Pattern compiled = patterns.get(pattern);
    if (compiled == null) {
      compiled = MatchPatterns.compile(bytewise(pattern), place);
      patterns.put(pattern, compiled);
    }
    return compiled.matcher(new Watched(bytewise(symbol))).matches();
  }

  private String bytewise(int symbol) {
    return new String(bytes(symbol), StandardCharsets.ISO_8859_1);
  }

  private byte[] bytes(int symbol) {
    return text(symbol).getBytes(StandardCharsets.UTF_8);
  }
}
