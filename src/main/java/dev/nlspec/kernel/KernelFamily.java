package dev.nlspec.kernel;

import java.util.Collections;
import java.util.SortedMap;
import java.util.SortedSet;

/**
 * One family of a kernel.
 *
 * @param maxAttribute nonzero if the family has a policy of its own, for operations without one
 * @param policies by index, each with its entries by attribute id
 */
public record KernelFamily(
    String name,
    int version,
    int headerSize,
    int maxAttribute,
    SortedSet<String> groups,
    SortedMap<Integer, KernelOperation> operations,
    SortedMap<Integer, SortedMap<Integer, Accepted>> policies) {

  /** Returns a policy's entries. A policy that refuses everything has none. */
  public SortedMap<Integer, Accepted> policy(int index) {
    return policies.getOrDefault(index, Collections.emptySortedMap());
  }
}
