package org.purelog.primitive;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;

/**
 * Decides whether a short, printable text matches a pattern, where Java's patterns mean the same as
 * JavaScript's. Libraries test a name in this way before they use it as a key.
 */
final class SimplePatterns {
  /** The leaf, of a pattern's source, its flags and a text. */
  static final String TEST = "RegExp.prototype.test";

  private static final int LONGEST_SOURCE = 200;
  private static final int MOST_READS = 2000;

  /** A choice between empty alternatives reads nothing, so only their number bounds the work. */
  private static final int MOST_CHOICES = 16;

  /** It has no line break, so the flags {@code m} and {@code s} make no difference. */
  private static final Pattern TEXT = Pattern.compile("[ -~]{0,64}");

  private static final Pattern FLAGS = Pattern.compile("[ims]*");
  private static final String ESCAPE = "\\\\[wdsWDS\\p{Punct}]";

  /** A range, a single member, or a hyphen at the end. Java would nest a bracket. */
  private static final String MEMBER = "\\w-\\w|" + ESCAPE + "|[ -~&&[^-&\\[\\]\\\\]]|-(?=\\])";

  private static final String ATOM =
      "[ -~&&[^\\\\\\[\\](){}*+?|^$]]|" + ESCAPE + "|\\[\\^?+(?:" + MEMBER + ")++\\]";

  /** Atoms with quantifiers, groups that do not repeat, alternatives and anchors. */
  private static final Pattern SOURCE =
      Pattern.compile(
          "(?:(?:"
              + ATOM
              + ")(?:(?:[*+?]|\\{\\d(?:,\\d?)?\\})\\??)?+|\\((?:\\?:)?+|\\)\\??+|[|^$])*+");

  /** Ends a match that backtracks too much. */
  private static final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final class CountedText implements CharSequence {
    private final String text;
    private int reads;

    CountedText(String text) {
      this.text = text;
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      if (++reads > MOST_READS) {
        throw new TooLong();
      }
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }
  }

  private SimplePatterns() {}

  /** Whether the text matches; null if the pattern or the text is not simple enough to tell. */
  static @Nullable Constant test(String source, String flags, String text) {
    if (source.length() > LONGEST_SOURCE
        || source.chars().filter(each -> each == '|' || each == '(').count() > MOST_CHOICES
        || !FLAGS.matcher(flags).matches()
        || !TEXT.matcher(text).matches()
        || !SOURCE.matcher(source).matches()) {
      return null;
    }
    try {
      Pattern pattern = Pattern.compile(source, flags.contains("i") ? Pattern.CASE_INSENSITIVE : 0);
      return Constant.of(pattern.matcher(new CountedText(text)).find());
    } catch (PatternSyntaxException | TooLong undecided) {
      return null;
    }
  }
}
