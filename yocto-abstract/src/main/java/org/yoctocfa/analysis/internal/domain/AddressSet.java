package org.yoctocfa.analysis.internal.domain;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An immutable set of addresses, as an array sorted by id: sets are small, or they get merged. */
public final class AddressSet {
  public static final AddressSet EMPTY = new AddressSet(new Address[0], false);

  private final Address[] addresses;
  private final boolean summarized;

  private AddressSet(Address[] addresses, boolean summarized) {
    this.addresses = addresses;
    this.summarized = summarized;
  }

  static AddressSet of(Address address, boolean isSummary) {
    return new AddressSet(new Address[] {address}, isSummary);
  }

  /** The set's own array, for loops: never write to it. */
  public Address[] all() {
    return addresses;
  }

  public int size() {
    return addresses.length;
  }

  public boolean isEmpty() {
    return addresses.length == 0;
  }

  /** Whether one of them is a summary, which may hold addresses that the set does not list. */
  public boolean hasSummary() {
    return summarized;
  }

  public boolean isTop() {
    for (int i = 0; summarized && i < addresses.length; i++) {
      if (addresses[i].isTop()) {
        return true;
      }
    }
    return false;
  }

  public boolean contains(Address address) {
    int low = 0;
    int high = addresses.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (addresses[middle].id() < address.id()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < addresses.length && addresses[low] == address;
  }

  /** This very set if the other adds nothing. */
  public AddressSet union(AddressSet other) {
    if (this == other || other.isEmpty()) {
      return this;
    }
    int added = isEmpty() ? other.size() : countMissing(other.addresses);
    if (added == 0) {
      return this;
    } else if (size() + added == other.size()) {
      return other;
    }
    Address[] merged = new Address[size() + added];
    int i = 0;
    int count = 0;
    for (Address address : other.addresses) {
      while (i < addresses.length && addresses[i].id() < address.id()) {
        merged[count++] = addresses[i++];
      }
      if (i == addresses.length || addresses[i] != address) {
        merged[count++] = address;
      }
    }
    System.arraycopy(addresses, i, merged, count, addresses.length - i);
    return new AddressSet(merged, summarized || other.summarized);
  }

  private int countMissing(Address[] others) {
    int missing = 0;
    int i = 0;
    for (Address address : others) {
      while (i < addresses.length && addresses[i] != address && addresses[i].id() < address.id()) {
        i++;
      }
      if (i < addresses.length && addresses[i] == address) {
        i++;
      } else {
        missing++;
      }
    }
    return missing;
  }

  /** This very set if all pass. */
  public AddressSet filter(Predicate<Address> test) {
    Address[] kept = null;
    int count = 0;
    boolean keptSummary = false;
    for (Address address : addresses) {
      if (test.test(address)) {
        if (kept != null) {
          kept[count] = address;
        }
        count++;
        keptSummary |= address.isSummary();
      } else if (kept == null) {
        kept = addresses.clone();
      }
    }
    return kept == null
        ? this
        : count == 0 ? EMPTY : new AddressSet(Arrays.copyOf(kept, count), keptSummary);
  }

  /** The part of this set that may stand for an object which the other also stands for. */
  public AddressSet overlap(AddressSet other) {
    if (isTop() || other.isTop()) {
      return other.isEmpty() ? EMPTY : this;
    } else if (!summarized && !other.summarized) {
      return this == other ? this : filter(other::contains);
    }
    return filter(
        address -> {
          for (Address candidate : other.addresses) {
            if (address == candidate
                || ((address.isSummary() || candidate.isSummary())
                    && address.kind() == candidate.kind())) {
              return true;
            }
          }
          return false;
        });
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AddressSet set && Arrays.equals(addresses, set.addresses);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(addresses);
  }

  public AddressSet without(AddressSet other) {
    return isEmpty() || other.isEmpty() ? this : filter(address -> !other.contains(address));
  }
}
