package org.purelog.pointsto;

/** A known string or symbol, which is followed because it may be used as a key. */
final class Name implements Atom {
  /** {@link Sort#STRING} or {@link Sort#SYMBOL}. */
  final Sort sort;

  final String text;
  final Field field;

  /** Whether it is one value, and not every symbol that some instruction makes. */
  final boolean single;

  Name(Sort sort, String text, Field field, boolean single) {
    this.sort = sort;
    this.text = text;
    this.field = field;
    this.single = single;
  }

  /** A private name is no symbol that code could come by in another way. */
  boolean isPrivate() {
    return field.role == Field.Role.HIDDEN;
  }
}
