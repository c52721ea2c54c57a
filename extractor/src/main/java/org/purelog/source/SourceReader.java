package org.purelog.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * The one place that turns a file into text: JavaScript, rule files, model tables and JSON. Line
 * ends are kept as they are, so that a file can be written back byte for byte.
 */
public final class SourceReader {
  /** The size of the largest file that is read, in bytes. */
  public static final int SIZE_LIMIT = 64 << 20;

  private static final int SAMPLE_BYTES = 4096;
  private static final int UNITS_BEFORE_ASCII = 64;

  /**
   * A file's text, and how it was stored.
   *
   * @param text the text, without a byte-order mark
   * @param marked whether the file starts with a byte-order mark
   * @param guessed whether the file is not Unicode, so that its code page is a guess
   */
  public record Decoded(String text, Charset charset, boolean marked, boolean guessed) {
    /** The bytes of another text, stored in the same way. */
    public byte[] encode(String replacement) {
      return (marked ? '\uFEFF' + replacement : replacement).getBytes(charset);
    }
  }

  private SourceReader() {}

  /**
   * The text of a file.
   *
   * @param name what messages call the file
   * @throws InputException if the file cannot be read, is too large or is no text
   */
  public static String read(Path path, String name) {
    return decode(path, name).text();
  }

  /** As {@link #read}, with the encoding. */
  public static Decoded decode(Path path, String name) {
    return decode(bytes(path, name), name);
  }

  /** Decodes UTF-8, UTF-16 with or without a mark, UTF-32 with one, or else Windows-1252. */
  public static Decoded decode(byte[] bytes, String name) {
    Decoded decoded = decodeAny(bytes, name);
    // Node takes a NUL inside a string or a comment, so one alone does not make a file binary.
    if (decoded.guessed() && decoded.text().indexOf('\0') >= 0) {
      throw new InputException(name + ": this is a binary file, not text");
    }
    return decoded;
  }

  /** A path as reports show it: relative to a directory, with slashes. */
  public static String nameOf(Path path, Path directory) {
    Path absolute = directory.resolve(path).normalize();
    Path shown =
        absolute.getRoot().equals(directory.getRoot())
            ? directory.normalize().relativize(absolute)
            : absolute;
    String name = shown.toString().replace(shown.getFileSystem().getSeparator(), "/");
    return name.isEmpty() ? "." : name;
  }

  /** The text with every CRLF and lone CR made an LF, which moves no line and no column. */
  public static String withUnixLineEnds(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static byte[] bytes(Path path, String name) {
    if (Files.isDirectory(path)) {
      throw new InputException(name + ": this is a directory, not a file");
    }
    try (InputStream stream = Files.newInputStream(path)) {
      // A pipe has no size, so the length is checked again after reading.
      if (Files.size(path) <= SIZE_LIMIT) {
        byte[] bytes = stream.readNBytes(SIZE_LIMIT + 1);
        if (bytes.length <= SIZE_LIMIT) {
          return bytes;
        }
      }
      throw new InputException(
          name + ": the file is larger than the limit of " + (SIZE_LIMIT >> 20) + " MB");
    } catch (IOException failure) {
      throw new InputException(name + ": " + describe(failure));
    }
  }

  /** Why a file could not be read, in words and without its path. */
  public static String describe(IOException failure) {
    return switch (failure) {
      case NoSuchFileException missing -> "no such file or directory";
      case AccessDeniedException denied -> "permission denied";
      case FileSystemException other when other.getReason() != null ->
          "cannot be read: " + other.getReason();
      default -> "cannot be read: " + failure.getMessage();
    };
  }

  private static Decoded decodeAny(byte[] bytes, String name) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return strictly(bytes, 3, StandardCharsets.UTF_8, name);
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return strictly(bytes, 4, Charset.forName("UTF-32LE"), name);
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return strictly(bytes, 4, Charset.forName("UTF-32BE"), name);
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return strictly(bytes, 2, StandardCharsets.UTF_16LE, name);
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      return strictly(bytes, 2, StandardCharsets.UTF_16BE, name);
    } else if (isUnmarkedUtf16(bytes, 1)) {
      return strictly(bytes, 0, StandardCharsets.UTF_16LE, name);
    } else if (isUnmarkedUtf16(bytes, 0)) {
      return strictly(bytes, 0, StandardCharsets.UTF_16BE, name);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0
        || !validPrefix(ByteBuffer.wrap(bytes), StandardCharsets.UTF_8).broken()) {
      return new Decoded(text, StandardCharsets.UTF_8, false, false);
    }
    Charset legacy = Charset.forName("windows-1252");
    if (validPrefix(ByteBuffer.wrap(bytes), legacy).broken()) {
      // Five bytes have no character in Windows-1252; Latin-1 keeps them apart.
      legacy = StandardCharsets.ISO_8859_1;
    }
    return new Decoded(new String(bytes, legacy), legacy, false, true);
  }

  /** Code is largely ASCII, of which UTF-16 makes every other byte zero. */
  private static boolean isUnmarkedUtf16(byte[] bytes, int highByte) {
    int units = Math.min(bytes.length, SAMPLE_BYTES) / 2;
    int ascii = 0;
    int contrary = 0;
    for (int unit = 0; unit < units && (ascii > 0 || unit < UNITS_BEFORE_ASCII); unit++) {
      if (bytes[2 * unit + 1 - highByte] == 0) {
        contrary++;
      } else if (bytes[2 * unit + highByte] == 0) {
        ascii++;
      }
    }
    return bytes.length % 2 == 0 && ascii * 5 > units && contrary * 8 < ascii;
  }

  private static Decoded strictly(byte[] bytes, int mark, Charset charset, String name) {
    Prefix prefix = validPrefix(ByteBuffer.wrap(bytes, mark, bytes.length - mark), charset);
    if (prefix.broken()) {
      throw new InputException(
          new LineMap(name, prefix.text()).position(prefix.text().length()),
          "the file starts as " + charset.name() + " but is not valid here; save it as UTF-8");
    }
    return new Decoded(prefix.text(), charset, mark > 0, false);
  }

  private record Prefix(String text, boolean broken) {}

  private static Prefix validPrefix(ByteBuffer bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer characters = CharBuffer.allocate(bytes.remaining());
    boolean broken = decoder.decode(bytes, characters, true).isError();
    return new Prefix(characters.flip().toString(), broken);
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int index = 0; index < prefix.length; index++) {
      if (index >= bytes.length || (bytes[index] & 0xFF) != prefix[index]) {
        return false;
      }
    }
    return true;
  }
}
