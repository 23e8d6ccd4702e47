package org.yoctocfa.analysis.internal.solver.global;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Merge;
import org.yoctocfa.analysis.internal.domain.Property;

/** What one address holds, and who has read each part of it. */
final class AddressTable {
  private static final class Cell extends Readers {
    final Key key;
    Property property;
    boolean written;

    Cell(Key key, Property property) {
      this.key = key;
      this.property = property;
    }
  }

  /** Null for what is written through a summary, which starts empty. */
  private final @Nullable Address address;

  private final Merge merge;
  private final Worklist worklist;
  private final Map<Key, Cell> cells = new LinkedHashMap<>(4);

  /** By sort, what was written under unknown keys. Every cell of that sort has it. */
  private final Property[] unlisted = {Property.NONE, Property.NONE, Property.NONE};

  private final List<Key> written = new ArrayList<>(0);
  private final Readers keyReaders = new Readers();

  private final InitialStore before;

  /** How often it has changed. */
  int changes;

  AddressTable(@Nullable Address address, InitialStore before, Merge merge, Worklist worklist) {
    this.before = before;
    this.address = address;
    this.merge = merge;
    this.worklist = worklist;
  }

  Property read(Key key, @Nullable WorkItem reader) {
    Cell cell = cell(key);
    if (reader != null) {
      cell.add(reader);
    }
    return cell.property;
  }

  /** A copy, which may hold a key twice. */
  List<Key> keys(@Nullable WorkItem reader) {
    if (reader != null) {
      keyReaders.add(reader);
    }
    List<Key> keys = new ArrayList<>(address == null ? List.of() : before.keys(address));
    keys.addAll(written);
    return keys;
  }

  @Nullable Address address() {
    return address;
  }

  /** Passes on all that was written here. */
  void forEachWrite(BiConsumer<Key, Property> action) {
    for (Key any : Key.ANY) {
      if (unlisted(any) != Property.NONE) {
        action.accept(any, unlisted(any));
      }
    }
    for (Key key : written) {
      action.accept(key, cell(key).property);
    }
  }

  /** What was written under one of {@link Key#ANY}. */
  private Property unlisted(Key any) {
    return unlisted[any.id()];
  }

  private Cell cell(Key key) {
    Cell cell = cells.get(key);
    if (cell == null) {
      cell = new Cell(key, key.isAny() ? summary(key) : initial(key));
      cells.put(key, cell);
    }
    return cell;
  }

  private Property initial(Key key) {
    Property initial = address == null ? Property.NONE : before.read(address, key);
    return key.isString() ? initial.merge(unlisted(key.any()), merge) : initial;
  }

  private Property summary(Key any) {
    Property all = initial(any.unlisted());
    for (Key key : keys(null)) {
      if (key.sort() == any.sort()) {
        Cell cell = cells.get(key);
        all = all.merge(cell == null ? initial(key) : cell.property, merge);
      }
    }
    return all;
  }

  /** False if it adds nothing. */
  boolean write(Key key, Property property) {
    if (key.isAny()) {
      return writeAll(key, property);
    }
    Cell cell = cell(key);
    boolean first = !cell.written;
    if (first) {
      cell.written = true;
      changes++;
      written.add(key);
      keyReaders.wake(worklist);
    }
    boolean grown = grow(cell, property);
    Cell summary = grown && key.isString() ? cells.get(key.any()) : null;
    if (summary != null) {
      grow(summary, property);
    }
    return grown || first;
  }

  private boolean writeAll(Key any, Property property) {
    Property grown = unlisted(any).merge(property, merge);
    if (grown == unlisted(any)) {
      return false;
    }
    unlisted[any.id()] = grown;
    changes++;
    for (Cell cell : cells.values()) {
      if (cell.key.sort() == any.sort()) {
        grow(cell, grown);
      }
    }
    return true;
  }

  private boolean grow(Cell cell, Property property) {
    Property old = cell.property;
    cell.property = old.merge(property, merge);
    if (cell.property == old) {
      return false;
    }
    changes++;
    cell.wake(worklist);
    return true;
  }

  /** Runs again all who have read any of it. */
  void wakeAll() {
    changes++;
    keyReaders.wake(worklist);
    for (Cell cell : cells.values()) {
      cell.wake(worklist);
    }
  }
}
