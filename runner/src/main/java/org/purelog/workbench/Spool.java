package org.purelog.workbench;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows that wait until all programs are done. All but the last few are in a temporary file, so that
 * their number costs no memory. They are added first, and then read by one iterator at a time.
 */
final class Spool extends AbstractCollection<List<String>> implements Closeable {
  /** Rows of this many characters in all stay in memory, so that a small run needs no file. */
  private static final int KEPT_CHARACTERS = 1 << 16;

  private final List<List<String>> kept = new ArrayList<>();
  private long keptCharacters;
  private @Nullable SeekableByteChannel file;
  private int written;

  @Override
  public boolean add(List<String> row) {
    kept.add(row);
    row.forEach(cell -> keptCharacters += cell.length() + 1);
    if (keptCharacters > KEPT_CHARACTERS) {
      try {
        spill();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
    return true;
  }

  @Override
  public int size() {
    return written + kept.size();
  }

  @Override
  public Iterator<List<String>> iterator() {
    if (file == null) {
      return kept.iterator();
    }
    try {
      DataInputStream in =
          new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0))));
      return Stream.concat(Stream.generate(() -> read(in)).limit(written), kept.stream())
          .iterator();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  /** Cells are kept as UTF-16, since a name may hold half of a surrogate pair. */
  private void spill() throws IOException {
    if (file == null) {
      file =
          Files.newByteChannel(
              Files.createTempFile("purelog-", ".rows"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
    for (List<String> row : kept) {
      out.writeInt(row.size());
      for (String cell : row) {
        out.writeInt(cell.length());
        out.writeChars(cell);
      }
    }
    out.flush();
    written += kept.size();
    kept.clear();
    keptCharacters = 0;
  }

  private static List<String> read(DataInputStream in) {
    try {
      List<String> row = new ArrayList<>();
      for (int cells = in.readInt(); cells > 0; cells--) {
        row.add(ByteBuffer.wrap(in.readNBytes(2 * in.readInt())).asCharBuffer().toString());
      }
      return row;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
