package org.purelog.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;

/** Writes JSON that is safe in a terminal, with each object of an outer list on a line. */
public final class JsonText {
  private static final JsonFactory FACTORY = new JsonFactory();

  private JsonText() {}

  /** A generator whose closing ends the line, and leaves the writer open. */
  public static JsonGenerator writer(Writer out) throws IOException {
    return FACTORY.createGenerator(new Inert(out)).setPrettyPrinter(new Layout());
  }

  /** Breaks lines in the two outermost containers only, which suits both grep and diff. */
  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private static final int BROKEN_DEPTH = 2;

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      separate(json, "", 0);
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      separate(json, "", 0);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      separate(json, " ", 0);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      writeObjectEntrySeparator(json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      end(json, entries, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
      end(json, values, ']');
    }

    private static void end(JsonGenerator json, int members, char bracket) throws IOException {
      if (members > 0) {
        separate(json, "", 1);
      }
      json.writeRaw(bracket);
    }

    private static void separate(JsonGenerator json, String inline, int outdent)
        throws IOException {
      int depth = json.getOutputContext().getNestingDepth();
      json.writeRaw(depth > BROKEN_DEPTH ? inline : "\n" + "  ".repeat(depth - outdent));
    }
  }

  /**
   * Escapes what JSON allows in a string but a terminal obeys, and surrogates, since UTF-8 has no
   * bytes for a lone one.
   */
  private static final class Inert extends FilterWriter {
    Inert(Writer out) {
      super(out);
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
      int written = offset;
      for (int at = offset; at < offset + length; at++) {
        if (characters[at] > '~' && Plain.isActive(characters[at])) {
          out.write(characters, written, at - written);
          out.write(Plain.code(characters[at]));
          written = at + 1;
        }
      }
      out.write(characters, written, offset + length - written);
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
      write(text.toCharArray(), offset, length);
    }

    @Override
    public void close() throws IOException {
      out.write('\n');
      out.flush();
    }
  }
}
