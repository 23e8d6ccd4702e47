package org.yoctocfa.concrete.internal.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.yoctocfa.concrete.internal.machine.JsArray;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.JsSymbol;
import org.yoctocfa.concrete.internal.machine.JsTypedArray;
import org.yoctocfa.concrete.internal.machine.KeyTable;
import org.yoctocfa.concrete.internal.machine.Primitives;

/** What there is to show of an object. */
public final class Contents {
  /** In a set, the key is the value. */
  public record Entry(Object key, Object value) {}

  private Contents() {}

  /** Its own enumerable keys, or all of them. Those of a typed array's elements are left out. */
  public static List<Object> keys(JsObject object, boolean hiddenToo) {
    List<Object> keys = new ArrayList<>();
    for (Object key : object instanceof JsTypedArray ? object.namedKeys() : object.ownKeys()) {
      if (hiddenToo || Objects.requireNonNull(object.ownProperty(key)).isEnumerable()) {
        keys.add(key);
      }
    }
    return keys;
  }

  public static List<JsSymbol> symbols(JsObject object) {
    List<JsSymbol> symbols = new ArrayList<>();
    for (Object key : object.namedKeys()) {
      if (key instanceof JsSymbol symbol) {
        symbols.add(symbol);
      }
    }
    return symbols;
  }

  /** The entries of a Map or a Set that come after a cursor. */
  public static List<Entry> entries(JsObject collection, double cursor) {
    KeyTable table = KeyTable.of(collection);
    JsArray keys = (JsArray) slot(collection, "keys");
    JsArray values = (JsArray) slot(collection, "values");
    List<Entry> entries = new ArrayList<>();
    for (double at = table.advance(cursor); Double.isFinite(at); at = table.advance(at)) {
      int position = table.position(at);
      entries.add(new Entry(keys.get(position), values.get(position)));
    }
    return entries;
  }

  /** A slot that objects of this kind have from their allocation on. */
  public static Object slot(JsObject object, String name) {
    return Objects.requireNonNull(object.slot(name), name);
  }

  /** The index that a key spells, or -1. */
  public static long index(Object key) {
    return key instanceof String name ? Primitives.arrayIndex(name) : -1;
  }
}
