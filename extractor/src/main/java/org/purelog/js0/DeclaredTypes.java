package org.purelog.js0;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.source.Position;

/**
 * What the declared types of a library say that its client does. They hold only where values come
 * in: a call from inside the program passes what it passes.
 *
 * @param signatures of the functions that have types in their own source
 * @param exports what each entry exports according to its declaration file, by the entry's name
 * @param shapes all shapes, in the order of their ids
 * @param readOnly the positions of the literals that a client does not write, such as an enum's
 * @param files the names of the declaration files that were read
 */
public record DeclaredTypes(
    Map<Code, DeclaredSignature> signatures,
    Map<String, Export> exports,
    List<DeclaredShape> shapes,
    Set<Position> readOnly,
    List<String> files) {
  public static final DeclaredTypes NONE =
      new DeclaredTypes(Map.of(), Map.of(), List.of(), Set.of(), List.of());

  /** A declared value: how it is called, and its properties. A class has a {@code prototype}. */
  public record Export(DeclaredSignature signature, Map<String, Export> members) {}

  public boolean isEmpty() {
    return signatures.isEmpty() && exports.isEmpty() && readOnly.isEmpty();
  }
}
