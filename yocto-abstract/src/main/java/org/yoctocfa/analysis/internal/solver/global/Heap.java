package org.yoctocfa.analysis.internal.solver.global;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Merge;
import org.yoctocfa.analysis.internal.domain.Property;

/**
 * The one store. A summary is read as the join of its members, and each member is read with all
 * that was written through its summary.
 */
final class Heap {
  private final Domain domain;
  private final Summaries summaries;
  private final Worklist worklist;
  private final Merge widening;
  private final IdTable<AddressTable> tables = new IdTable<>();
  private final InitialStore before;
  private final Map<Address, AddressTable> writtenThrough = new LinkedHashMap<>();

  Heap(Domain domain, InitialStore before, Summaries summaries, Merge widening, Worklist worklist) {
    this.widening = widening;
    this.domain = domain;
    this.before = before;
    this.summaries = summaries;
    this.worklist = worklist;
  }

  private AddressTable table(Address address) {

    AddressTable table = tables.get(address.id());
    if (table == null) {
      table = new AddressTable(address, before, widening, worklist);
      tables.put(address.id(), table);
    }
    return table;
  }

  private AddressTable writtenThrough(Address summary) {
    AddressTable table = writtenThrough.get(summary);
    if (table == null) {
      table = new AddressTable(null, before, widening, worklist);
      writtenThrough.put(summary, table);
    }
    return table;
  }

  Property read(Address address, Key key, WorkItem reader) {
    Property all = table(address).read(key, reader);
    for (Address summary = summaries.of(address);
        summary != null;
        summary = summaries.of(summary)) {
      all = all.merge(writtenThrough(summary).read(key, reader), domain.joining());
    }
    return all;
  }

  Collection<Key> keys(Address address, WorkItem reader) {
    List<Key> keys = table(address).keys(reader);
    for (Address summary = summaries.of(address);
        summary != null;
        summary = summaries.of(summary)) {
      keys.addAll(writtenThrough(summary).keys(reader));
    }
    return keys;
  }

  /** How often what is read from an address has changed. */
  long changes(Address address) {
    long changes = table(address).changes;
    for (Address summary = summaries.of(address);
        summary != null;
        summary = summaries.of(summary)) {
      changes += writtenThrough(summary).changes + 1;
    }
    return changes;
  }

  void write(Address address, Key key, Property property) {
    boolean grown = table(address).write(key, property);
    if (address.isSummary()) {
      writtenThrough(address).write(key, property);
    }
    Address summary = summaries.of(address);
    if (grown && summary != null) {
      share(summary, key, property);
    }
  }

  /** Shows in a summary, and in any around it, what one of its members holds. */
  private void share(Address summary, Key key, Property property) {
    Address outer = summaries.of(summary);
    if (table(summary).write(key, property) && outer != null) {
      share(outer, key, property);
    }
  }

  /** Passes on all that was written, with what went through a summary object for each member. */
  void forEachWrite(GlobalEngine.Writer writer) {
    for (AddressTable table : tables.values()) {
      Address address = Objects.requireNonNull(table.address());
      if (!address.isSummary()) {
        table.forEachWrite((key, property) -> writer.write(address, key, property));
      }
    }
    writtenThrough.forEach(
        (summary, table) -> {
          for (Address member : summaries.members(summary, null)) {
            table.forEachWrite((key, property) -> writer.write(member, key, property));
          }
        });
  }

  /** Gives the summaries what their new members hold. Not to be done in the middle of a step. */
  void settle() {
    for (Address member = summaries.nextNewMember();
        member != null;
        member = summaries.nextNewMember()) {
      AddressTable own = table(member);
      Address summary = Objects.requireNonNull(summaries.of(member));
      for (Key any : Key.ANY) {
        share(summary, any, own.read(any.unlisted(), null));
      }
      for (Key key : own.keys(null)) {
        share(summary, key, own.read(key, null));
      }
      own.wakeAll();
      if (member.isSummary()) {
        writtenThrough(member).wakeAll();
      }
    }
  }
}
