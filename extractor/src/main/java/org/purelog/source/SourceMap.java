package org.purelog.source;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A source map of version 3, with sections or without. Closure's reader cannot say where a map is
 * wrong, so this one decodes it.
 */
final class SourceMap {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final int NO_SOURCE = -1;

  /** From a place in the compiled code on, the origin is a place in a source. All count from 0. */
  private record Segment(int line, int column, int source, int sourceLine, int sourceColumn) {}

  private final List<String> sources = new ArrayList<>();
  private final List<Segment> segments = new ArrayList<>();
  private final IntFunction<Position> places;

  /**
   * Reads a map.
   *
   * @param places gives the position of an offset in the text
   * @throws InputException if the text is no source map
   */
  SourceMap(String text, IntFunction<Position> places) {
    this.places = places;
    // Servers put this line first, so that the map cannot be run as a script.
    String json = text.startsWith(")]}") ? blankFirstLine(text) : text;
    StreamReadConstraints limits =
        StreamReadConstraints.builder().maxStringLength(SourceReader.SIZE_LIMIT).build();
    try (JsonParser parser =
        JsonFactory.builder()
            .streamReadConstraints(limits)
            .build()
            .createParser(json.toCharArray())) {
      parser.nextToken();
      readMap(parser);
    } catch (JsonProcessingException broken) {
      int offset = broken.getLocation() == null ? 0 : (int) broken.getLocation().getCharOffset();
      throw fault(Math.clamp(offset, 0, text.length()), "this is not valid JSON");
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    segments.sort(Comparator.comparingInt(Segment::line).thenComparingInt(Segment::column));
  }

  /** Where a position comes from, with the source as the map spells it; null if from nowhere. */
  @Nullable Position original(Position compiled) {
    int line = compiled.line() - 1;
    int low = 0;
    int high = segments.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      Segment segment = segments.get(middle);
      if (segment.line < line || (segment.line == line && segment.column < compiled.column())) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    // What stands before a line's first segment, such as a keyword, belongs to that.
    int index = low > 0 && segments.get(low - 1).line == line ? low - 1 : low;
    Segment found = index < segments.size() ? segments.get(index) : null;
    return found == null
            || found.line != line
            || found.source == NO_SOURCE
            || sources.get(found.source).isEmpty()
        ? null
        : new Position(sources.get(found.source), found.sourceLine + 1, found.sourceColumn + 1);
  }

  private static String blankFirstLine(String text) {
    int end = text.lines().findFirst().orElse("").length();
    return " ".repeat(end) + text.substring(end);
  }

  private void readMap(JsonParser parser) throws IOException {
    int start = require(parser, JsonToken.START_OBJECT, "a map is an object");
    List<String> names = new ArrayList<>();
    String root = "";
    String mappings = null;
    int mappingsStart = start;
    boolean sections = false;
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      JsonToken value = parser.nextToken();
      if (key.equals("version") && parser.getValueAsDouble() != 3) {
        throw fault(offset(parser), "only version 3 is known");
      } else if (key.equals("sourceRoot") && value == JsonToken.VALUE_STRING) {
        root = parser.getText();
      } else if (key.equals("mappings")) {
        mappingsStart = require(parser, JsonToken.VALUE_STRING, "\"mappings\" is a string") + 1;
        mappings = parser.getText();
      } else if (key.equals("sources")) {
        names = readSources(parser);
      } else if (key.equals("sections")) {
        sections = true;
        require(parser, JsonToken.START_ARRAY, "\"sections\" is a list");
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          readSection(parser);
        }
      } else {
        parser.skipChildren();
      }
    }
    if (mappings == null && !sections) {
      throw fault(start, "there are no \"mappings\"");
    }
    int first = sources.size();
    String prefix = root.isEmpty() || root.endsWith("/") ? root : root + "/";
    names.forEach(name -> sources.add(name.isEmpty() ? name : prefix + name));
    decode(mappings == null ? "" : mappings, mappingsStart, first);
  }

  private List<String> readSources(JsonParser parser) throws IOException {
    require(parser, JsonToken.START_ARRAY, "\"sources\" is a list");
    List<String> names = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (parser.currentToken() != JsonToken.VALUE_NULL) {
        require(parser, JsonToken.VALUE_STRING, "a source is a string");
      }
      names.add(parser.getValueAsString(""));
    }
    return names;
  }

  private void readSection(JsonParser parser) throws IOException {
    require(parser, JsonToken.START_OBJECT, "a section is an object");
    int first = segments.size();
    Map<String, Integer> offset = new HashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      if (key.equals("map")) {
        readMap(parser);
      } else if (key.equals("offset")) {
        require(parser, JsonToken.START_OBJECT, "an offset is an object");
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
          parser.nextToken();
          require(parser, JsonToken.VALUE_NUMBER_INT, "an offset holds whole numbers");
          offset.put(parser.currentName(), parser.getIntValue());
        }
      } else {
        parser.skipChildren();
      }
    }
    int lines = offset.getOrDefault("line", 0);
    int columns = offset.getOrDefault("column", 0);
    segments
        .subList(first, segments.size())
        .replaceAll(
            old ->
                new Segment(
                    old.line + lines,
                    old.line == 0 ? old.column + columns : old.column,
                    old.source,
                    old.sourceLine,
                    old.sourceColumn));
  }

  /** A segment has one, four or five numbers, each the difference from that of the one before. */
  private void decode(String mappings, int start, int firstSource) {
    int[] totals = new int[5];
    int line = 0;
    int at = 0;
    while (at < mappings.length()) {
      if (endsSegment(mappings, at)) {
        if (mappings.charAt(at++) == ';') {
          line++;
          totals[0] = 0;
        }
        continue;
      }
      int segmentStart = start + at;
      int count = 0;
      for (; !endsSegment(mappings, at) && count < totals.length; count++) {
        long bits = 0;
        int digit = 32;
        for (int shift = 0; digit >= 32; shift += 5, at++) {
          digit = at < mappings.length() && shift < 35 ? DIGITS.indexOf(mappings.charAt(at)) : -1;
          if (digit < 0) {
            throw fault(start + at, "a number in \"mappings\" is broken");
          }
          bits |= (long) (digit & 31) << shift;
        }
        totals[count] += (int) ((bits & 1) == 0 ? bits >> 1 : -(bits >> 1));
      }
      if (count == 2 || count == 3 || !endsSegment(mappings, at)) {
        throw fault(segmentStart, "a segment has one, four or five numbers");
      } else if (count > 1 && (totals[1] < 0 || totals[1] >= sources.size() - firstSource)) {
        throw fault(segmentStart, "a segment names a source that is not listed");
      } else if (totals[0] < 0 || totals[2] < 0 || totals[3] < 0) {
        throw fault(segmentStart, "a segment has a negative line or column");
      }
      int source = count == 1 ? NO_SOURCE : firstSource + totals[1];
      segments.add(new Segment(line, totals[0], source, totals[2], totals[3]));
    }
  }

  private static boolean endsSegment(String mappings, int at) {
    return at == mappings.length() || mappings.charAt(at) == ',' || mappings.charAt(at) == ';';
  }

  private int require(JsonParser parser, JsonToken token, String rule) {
    if (parser.currentToken() != token) {
      throw fault(offset(parser), rule);
    }
    return offset(parser);
  }

  private static int offset(JsonParser parser) {
    return (int) Math.max(0, parser.currentTokenLocation().getCharOffset());
  }

  private InputException fault(int offset, String message) {
    return new InputException(places.apply(offset), "bad source map: " + message);
  }
}
