package org.purelog.machine.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.machine.Limits;

/**
 * An immutable set of JavaScript values: whole types, constants of the other types, and addresses.
 * Past a bound, the constants of a type give way to the type. Callers never change the arrays.
 */
public final class Value {
  private static final Constant[] NO_CONSTANTS = {};
  private static final Address[] NO_ADDRESSES = {};
  private static final Value[] BY_TYPES = new Value[Types.ALL + 1];
  private static final Constant.Keyword[] KEYWORDS = Constant.Keyword.values();

  private static final int FEW_MEMBERS = 4;

  static {
    for (int types = 0; types <= Types.ALL; types++) {
      BY_TYPES[types] = new Value(types, NO_CONSTANTS, NO_ADDRESSES);
    }
  }

  /** The empty set. */
  public static final Value NONE = of(0);

  public static final Value UNDEFINED = of(Types.UNDEFINED);
  public static final Value NULL = of(Types.NULL);
  public static final Value FALSE = of(Types.FALSE);
  public static final Value TRUE = of(Types.TRUE);
  public static final Value BOOLEAN = of(Types.BOOLEAN);
  public static final Value NUMBER = of(Types.NUMBER);
  public static final Value STRING = of(Types.STRING);
  public static final Value PRIMITIVE = of(Types.ALL);

  private final int types;
  private final Constant[] constants;
  private final Address[] addresses;
  private int hash;

  /** Whether any address is a group: positive if so, negative if not, and 0 until it is asked. */
  private byte groups;

  /** The last value joined in. Many cells hold one large value, and are read one after another. */
  private @Nullable Value included;

  private Key @Nullable [] keys;

  private Value(int types, Constant[] constants, Address[] addresses) {
    this.types = types;
    this.constants = constants;
    this.addresses = addresses;
  }

  static Value only(Address address) {
    return new Value(0, NO_CONSTANTS, new Address[] {address});
  }

  /** All values of some {@link Types}. */
  public static Value of(int types) {
    return BY_TYPES[types];
  }

  public static Value of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  public static Value of(String text) {
    return of(new Constant.Str(text));
  }

  /** One primitive. */
  public static Value of(Constant constant) {
    return constant instanceof Constant.Keyword keyword
        ? of(1 << keyword.ordinal())
        : new Value(0, new Constant[] {constant}, NO_ADDRESSES);
  }

  /** Some addresses, in any order. */
  public static Value of(List<Address> addresses) {
    if (addresses.size() == 1) {
      return addresses.getFirst().value();
    }
    Address[] sorted = addresses.toArray(NO_ADDRESSES);
    Arrays.sort(sorted, AddressSets.BY_ID);
    int size = 0;
    for (Address address : sorted) {
      if (size == 0 || sorted[size - 1] != address) {
        sorted[size++] = address;
      }
    }
    return make(0, NO_CONSTANTS, size == sorted.length ? sorted : Arrays.copyOf(sorted, size));
  }

  public static Value number(double number) {
    return of(new Constant.Num(number));
  }

  /** The booleans that a test may give. */
  public static Value truth(boolean mayHold, boolean mayFail) {
    return of((mayHold ? Types.TRUE : 0) | (mayFail ? Types.FALSE : 0));
  }

  private static Value make(int types, Constant[] constants, Address[] addresses) {
    if (constants.length == 0 && addresses.length == 0) {
      return of(types);
    }
    return types == 0 && constants.length == 0 && addresses.length == 1
        ? addresses[0].value()
        : new Value(types, constants, addresses);
  }

  /** The types of which it holds every value. */
  public int types() {
    return types;
  }

  /** Its numbers, strings, BigInts and symbols that are of none of its {@link #types}. */
  public Constant[] constants() {
    return constants;
  }

  public Address[] addresses() {
    return addresses;
  }

  public boolean isEmpty() {
    return this == NONE;
  }

  public boolean hasObjects() {
    return addresses.length > 0;
  }

  public boolean hasPrimitives() {
    return types != 0 || constants.length > 0;
  }

  public boolean has(Address address) {
    return AddressSets.search(addresses, 0, address) >= 0;
  }

  /** Whether it holds an address, or one that may stand for some of the same objects. */
  public boolean mayHold(Address address) {
    if (has(address)) {
      return true;
    } else if (!address.isGroup() && (!isSaturated() || address.builtin() != null)) {
      return false;
    }
    for (Address held : addresses) {
      if (held.mayAlias(address)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it holds a {@linkplain Address#isGroup group}. */
  public boolean isSaturated() {
    if (groups == 0) {
      boolean found = false;
      for (int index = addresses.length - 1; index >= 0 && !found; index--) {
        found = addresses[index].isGroup();
      }
      groups = (byte) (found ? 1 : -1);
    }
    return groups > 0;
  }

  /** The types of which it holds any value. */
  public int possibleTypes() {
    int possible = (types & Types.NUMERAL) != 0 ? types | Types.STRING : types;
    for (Constant constant : constants) {
      possible |= Types.of(constant);
    }
    return possible;
  }

  public boolean mayBe(int wanted) {
    return (types & wanted) != 0 || (possibleTypes() & wanted) != 0;
  }

  /** The primitive that it is, if it is exactly one. */
  public @Nullable Constant constant() {
    if (addresses.length > 0) {
      return null;
    } else if (types == 0) {
      return constants.length == 1 ? constants[0] : null;
    }
    boolean keyword = constants.length == 0 && types <= Types.TRUE && (types & types - 1) == 0;
    return keyword ? KEYWORDS[Integer.numberOfTrailingZeros(types)] : null;
  }

  /** Its primitives one by one, unless it holds a whole type that has many. */
  public @Nullable List<Constant> enumerate() {
    if ((types & ~(Types.NULLISH | Types.BOOLEAN)) != 0) {
      return null;
    }
    List<Constant> all = new ArrayList<>(Arrays.asList(constants));
    for (Constant.Keyword keyword : KEYWORDS) {
      if ((types & 1 << keyword.ordinal()) != 0) {
        all.add(keyword);
      }
    }
    return all;
  }

  public Value objects() {
    return hasPrimitives() ? make(0, NO_CONSTANTS, addresses) : this;
  }

  public Value primitives() {
    return hasObjects() ? make(types, constants, NO_ADDRESSES) : this;
  }

  /** It without the primitives of some types. */
  public Value without(int dropped) {
    if (!mayBe(dropped)) {
      return this;
    }
    return make(types & ~dropped, dropConstants(constants, dropped), addresses);
  }

  /** Its primitives of some types. */
  public Value keep(int kept) {
    return primitives().without(Types.ALL & ~kept);
  }

  /** It without the addresses that fail a test. */
  public Value filter(Predicate<Address> test) {
    Address[] kept = select(addresses, test);
    return kept == addresses ? this : make(types, constants, kept);
  }

  /** It without the addresses that another value holds too. */
  public Value minus(Value other) {
    Address[] kept = AddressSets.difference(addresses, other.addresses);
    return kept == addresses ? this : make(types, constants, kept);
  }

  /** It without the {@link #constants} that fail a test. */
  public Value filterConstants(Predicate<Constant> test) {
    Constant[] kept = select(constants, test);
    return kept == constants ? this : make(types, kept, addresses);
  }

  private static <T> T[] select(T[] all, Predicate<T> test) {
    T[] kept = all;
    int size = 0;
    for (T member : all) {
      if (!test.test(member)) {
        kept = kept == all ? all.clone() : kept;
      } else if (kept == all) {
        size++;
      } else {
        kept[size++] = member;
      }
    }
    return kept == all ? all : Arrays.copyOf(kept, size);
  }

  private static Constant[] dropConstants(Constant[] all, int whole) {
    if ((whole & Types.MANY_VALUED) == Types.MANY_VALUED) {
      return NO_CONSTANTS;
    }
    return all.length == 0 || (whole & Types.MANY_VALUED) == 0
        ? all
        : select(all, each -> (Types.of(each) & ~whole) != 0);
  }

  /** The union; this very value if the other adds nothing. */
  public Value join(Value other) {
    if (other == this || other == NONE || other == included) {
      return this;
    } else if (this == NONE) {
      return other;
    }
    Value all = union(other);
    if (all.addresses.length + all.constants.length > FEW_MEMBERS) {
      all.included = other;
    }
    return all;
  }

  private Value union(Value other) {
    if (constants.length == 0 && other.constants.length == 0) {
      Address[] all = AddressSets.union(addresses, other.addresses);
      int both = types | other.types;
      return all == addresses && both == types
          ? this
          : all == other.addresses && both == other.types ? other : make(both, NO_CONSTANTS, all);
    }
    int allTypes = types | other.types;
    Constant[] mine = allTypes == types ? constants : dropConstants(constants, allTypes);
    Constant[] theirs =
        allTypes == other.types ? other.constants : dropConstants(other.constants, allTypes);
    Constant[] allConstants = ConstantSets.union(mine, theirs);
    if (allConstants != constants && allConstants.length > Limits.CASES) {
      allTypes |= widenedTypes(allConstants);
      allConstants = dropConstants(allConstants, allTypes);
    }
    Address[] allAddresses = AddressSets.union(addresses, other.addresses);
    if (allTypes == types && allConstants == constants && allAddresses == addresses) {
      return this;
    }
    boolean isOther =
        allTypes == other.types
            && allConstants == other.constants
            && allAddresses == other.addresses;
    return isOther ? other : make(allTypes, allConstants, allAddresses);
  }

  private static int widenedTypes(Constant[] all) {
    int numbers = 0;
    int bigInts = 0;
    int strings = 0;
    for (Constant constant : all) {
      numbers += constant instanceof Constant.Num ? 1 : 0;
      bigInts += constant instanceof Constant.Big ? 1 : 0;
      strings += constant instanceof Constant.Str ? 1 : 0;
    }
    return (numbers > Limits.CASES ? Types.NUMBER : 0)
        | (bigInts > Limits.CASES ? Types.BIGINT : 0)
        | (strings > Limits.NAMES ? Types.STRING : 0);
  }

  /** It without some of what another value lacks. An outside address may stand for any object. */
  public Value within(Value other) {
    Value typed = without(Types.ALL & ~other.possibleTypes());
    return addresses == other.addresses || (other.hasObjects() && other.addresses[0].isOutside())
        ? typed
        : typed.filter(other::mayHold);
  }

  public boolean includes(Value other) {
    return join(other) == this;
  }

  /** The properties that its primitives name. */
  public Key[] keys() {
    Key[] known = keys;
    if (known == null) {
      known = types == 0 && constants.length == 1 ? new Key[] {Key.of(constants[0])} : allKeys();
      keys = known;
    }
    return known;
  }

  private Key[] allKeys() {
    boolean strings = (types & Types.STRING) == Types.STRING;
    boolean numerals = (types & (Types.NUMBER | Types.NUMERAL | Types.BIGINT)) != 0;
    List<Key> all = new ArrayList<>();
    if (strings || numerals) {
      all.add(strings ? Key.ANY_STRING : Key.ANY_NUMERAL);
    }
    Key wildcard = all.isEmpty() ? null : all.get(0);
    if ((types & Types.SYMBOL) != 0) {
      all.add(Key.ANY_SYMBOL);
    }
    List<Constant> rest =
        make(types & (Types.NULLISH | Types.BOOLEAN), constants, NO_ADDRESSES).enumerate();
    for (Constant constant : rest == null ? List.<Constant>of() : rest) {
      Key key = Key.of(constant);
      if (wildcard == null || !wildcard.covers(key)) {
        all.add(key);
      }
    }
    return all.toArray(new Key[0]);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = (types * 31 + Arrays.hashCode(constants)) * 31 + Arrays.hashCode(addresses);
    }
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Value value
            && types == value.types
            && Arrays.equals(addresses, value.addresses)
            && Arrays.equals(constants, value.constants));
  }

  @Override
  public String toString() {
    return "{" + types + " " + Arrays.toString(constants) + " " + Arrays.toString(addresses) + "}";
  }
}
