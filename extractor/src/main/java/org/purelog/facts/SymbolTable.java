package org.purelog.facts;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * Interns the symbols of relations. A symbol is held as both engines see it, with tab, newline, CR
 * and backslash escaped, since Soufflé's fact files have no escaping of their own.
 */
public final class SymbolTable {
  private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();
  private final List<String> symbols = new ArrayList<>();

  public SymbolTable() {
    ids.defaultReturnValue(-1);
  }

  /** The id of a symbol that is already escaped. */
  public int intern(String symbol) {
    int id = ids.getInt(symbol);
    if (id < 0) {
      id = symbols.size();
      ids.put(symbol, id);
      symbols.add(symbol);
    }
    return id;
  }

  /** The symbol as the engines see it. */
  public String symbol(int id) {
    return symbols.get(id);
  }

  public int size() {
    return symbols.size();
  }

  /** Turns any text into a symbol. A lone surrogate or NUL, which no file holds, gets a code. */
  public static String escape(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder symbol = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      at += Character.charCount(point);
      switch (point) {
        case '\t' -> symbol.append("\\t");
        case '\n' -> symbol.append("\\n");
        case '\r' -> symbol.append("\\r");
        case '\\' -> symbol.append("\\\\");
        default -> {
          if (point == 0 || Character.getType(point) == Character.SURROGATE) {
            symbol.append("\\u").append(Integer.toHexString(0x10000 | point), 1, 5);
          } else {
            symbol.appendCodePoint(point);
          }
        }
      }
    }
    return symbol.toString();
  }

  /** Nearly every text is its own symbol, and then keeps the hash that its string has cached. */
  private static boolean isPlain(String text) {
    for (int at = 0; at < text.length(); at++) {
      char unit = text.charAt(at);
      if (unit < ' ' || unit == '\\' || Character.isSurrogate(unit)) {
        return false;
      }
    }
    return true;
  }

  /** The inverse of {@link #escape}. A backslash that begins no escape stands for itself. */
  public static String unescape(String symbol) {
    if (symbol.indexOf('\\') < 0) {
      return symbol;
    }
    StringBuilder text = new StringBuilder(symbol.length());
    for (int at = 0; at < symbol.length(); ) {
      boolean escaped = symbol.charAt(at) == '\\' && at + 1 < symbol.length();
      int simple = escaped ? "tnr\\".indexOf(symbol.charAt(at + 1)) : -1;
      if (simple >= 0) {
        text.append("\t\n\r\\".charAt(simple));
        at += 2;
      } else if (escaped && isCode(symbol, at + 1)) {
        text.append((char) Integer.parseInt(symbol, at + 2, at + 6, 16));
        at += 6;
      } else {
        text.append(symbol.charAt(at++));
      }
    }
    return text.toString();
  }

  private static boolean isCode(String symbol, int at) {
    return at + 5 <= symbol.length() && symbol.substring(at, at + 5).matches("u[0-9a-f]{4}");
  }
}
