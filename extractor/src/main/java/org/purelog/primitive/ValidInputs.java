package org.purelog.primitive;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.purelog.js0.Constant;
import org.purelog.source.LimitException;

/** Recognises constant arguments that the built-ins which parse their input accept on any host. */
public final class ValidInputs {
  private static final String LABEL = "(?!xn--)[a-z][a-z0-9-]*+";
  private static final Pattern ABSOLUTE_URL =
      Pattern.compile(
          "(?:https?|wss?)://"
              + LABEL
              + "(?:\\."
              + LABEL
              + ")*+(?::\\d{1,4})?(?:[/?#].*)?|file:///.*");
  private static final Pattern RELATIVE_URL = Pattern.compile("(?!//)[\\w./?#=&-]*");
  private static final Pattern LOCALE = Pattern.compile("[a-z]{2,3}(?:-[A-Z]{2})?");
  private static final Pattern INTEGER = Pattern.compile("-?\\d+|0[xX]\\p{XDigit}+");
  private static final Pattern FLAGS = Pattern.compile("(?!.*(.).*\\1)[gimsuy]*");

  private ValidInputs() {}

  /** Whether a call of the built-in surely does not throw. False says nothing. */
  public static boolean accepts(String builtin, List<Constant> arguments) {
    if (arguments.stream().anyMatch(Constant.WellKnown.class::isInstance)) {
      return false;
    }
    List<String> texts = arguments.stream().map(Conversions::toText).toList();
    String first = texts.isEmpty() ? "" : texts.getFirst();
    return switch (builtin) {
      case "JSON.parse" -> isJson(first);
      case "RegExp" ->
          (texts.size() < 2 || FLAGS.matcher(texts.get(1)).matches())
              && computes(
                  "RegExp.groupCount",
                  List.of(
                      new Constant.Str(first),
                      new Constant.Str(texts.size() < 2 ? "" : texts.get(1))));
      case "URL" -> isUrl(texts);
      case "BigInt" -> INTEGER.matcher(first).matches();
      case "TextDecoder" -> texts.isEmpty() || texts.equals(List.of("utf-8"));
      case "Intl.Collator",
          "Intl.DateTimeFormat",
          "Intl.ListFormat",
          "Intl.NumberFormat",
          "Intl.PluralRules",
          "Intl.RelativeTimeFormat",
          "Intl.Segmenter" ->
          texts.isEmpty() || (texts.size() == 1 && LOCALE.matcher(first).matches());
      case "atob", "btoa", "decodeURI", "decodeURIComponent" ->
          !arguments.isEmpty() && computes(builtin, List.of(new Constant.Str(first)));
      default -> false;
    };
  }

  private static boolean isUrl(List<String> texts) {
    return !texts.isEmpty()
        && ABSOLUTE_URL.matcher(texts.getLast()).matches()
        && (texts.size() == 1
            || (texts.size() == 2 && RELATIVE_URL.matcher(texts.getFirst()).matches()));
  }

  private static boolean isJson(String text) {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      return parser.nextToken() != null && parser.skipChildren().nextToken() == null;
    } catch (IOException malformed) {
      return false;
    }
  }

  private static boolean computes(String leaf, List<Constant> arguments) {
    List<Constant> inputs = new ArrayList<>(List.of(Constant.Keyword.UNDEFINED));
    inputs.addAll(arguments);
    try {
      Leaves.compute(leaf, inputs);
      return true;
    } catch (PrimitiveError | LimitException rejected) {
      return false;
    }
  }
}
