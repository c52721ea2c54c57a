package org.purelog.machine.semantics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.DeclaredShape;
import org.purelog.js0.DeclaredSignature;
import org.purelog.js0.DeclaredType;
import org.purelog.js0.DeclaredTypes;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;
import org.purelog.source.Position;

/**
 * The addresses for what a client passes under a declared type. Each is an address of kind {@code
 * Client} with a {@link ClientSort}, and acts as the plain address of that sort does wherever its
 * shape says nothing. So a part of the machine that knows nothing of types stays sound.
 */
public final class ClientTypes {
  /** The sorts that have typed addresses. */
  static final List<ClientSort> SORTS =
      List.of(ClientSort.DATA, ClientSort.CONTAINER, ClientSort.RECORD, ClientSort.INSTANCE);

  private final DeclaredTypes declared;
  private final List<Address> plain = new ArrayList<>();
  private final List<Address> typed = new ArrayList<>();
  private final Map<Address, DeclaredSignature> exported = new LinkedHashMap<>();
  private final Map<DeclaredType, Value> values = new HashMap<>();

  /**
   * Makes the addresses.
   *
   * @param untyped gives the plain address of a sort
   * @param maker makes an address of kind {@code Client}, each with the next id
   */
  public ClientTypes(
      DeclaredTypes declared, Function<ClientSort, Address> untyped, Supplier<Address> maker) {
    this.declared = declared;
    for (ClientSort sort : SORTS) {
      plain.add(untyped.apply(sort));
    }
    for (int count = 0; count < declared.shapes().size() * SORTS.size(); count++) {
      typed.add(maker.get());
    }
  }

  /** Whether any function has a type. */
  public boolean exist() {
    return !declared.signatures().isEmpty() || !declared.exports().isEmpty();
  }

  /** The shape of a typed address; null for any other. */
  public @Nullable DeclaredShape shape(Address address) {
    int index = index(address);
    return index < 0 ? null : declared.shapes().get(index / SORTS.size());
  }

  /** The plain address of a typed one's sort. Any other address is its own. */
  public Address untyped(Address address) {
    int index = index(address);
    return index < 0 ? address : plain.get(index % SORTS.size());
  }

  /** The address of the same shape, if any, for an object that the program has made. */
  Address asInstance(Address outside) {
    DeclaredShape shape = shape(outside);
    return shape == null
        ? plain.get(SORTS.indexOf(ClientSort.INSTANCE))
        : address(shape, ClientSort.INSTANCE);
  }

  Address address(DeclaredShape shape, ClientSort sort) {
    return typed.get(shape.id() * SORTS.size() + SORTS.indexOf(sort));
  }

  /** What a client may pass as an argument of a type. */
  public Value passed(DeclaredType type) {
    Value value = type.any() ? plain.getFirst().withPrimitives() : values.get(type);
    if (value == null) {
      value = primitives(type);
      for (DeclaredShape shape : type.shapes()) {
        value = value.join(address(shape, ClientSort.DATA).value());
      }
      values.put(type, value);
    }
    return value;
  }

  /** The primitives of a type. One with the right members is of a record's type too. */
  static Value primitives(DeclaredType type) {
    int types = Types.NULLISH;
    for (String name : type.primitives()) {
      types |= Types.parse(name);
    }
    for (DeclaredShape shape : type.shapes()) {
      types |= isStructural(shape) ? Types.ALL : 0;
    }
    return Value.of(types);
  }

  static boolean isStructural(DeclaredShape shape) {
    return shape.kind() == DeclaredShape.Kind.RECORD || shape.kind() == DeclaredShape.Kind.ITERABLE;
  }

  /** How a client calls a function. */
  public DeclaredSignature signature(Address function) {
    Code code = function.code();
    DeclaredSignature own = code == null ? null : declared.signatures().get(code);
    return exported.getOrDefault(function, own == null ? DeclaredSignature.ANY : own);
  }

  /** The signatures of all functions, with those that declaration files have turned out to give. */
  public Map<Code, DeclaredSignature> signatures() {
    Map<Code, DeclaredSignature> all = new HashMap<>(declared.signatures());
    exported.forEach(
        (function, signature) -> all.put(Objects.requireNonNull(function.code()), signature));
    return all;
  }

  /** Whether an object is made by a literal that a client does not write. */
  public boolean isReadOnly(Position allocation) {
    return declared.readOnly().contains(allocation);
  }

  DeclaredTypes.@Nullable Export exports(String entry) {
    return declared.exports().get(entry);
  }

  /**
   * Notes that a function is exported with a signature, and tells whether that allows new calls.
   */
  public boolean addExport(Address function, DeclaredSignature signature) {
    DeclaredSignature known = exported.get(function);
    exported.put(function, known == null ? signature : known.or(signature));
    return known != null && !known.equals(exported.get(function));
  }

  private int index(Address address) {
    int index = typed.isEmpty() || !address.isOutside() ? -1 : address.id() - typed.getFirst().id();
    return index < typed.size() ? Math.max(index, -1) : -1;
  }
}
