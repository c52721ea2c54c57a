package org.purelog.js0;

import java.util.ArrayList;
import java.util.List;

/**
 * What a client passes to a function, over all its overloads.
 *
 * @param further the type of each argument after the parameters
 */
public record DeclaredSignature(
    DeclaredType receiver, List<DeclaredType> parameters, DeclaredType further) {
  public static final DeclaredSignature ANY =
      new DeclaredSignature(DeclaredType.ANY, List.of(), DeclaredType.ANY);

  /** The type of the argument at an index from 0. */
  public DeclaredType argument(int index) {
    return index < parameters.size() ? parameters.get(index) : further;
  }

  public boolean saysNothing() {
    return receiver.any() && further.any() && parameters.stream().allMatch(DeclaredType::any);
  }

  /** The signature that allows the calls of both. */
  public DeclaredSignature or(DeclaredSignature other) {
    List<DeclaredType> both = new ArrayList<>();
    for (int index = 0; index < Math.max(parameters.size(), other.parameters.size()); index++) {
      both.add(argument(index).or(other.argument(index)));
    }
    return new DeclaredSignature(
        receiver.or(other.receiver), List.copyOf(both), further.or(other.further));
  }
}
