package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.Swc4j;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstStr;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAstProgram;
import com.caoccao.javet.swc4j.comments.Swc4jComment;
import com.caoccao.javet.swc4j.enums.Swc4jMediaType;
import com.caoccao.javet.swc4j.enums.Swc4jParseMode;
import com.caoccao.javet.swc4j.exceptions.Swc4jCoreException;
import com.caoccao.javet.swc4j.options.Swc4jParseOptions;
import com.caoccao.javet.swc4j.outputs.Swc4jParseOutput;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.purelog.source.SourceFile;

/** A file as SWC parses it, types included. SWC counts code points, and this class UTF-16 units. */
public final class SwcFile {
  private static final Pattern ERROR = Pattern.compile("(?s)(.*?) at file:\\S*:(\\d+):(\\d+)\\s.*");

  /**
   * The BigInts on which the library fails. It is shown other digits, so take literals as written.
   */
  private static final Pattern BIG_INTEGER =
      Pattern.compile("(?<![\\w$])(?:0[xXoObB][\\da-fA-F_]++|\\d++_[\\d_]++)(?=n\\b)");

  private static final int LONGEST_MESSAGE = 100;

  private final SourceFile source;
  private final Dialect language;
  private final Swc4jParseOutput output;

  /** The index, in code points, of each character that takes two units. */
  private final int[] astral;

  private SwcFile(SourceFile source, Dialect language, Swc4jParseOutput output) {
    this.source = source;
    this.language = language;
    this.output = output;
    String text = source.text();
    this.astral = new int[text.length() - text.codePointCount(0, text.length())];
    for (int at = 0, found = 0; found < astral.length; at++) {
      if (Character.isSupplementaryCodePoint(text.codePointAt(at))) {
        astral[found] = at - found;
        found++;
      }
    }
  }

  /**
   * Parses a file in the language that its name shows. JavaScript may have JSX and decorators.
   *
   * @throws SyntaxFault at the first error from which SWC does not recover
   */
  public static SwcFile parse(SourceFile source) {
    Dialect language = Dialect.of(source.name());
    try {
      return new SwcFile(source, language, run(source.name(), source.text(), language));
    } catch (Swc4jCoreException failure) {
      throw locate(source, language, failure);
    }
  }

  private static Swc4jParseOutput run(String name, String text, Dialect language)
      throws Swc4jCoreException {
    Swc4jMediaType type =
        switch (language) {
          case JAVASCRIPT, JSX -> Swc4jMediaType.Jsx;
          case TYPESCRIPT -> Swc4jMediaType.TypeScript;
          case TSX -> Swc4jMediaType.Tsx;
          case DECLARATIONS -> Swc4jMediaType.Dts;
        };
    Swc4j parser = NativeLibrary.parser(name);
    Swc4jParseOptions options = new Swc4jParseOptions();
    options.setMediaType(type);
    options.setParseMode(Swc4jParseMode.Program);
    options.setCaptureAst(true);
    options.setCaptureComments(true);
    String readable =
        BIG_INTEGER.matcher(text).replaceAll(found -> "1".repeat(found.group().length()));
    try {
      return parser.parse(readable, options);
    } catch (Swc4jCoreException failure) {
      // Only SWC's TypeScript takes decorators before `export`.
      if (language.hasTypes() || !String.valueOf(failure.getMessage()).contains("`export @dec")) {
        throw failure;
      }
      options.setMediaType(Swc4jMediaType.Tsx);
      return parser.parse(readable, options);
    }
  }

  /** SWC's columns are widths on a screen, so the error is sought again in narrow characters. */
  private static SyntaxFault locate(
      SourceFile source, Dialect language, Swc4jCoreException failure) {
    String narrow = narrow(source.text());
    Matcher worded = ERROR.matcher(String.valueOf(failure.getMessage()));
    if (!worded.matches()) {
      return new SyntaxFault(0, String.valueOf(failure.getMessage()).strip());
    }
    Matcher placed = worded;
    try {
      run(source.name(), narrow, language);
    } catch (Swc4jCoreException again) {
      Matcher second = ERROR.matcher(String.valueOf(again.getMessage()));
      placed = second.matches() ? second : worded;
    }
    int offset = 0;
    for (int line = Integer.parseInt(placed.group(2)); line > 1; line--) {
      offset = narrow.indexOf('\n', offset) + 1;
    }
    offset = Math.min(narrow.length(), offset + Integer.parseInt(placed.group(3)) - 1);
    return new SyntaxFault(offset, shorten(worded.group(1)));
  }

  private static String narrow(String text) {
    char[] narrow = text.toCharArray();
    for (int at = 0; at < narrow.length; at++) {
      char character = narrow[at];
      if (character == '\r') {
        narrow[at] = text.startsWith("\n", at + 1) ? ' ' : '\n';
      } else if (character != '\n' && isSpace(character)) {
        narrow[at] = ' ';
      } else if (character > '~') {
        boolean letter =
            Character.isSurrogate(character) || Character.isUnicodeIdentifierPart(character);
        narrow[at] = letter ? '_' : '\\';
      }
    }
    return new String(narrow);
  }

  /** A long list of all that could have followed helps nobody. */
  private static String shorten(String message) {
    int list = message.indexOf(". Expected ");
    String kept =
        list > 0 && message.length() > LONGEST_MESSAGE ? message.substring(0, list) : message;
    return kept.substring(0, 1).toLowerCase(Locale.ROOT) + kept.substring(1).replace('\n', ' ');
  }

  static boolean isSpace(char character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || character == '\uFEFF';
  }

  public SourceFile source() {
    return source;
  }

  public Dialect language() {
    return language;
  }

  public ISwc4jAstProgram<? extends ISwc4jAst> program() {
    return output.getProgram();
  }

  /** Every comment, in source order. */
  List<Swc4jComment> comments() {
    Map<Integer, Swc4jComment> byStart = new TreeMap<>();
    for (Swc4jComment comment : output.getComments().getComments()) {
      byStart.put(comment.getSpan().getStart(), comment);
    }
    return List.copyOf(byStart.values());
  }

  public int start(ISwc4jAst node) {
    return offset(node.getSpan().getStart());
  }

  public int end(ISwc4jAst node) {
    return offset(node.getSpan().getEnd());
  }

  public String text(ISwc4jAst node) {
    return source.text().substring(start(node), end(node));
  }

  /** The value of a string, unless SWC may have it wrong, as it has a lone surrogate. */
  public @Nullable String value(Swc4jAstStr string) {
    String written = text(string);
    boolean exact = !written.contains("\\u") && written.equals(string.getRaw().orElse(""));
    return exact ? string.getValue() : null;
  }

  int offset(int codePoints) {
    int found = Arrays.binarySearch(astral, codePoints);
    int offset = codePoints + (found >= 0 ? found : -found - 1);
    return Math.clamp(offset, 0, source.text().length());
  }

  SyntaxFault fault(ISwc4jAst node, String message) {
    return new SyntaxFault(start(node), message);
  }
}
