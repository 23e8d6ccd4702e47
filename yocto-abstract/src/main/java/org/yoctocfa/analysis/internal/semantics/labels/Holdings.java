package org.yoctocfa.analysis.internal.semantics.labels;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Labels;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/**
 * The labels that objects hold. Those of a property are in its value. Those of what the store does
 * not keep are in two hidden slots of the object.
 */
final class Holdings {
  /** The labels of the object's property names. */
  final Key names;

  /** The labels of what only natives see: bytes, or the keys of a table. */
  final Key contents;

  private final Key buffer;
  private final Key description;
  private final State state;
  private final Domain domain;
  private final Value unknown;

  /** Every unknown value has these from the start, so one that lacks them has had them removed. */
  final Labels ofClient;

  /** Of each built-in, the keys that were written. To read all others would load the library. */
  private final Map<Address, Set<Key>> written = new HashMap<>();

  Holdings(AnalysisTables tables, State state, Labels ofClient) {
    this.ofClient = ofClient;
    this.state = state;
    this.domain = tables.domain();
    this.unknown = tables.addresses().unknown().onlyObjects();
    this.names = tables.keys().slot("labels of names");
    this.contents = tables.keys().slot("labels of contents");
    this.description = tables.keys().slot("description");
    this.buffer = tables.keys().slot("buffer");
  }

  void noteWrite(Address address, Key key) {
    if (address.isBuiltIn()) {
      written.computeIfAbsent(address, unused -> new HashSet<>()).add(key);
    }
  }

  void mark(Value objects, Key slot, Labels labels) {
    if (!labels.isEmpty()) {
      Property mark = Property.of(Value.TRUE.withLabels(labels.spread()));
      for (Address object : objects.objects().all()) {
        noteWrite(object, slot);
        state.write(object, slot, mark, false);
      }
    }
  }

  /** The labels that unknown code has got hold of. It may put them into all that it gives. */
  Labels ofUnknownCode() {
    return under(unknown, contents).union(ofClient);
  }

  void handOver(Labels labels) {
    mark(unknown, contents, labels.without(ofClient.bits()));
  }

  /** The labels of what the objects have under a key. */
  Labels under(Value objects, Key key) {
    Labels labels = Labels.NONE;
    for (Address object : objects.objects().all()) {
      labels = labels.union(state.read(object, key).value().labels());
    }
    return labels;
  }

  /** The labels of the descriptions of a value's symbols. */
  Labels ofDescriptions(Value value) {
    Labels labels = Labels.NONE;
    for (Address symbol : value.symbols().all()) {
      labels =
          symbol.isPermanent()
              ? labels
              : labels.union(state.read(symbol, description).value().labels());
    }
    return labels;
  }

  /** The objects, with the array buffer in place of each view, since views share their bytes. */
  Value blocks(Value objects) {
    Value blocks = Value.BOTTOM;
    for (Address object : objects.objects().all()) {
      if (mayBeView(object)) {
        blocks = domain.join(blocks, state.read(object, buffer).value());
      }
      blocks = domain.join(blocks, object.value());
    }
    return blocks;
  }

  /** Those of the objects whose elements are not in the store. */
  static Value views(Value objects) {
    return Value.ofObjects(objects.objects().filter(Holdings::mayBeView));
  }

  private static boolean mayBeView(Address object) {
    return object.kind() == ObjectKind.TYPED_ARRAY || object.isTop();
  }

  Labels ofContents(Value objects) {
    return objects.hasObjects() ? under(blocks(objects), contents) : Labels.NONE;
  }

  /** Of the elements of lists and views, and of their lengths. */
  Labels ofElements(Value objects) {
    Value lists = Value.ofObjects(objects.objects().filter(Address::mayBeArray));
    return ofContents(objects).union(under(lists, Key.ANY_INDEX)).union(under(lists, Key.LENGTH));
  }

  /** Of the names of the objects' properties, and if asked of those that they inherit. */
  Labels ofNames(Value objects, boolean inherited) {
    Value all = objects;
    for (Value seen = Value.BOTTOM; inherited && seen.objects() != all.objects(); ) {
      seen = all;
      for (Address object : seen.objects().all()) {
        all = domain.join(all, state.read(object, Key.PROTOTYPE).value());
      }
    }
    return under(all, names).union(all.labels().ofObjects());
  }

  /** Of a value and of all that it leads to, but for the variables of closures. */
  Labels deep(Value value) {
    Labels labels = value.labels();
    Set<Address> seen = new HashSet<>();
    Deque<Address> unvisited = new ArrayDeque<>();
    visit(value, seen, unvisited);
    while (!unvisited.isEmpty()) {
      Address object = unvisited.remove();
      for (Key key : keysOf(object)) {
        Value held = state.read(object, key).value();
        labels = labels.union(held.labels());
        // What the program adds to the built-ins is not held by all that inherits from them.
        visit(Value.ofObjects(held.objects().filter(next -> !isOfLibrary(next))), seen, unvisited);
      }
    }
    return labels;
  }

  private static void visit(Value value, Set<Address> seen, Deque<Address> unvisited) {
    for (Address next : value.objects().union(value.symbols()).all()) {
      if (seen.add(next)) {
        unvisited.add(next);
      }
    }
  }

  private static boolean isOfLibrary(Address object) {
    return object.isBuiltIn()
        || object.isUnknown()
        || (object.isSummary() && Addresses.holdsBuiltIns(object));
  }

  private List<Key> keysOf(Address object) {
    if (object.isUnknown()) {
      return List.of(contents);
    }
    List<Key> keys = new ArrayList<>(state.keys(object));
    if (object.isBuiltIn()) {
      keys.retainAll(written.getOrDefault(object, Set.of()));
    }
    Key.ANY.forEach(any -> keys.add(any.unlisted()));
    return keys;
  }
}
