package org.purelog.machine.graph;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.DeclaredTypes;
import org.purelog.machine.Limits;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.ClientSort;
import org.purelog.machine.semantics.ClientTypes;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Trait;

/** Numbers the addresses of one run. */
public final class Addresses {
  private static final ClientSort[] SORTS = ClientSort.values();

  private final Builtins builtins;
  private final List<HeapObject> objects = new ArrayList<>();
  private final Map<String, HeapObject> builtinsById = new HashMap<>();

  private final Map<ClientSort, HeapObject> clients = new EnumMap<>(ClientSort.class);

  private final List<HeapObject> detached = new ArrayList<>();
  private final Map<Key, HeapObject> detachedByName = new HashMap<>();

  /** The address for all objects that unknown code has. */
  public final HeapObject foreign;

  public final ClientTypes types;

  /** Starts with the outside addresses, which therefore sort first in every value. */
  public Addresses(Builtins builtins, DeclaredTypes declared) {
    this.builtins = builtins;
    for (ClientSort sort : SORTS) {
      clients.put(sort, create(Address.CLIENT, null, false, null, Body.NONE));
    }
    while (detached.size() < Limits.TABLE) {
      detached.add(create(Address.CLIENT, null, false, null, Body.NONE));
    }
    types =
        new ClientTypes(
            declared, this::client, () -> create(Address.CLIENT, null, false, null, Body.NONE));
    foreign = create(Address.FOREIGN, null, false, null, Body.NONE);
  }

  /** The address for one sort of the objects that a library's client has. */
  public HeapObject client(ClientSort sort) {
    return Objects.requireNonNull(clients.get(sort));
  }

  /** The {@link ClientSort#DETACHED} address of a name. The late ones share that of the sort. */
  public HeapObject detached(Key name) {
    int used = detachedByName.size();
    return detachedByName.computeIfAbsent(
        name, added -> used < detached.size() ? detached.get(used) : client(ClientSort.DETACHED));
  }

  /** The sort of a client's address; null for any other. */
  public @Nullable ClientSort sort(Address address) {
    if (!address.isOutside() || address == foreign) {
      return null;
    }
    int id = types.untyped(address).id();
    return id < SORTS.length ? SORTS[id] : ClientSort.DETACHED;
  }

  /** Whether an address is the untyped one of a sort. Those are made first, in their order. */
  public static boolean is(Address address, ClientSort sort) {
    return address.id() == sort.ordinal();
  }

  /** All addresses, by id. */
  public List<HeapObject> all() {
    return objects;
  }

  public HeapObject create(
      String kind, @Nullable Code code, boolean singleton, @Nullable Context owner, int label) {
    return add(new HeapObject(objects.size(), kind, code, null, singleton, owner, label));
  }

  /** An address for the methods of a built-in prototype. */
  public HeapObject createMembers(@Nullable BuiltinObject prototype) {
    return add(
        new HeapObject(objects.size(), Address.MEMBERS, null, prototype, false, null, Body.NONE));
  }

  /** An empty group for objects that are like a given one. */
  public HeapObject createGroup(HeapObject like, AddressGroup.Extent extent) {
    return add(new HeapObject(objects.size(), like, extent));
  }

  private HeapObject add(HeapObject object) {
    objects.add(object);
    return object;
  }

  public HeapObject builtin(String id) {
    HeapObject object = builtinsById.get(id);
    if (object == null) {
      BuiltinObject model = builtins.object(id);
      object = builtinsById.get(model.id());
      if (object == null) {
        boolean one = !model.has(Trait.MANY);
        object =
            add(new HeapObject(objects.size(), model.kind(), null, model, one, null, Body.NONE));
        builtinsById.put(model.id(), object);
      }
      builtinsById.put(id, object);
    }
    return object;
  }
}
