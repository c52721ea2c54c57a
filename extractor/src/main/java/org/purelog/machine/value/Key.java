package org.purelog.machine.value;

import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.js0.Variable;
import org.purelog.primitive.Conversions;

/** Names one part of an object or scope, or any of a family of its properties. */
public final class Key {
  /** The families of keys. */
  public enum Kind {
    /** A string that is an array index. */
    INDEX,
    /** Any other string that a number converts to. */
    NUMERAL,
    NAME,
    SYMBOL,
    PRIVATE,
    /** Any key that is an index or a numeral. */
    ANY_NUMERAL,
    ANY_STRING,
    ANY_SYMBOL,
    VARIABLE,
    /** An internal slot or link, whose use is no effect. */
    SLOT,
    /** A resource of the object as a whole. */
    ASPECT
  }

  public static final Key ANY_NUMERAL = new Key(Kind.ANY_NUMERAL, "elements", 0);
  public static final Key ANY_STRING = new Key(Kind.ANY_STRING, "any property", 0);
  public static final Key ANY_SYMBOL = new Key(Kind.ANY_SYMBOL, "any symbol property", 0);
  public static final Key PROTOTYPE_LINK = new Key(Kind.ASPECT, "prototype link", 0);

  /** Holds whether the object is extensible; absent means that it is. */
  public static final Key INTEGRITY = new Key(Kind.ASPECT, "integrity level", 0);

  public static final Key KEY_SET = new Key(Kind.ASPECT, "key set", 0);
  public static final Key STATE = new Key(Kind.ASPECT, "internal state", 0);

  /** Links a closure to its scope, and a scope to the one around it. */
  public static final Key SCOPE_LINK = slot("[[scope]]");

  public static final Key LENGTH = of("length");
  public static final Key PROTOTYPE = of("prototype");
  public static final Key CONSTRUCTOR = of("constructor");
  public static final Key PROTO = of("__proto__");

  /** No program spells out a function's source as a key, so one key stands for all such texts. */
  public static final Key SOURCE_TEXT = of("function () { [source text] }");

  private static final long LAST_INDEX = 0xFFFF_FFFEL;
  private static final int LONGEST_NUMERAL = 25;
  private static final int EXACT_DIGITS = 15;

  private final Kind kind;
  private final Object name;
  private final long index;
  private final int hash;

  private Key(Kind kind, Object name, long index) {
    this.kind = kind;
    this.name = name;
    this.index = index;
    this.hash =
        kind == Kind.INDEX
            ? (int) index
            : name instanceof Variable variable
                ? variable.name().hashCode()
                : name.hashCode() + kind.ordinal();
  }

  public static Key index(long index) {
    return index > LAST_INDEX ? of(Long.toString(index)) : new Key(Kind.INDEX, "", index);
  }

  public static Key slot(String name) {
    return new Key(Kind.SLOT, name, 0);
  }

  public static Key of(Variable variable) {
    return new Key(Kind.VARIABLE, variable, 0);
  }

  /** The property that a string names. */
  public static Key of(String name) {
    char first = name.isEmpty() ? ' ' : name.charAt(0);
    boolean candidate =
        name.length() <= LONGEST_NUMERAL
            && (first == '-'
                || (first >= '0' && first <= '9')
                || name.equals("NaN")
                || name.equals("Infinity"));
    if (candidate) {
      double number = Conversions.toNumber(new Constant.Str(name));
      if (name.equals("-0") || Conversions.toText(new Constant.Num(number)).equals(name)) {
        return isIndex(number) && first != '-'
            ? new Key(Kind.INDEX, "", (long) number)
            : new Key(Kind.NUMERAL, name, 0);
      }
    }
    return new Key(Kind.NAME, name, 0);
  }

  /** The property that a primitive names. */
  public static Key of(Constant constant) {
    return switch (constant) {
      case Constant.Str text -> of(text.value());
      case Constant.Num number when isIndex(number.value()) -> index((long) number.value());
      case Constant.WellKnown symbol ->
          new Key(Symbols.isPrivate(symbol) ? Kind.PRIVATE : Kind.SYMBOL, symbol, 0);
      default -> of(Conversions.toText(constant));
    };
  }

  private static boolean isIndex(double number) {
    return number >= 0 && number <= LAST_INDEX && number == Math.rint(number);
  }

  public Kind kind() {
    return kind;
  }

  /** The position that a key of kind {@code INDEX} names. */
  public long index() {
    return index;
  }

  /** The text of a string key, or else a name for reports. */
  public String name() {
    if (name instanceof Constant.WellKnown symbol) {
      String description = Symbols.description(symbol);
      String shown = description == null ? "symbol" : description;
      return kind == Kind.PRIVATE ? shown : "[" + shown + "]";
    }
    return kind == Kind.INDEX ? Long.toString(index) : name.toString();
  }

  public @Nullable Variable variable() {
    return name instanceof Variable variable ? variable : null;
  }

  /** The string or symbol of a property's key that is no wildcard. */
  public Constant constant() {
    return name instanceof Constant.WellKnown symbol ? symbol : new Constant.Str(name());
  }

  /** The strings or symbols that a property's key stands for. */
  public Value value() {
    return switch (kind) {
      case ANY_NUMERAL -> Value.of(Types.NUMERAL);
      case ANY_STRING -> Value.STRING;
      case ANY_SYMBOL -> Value.of(Types.SYMBOL);
      default -> Value.of(constant());
    };
  }

  public boolean isWildcard() {
    return kind == Kind.ANY_NUMERAL || kind == Kind.ANY_STRING || kind == Kind.ANY_SYMBOL;
  }

  /** Whether it names exactly one part of an object. */
  public boolean isDefinite() {
    return !isWildcard()
        && !equals(SOURCE_TEXT)
        && !(name instanceof Constant.WellKnown symbol && !Symbols.isUnique(symbol));
  }

  public boolean isNumeric() {
    return kind == Kind.INDEX || kind == Kind.NUMERAL || kind == Kind.ANY_NUMERAL;
  }

  public boolean isString() {
    return isNumeric() || kind == Kind.NAME || kind == Kind.ANY_STRING;
  }

  public boolean isSymbol() {
    return kind == Kind.SYMBOL || kind == Kind.ANY_SYMBOL;
  }

  /** Whether it names a property that an object's key set lists. */
  public boolean isProperty() {
    return isString() || isSymbol();
  }

  /** Whether it stands for all that another key does. */
  public boolean covers(Key other) {
    return switch (kind) {
      case ANY_NUMERAL -> other.isNumeric() || other.isLongInteger();
      case ANY_STRING -> other.isString();
      case ANY_SYMBOL -> other.isSymbol();
      default -> equals(other);
    };
  }

  /** Whether it may be the text of a BigInt that no number converts to. */
  private boolean isLongInteger() {
    return kind == Kind.NAME
        && name instanceof String text
        && text.length() > EXACT_DIGITS
        && Character.isDigit(text.charAt(1));
  }

  /** Whether both may name the same part. */
  public boolean overlaps(Key other) {
    return covers(other) || other.covers(this);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Key key
            && hash == key.hash
            && kind == key.kind
            && index == key.index
            && name.equals(key.name));
  }

  @Override
  public String toString() {
    return name();
  }
}
