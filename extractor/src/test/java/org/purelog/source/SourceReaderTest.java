package org.purelog.source;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceReaderTest {
  private static final String TEXT = "var café = '€';\r\nf(café);\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void decodesAndEncodesByteForByte(String charset, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset));
    SourceReader.Decoded decoded = SourceReader.decode(bytes, "a.js");
    assertEquals(TEXT, decoded.text());
    assertEquals(charset.startsWith("windows"), decoded.guessed());
    assertArrayEquals(bytes, decoded.encode(TEXT));
  }

  @Test
  void keepsBytesThatWindows1252Lacks() {
    byte[] bytes = {'/', '/', (byte) 0x81, (byte) 0xE9};
    SourceReader.Decoded decoded = SourceReader.decode(bytes, "a.js");
    assertArrayEquals(bytes, decoded.encode(decoded.text()));
  }

  @Test
  void readsAnEmptyFile() {
    assertEquals("", SourceReader.decode(new byte[0], "a.js").text());
  }

  @Test
  void pointsAtTheFaultInMarkedText() {
    byte[] bytes = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF, 'a', '\n', 'b', (byte) 0xFF};
    String message =
        assertThrows(InputException.class, () -> SourceReader.decode(bytes, "a.js")).getMessage();
    assertTrue(message.startsWith("a.js:2:2: "), message);
  }

  @Test
  void refusesBinaryData() {
    byte[] bytes = {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 13, (byte) 0xFF};
    assertEquals(
        "a.js: this is a binary file, not text",
        assertThrows(InputException.class, () -> SourceReader.decode(bytes, "a.js")).getMessage());
  }

  @Test
  void saysWhyFilesCannotBeRead(@TempDir Path directory) throws IOException {
    assertEquals("x: no such file or directory", refusal(directory.resolve("absent")));
    assertEquals("x: this is a directory, not a file", refusal(directory));
    Path large = directory.resolve("large");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(SourceReader.SIZE_LIMIT + 1);
    }
    assertEquals("x: the file is larger than the limit of 64 MB", refusal(large));
  }

  @Test
  void namesFilesRelativeToTheDirectory(@TempDir Path directory) {
    assertEquals("a/b.js", SourceReader.nameOf(Path.of("./a/../a/b.js"), directory));
    assertEquals("../c.js", SourceReader.nameOf(directory.resolve("c.js"), directory.resolve("d")));
    assertEquals(".", SourceReader.nameOf(directory, directory));
  }

  private static String refusal(Path path) {
    return assertThrows(InputException.class, () -> SourceReader.read(path, "x")).getMessage();
  }
}
