package org.purelog.frontend.modules;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.source.InputException;
import org.purelog.source.LineMap;

/** Reads JSON, as strictly as {@code JSON.parse} does unless it is a file of settings. */
final class JsonReader {
  /** Where a value starts, and its key if it has one. */
  record Offsets(int key, int value) {}

  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();

  private final boolean settings;
  private final Map<Json, Offsets> offsets = new IdentityHashMap<>();

  private JsonReader(boolean settings) {
    this.settings = settings;
  }

  /** A reader for one text that allows comments and trailing commas, and keeps offsets. */
  static JsonReader forSettings() {
    return new JsonReader(true);
  }

  /**
   * The value of a text.
   *
   * @throws InputException if the text is not JSON
   */
  static Json read(String text, String name) {
    return new JsonReader(false).parse(text, name);
  }

  Offsets offsets(Json value) {
    return offsets.getOrDefault(value, new Offsets(0, 0));
  }

  Json parse(String text, String name) {
    JsonFactory factory =
        settings
            ? FACTORY
                .rebuild()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build()
            : FACTORY;
    try (JsonParser parser = factory.createParser(text)) {
      try {
        Json value = located(parser, parser.nextToken(), 0);
        if (value == null && settings) {
          return new Json.Members(Map.of());
        }
        if (value != null && parser.nextToken() == null) {
          return value;
        }
        throw invalid(text, name, parser.currentTokenLocation(), "exactly one value is expected");
      } catch (StreamConstraintsException limit) {
        throw invalid(text, name, parser.currentLocation(), "a value is too long or too deep");
      } catch (JsonProcessingException failure) {
        throw invalid(
            text,
            name,
            Objects.requireNonNullElse(failure.getLocation(), parser.currentLocation()),
            brief(failure.getOriginalMessage()));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private @Nullable Json located(JsonParser parser, @Nullable JsonToken token, int key)
      throws IOException {
    int start = offset(parser);
    Json value = value(parser, token);
    if (settings && value != null) {
      offsets.put(value, new Offsets(key, start));
    }
    return value;
  }

  private int offset(JsonParser parser) {
    return settings ? (int) Math.max(0, parser.currentTokenLocation().getCharOffset()) : 0;
  }

  private @Nullable Json value(JsonParser parser, @Nullable JsonToken token) throws IOException {
    if (token == null) {
      return null;
    }
    return switch (token) {
      case START_OBJECT -> {
        Map<String, Json> members = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
          int key = offset(parser);
          members.put(
              parser.currentName(),
              Objects.requireNonNull(located(parser, parser.nextToken(), key)));
        }
        yield new Json.Members(members);
      }
      case START_ARRAY -> {
        List<Json> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          elements.add(Objects.requireNonNull(located(parser, parser.currentToken(), 0)));
        }
        yield new Json.Elements(elements);
      }
      case VALUE_STRING -> new Json.Scalar(new Constant.Str(parser.getText()));
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
          new Json.Scalar(new Constant.Num(Double.parseDouble(parser.getText())));
      case VALUE_TRUE, VALUE_FALSE -> new Json.Scalar(Constant.of(token == JsonToken.VALUE_TRUE));
      default -> new Json.Scalar(Constant.Keyword.NULL);
    };
  }

  /** Jackson's messages go on to name its own settings. */
  private static String brief(String message) {
    int end = message.length();
    for (String tail : List.of(" (", ": ", "\n")) {
      int at = message.indexOf(tail);
      end = at < 0 ? end : Math.min(end, at);
    }
    return message.substring(0, end).toLowerCase(Locale.ROOT);
  }

  private static InputException invalid(
      String text, String name, JsonLocation location, String reason) {
    int offset = Math.clamp(location.getCharOffset(), 0, text.length());
    return new InputException(new LineMap(name, text).position(offset), "invalid JSON: " + reason);
  }
}
