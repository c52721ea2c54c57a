package org.purelog.facts;

/** A column of a relation. */
public record Column(String name, Type type) {
  /** Soufflé's primitive types. Each takes 32 bits: a symbol by its id, a float by its bits. */
  public enum Type {
    NUMBER,
    UNSIGNED,
    FLOAT,
    SYMBOL
  }
}
