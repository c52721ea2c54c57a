package org.purelog.contracts;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.purelog.report.Plain;
import org.purelog.source.SourceReader;

/**
 * A change as {@code git apply} takes it. Where a unified diff would not be UTF-8, or would hold
 * what a terminal obeys, it is Git's binary patch.
 */
public final class Patch {
  private static final int CONTEXT_LINES = 3;
  private static final int BYTES_PER_LINE = 52;
  private static final String BASE_85 =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";

  private Patch() {}

  /** The patch, to be applied in the directory to which the change's name is relative. */
  public static String of(Change change, Path directory) throws IOException {
    if (change.before().charset().equals(StandardCharsets.UTF_8)) {
      String hunks = hunks(lines(change.oldBytes()), lines(change.newBytes()));
      String shown = hunks.replace("\r\n", "\n");
      if (Plain.lines(shown).equals(shown)) {
        String tab = change.name().contains(" ") ? "\t\n" : "\n";
        String before = "--- " + quoted("a/" + change.name()) + tab;
        return before + "+++ " + quoted("b/" + change.name()) + tab + hunks;
      }
    }
    return binary(change, SourceReader.nameOf(change.path(), workTree(directory)));
  }

  /** Each with its line feed, so that a last line without one is told apart. */
  private static List<String> lines(byte[] bytes) {
    return List.of(new String(bytes, StandardCharsets.UTF_8).split("(?<=\n)"));
  }

  private static String hunks(List<String> before, List<String> after) {
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            "", "", before, DiffUtils.diff(before, after), CONTEXT_LINES);
    StringBuilder hunks = new StringBuilder();
    for (String line : diff.subList(2, diff.size())) {
      hunks.append(line);
      if (!line.endsWith("\n")) {
        hunks.append(line.startsWith("@@") ? "\n" : "\n\\ No newline at end of file\n");
      }
    }
    return hunks.toString();
  }

  /** Git reads the names under its own header from the top of the work tree. */
  private static Path workTree(Path directory) {
    for (Path above = directory; above != null; above = above.getParent()) {
      if (Files.exists(above.resolve(".git"))) {
        return above;
      }
    }
    return directory;
  }

  private static String binary(Change change, String name) throws IOException {
    return ("diff --git " + quoted("a/" + name) + " " + quoted("b/" + name) + "\n")
        + ("index " + blobId(change.oldBytes()) + ".." + blobId(change.newBytes()) + "\n")
        + "GIT binary patch\n"
        + literal(change.newBytes())
        + literal(change.oldBytes());
  }

  private static String literal(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream deflater = new DeflaterOutputStream(packed)) {
      deflater.write(content);
    }
    byte[] bytes = packed.toByteArray();
    StringBuilder text = new StringBuilder("literal " + content.length + "\n");
    for (int start = 0; start < bytes.length; start += BYTES_PER_LINE) {
      int count = Math.min(BYTES_PER_LINE, bytes.length - start);
      // A length from 1 to 52 is a letter, and the letters follow the ten digits.
      text.append(BASE_85.charAt(9 + count));
      for (int group = start; group < start + count; group += 4) {
        text.append(base85(Arrays.copyOfRange(bytes, group, group + 4)));
      }
      text.append('\n');
    }
    return text.append('\n').toString();
  }

  private static char[] base85(byte[] group) {
    long value = 0;
    for (byte part : group) {
      value = value << 8 | (part & 0xFF);
    }
    char[] digits = new char[5];
    for (int digit = digits.length - 1; digit >= 0; digit--) {
      digits[digit] = BASE_85.charAt((int) (value % 85));
      value /= 85;
    }
    return digits;
  }

  private static String blobId(byte[] content) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-1");
      digest.update(("blob " + content.length + "\0").getBytes(StandardCharsets.US_ASCII));
      return HexFormat.of().formatHex(digest.digest(content));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static String quoted(String name) {
    if (Plain.text(name).equals(name) && !name.contains("\"") && !name.contains("\\")) {
      return name;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (byte part : name.getBytes(StandardCharsets.UTF_8)) {
      if (part < ' ' || part > '~' || part == '"' || part == '\\') {
        quoted.append('\\').append(Integer.toOctalString(01000 | (part & 0xFF)).substring(1));
      } else {
        quoted.append((char) part);
      }
    }
    return quoted.append('"').toString();
  }
}
