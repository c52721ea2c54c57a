package org.purelog.machine.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;

/**
 * What the heap keeps for an address that stands for its members in a saturated value.
 *
 * <p>The group's own cells hold all that its members' do, so a load from it is a single read. A
 * store to it is not copied to each member. It is kept apart, and a load from a member adds it.
 * Groups nest: an address is a direct member of at most one, which has a wider extent.
 */
public final class AddressGroup {
  /** What the members of a group have in common, from the narrowest to the widest. */
  public enum Extent {
    /** One instruction makes them. */
    SITE,
    /** They have one prototype, the keys of one literal, or the code of one function. */
    CLASS,
    /** They are of one kind, such as arrays, from anywhere in the program. */
    PROGRAM
  }

  public final Extent extent;

  /** The addresses that have joined it. One may since have joined a narrower group within it. */
  public final List<HeapObject> members = new ArrayList<>();

  /** What has been stored through the group's address. This object is in no value. */
  @Nullable HeapObject stores;

  /** The keys that every member has. */
  final List<Key> commonKeys = new ArrayList<>();

  AddressGroup(Extent extent) {
    this.extent = extent;
  }

  /** Visits all that has been stored through the group's address. */
  public void forEachStored(BiConsumer<Key, Property> visitor) {
    if (stores != null) {
      stores.forEachWritten(visitor);
    }
  }
}
