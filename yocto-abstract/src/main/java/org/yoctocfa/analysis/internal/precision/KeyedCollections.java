package org.yoctocfa.analysis.internal.precision;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Rules;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.syntax.internal.core.Instruction;

/**
 * Keeps the keys of a {@code Map} or {@code Set} apart. The library stores each value at the
 * position that a native table gives its key. Here that position is a symbol that stands for the
 * key, so the entries are kept apart as an object's properties are. The table has a slot for each
 * key, with the serial number of its insertion.
 */
public final class KeyedCollections extends NativeModel {
  /** A key that may be more things than this counts as any. */
  private static final int MAX_KEYS = 32;

  private final Domain domain;
  private final Address anyKey;

  /** The slot with the last serial number. No key is an empty list. */
  private final Key counter;

  public KeyedCollections(Rules inner, State state, AnalysisTables tables) {
    super(inner, state, tables);
    this.domain = tables.domain();
    this.anyKey = Objects.requireNonNull(tables.addresses().unknownSymbol().symbol());
    this.counter = tables.keys().entry(tables.addresses().symbolFor(List.of()));
  }

  @Override
  protected @Nullable Value apply(Instruction.Native call) {
    return switch (call.name()) {
      case "tableHas" -> has(operand(call, 0), keys(operand(call, 1)));
      case "tableFind" -> find(operand(call, 0), keys(operand(call, 1)));
      case "tableInsert" -> insert(operand(call, 0), keys(operand(call, 1)));
      case "tableRemove" -> remove(operand(call, 0), keys(operand(call, 1)));
      case "tableClear" -> clear(operand(call, 0));
      case "tableSize" -> size(operand(call, 0));
      case "tableAdvance" -> advance(operand(call, 0), operand(call, 1));
      case "tablePosition" -> position(operand(call, 0), operand(call, 1));
      default -> null;
    };
  }

  private List<Address> keys(Value key) {
    List<Object> constants = domain.constants(key.withoutAddresses());
    List<Address> keys = new ArrayList<>(List.of(key.objects().union(key.symbols()).all()));
    if (constants == null
        || key.isVague()
        || keys.contains(anyKey)
        || keys.size() + constants.size() > MAX_KEYS) {
      return List.of(anyKey);
    }
    for (Object constant : constants) {
      keys.add(tables.addresses().symbolFor(constant.equals(-0.0) ? (Object) 0.0 : constant));
    }
    return keys;
  }

  private Value has(Value holders, List<Address> keys) {
    boolean present = false;
    boolean absent = false;
    for (Address table : holders.objects().all()) {
      boolean escaped = mayHaveEscaped(table);
      present |= escaped || state.read(table, tables.keys().entry(anyKey)).mayExist();
      for (Address key : keys) {
        Property entry = state.read(table, tables.keys().entry(key));
        present |= key == anyKey ? state.read(table, counter).mayExist() : entry.mayExist();
        absent |= escaped || entry.mayBe(Property.MISSING) || !key.isSingleton();
      }
    }
    return Value.ofOutcomes(present, absent);
  }

  private Value find(Value holders, List<Address> keys) {
    Value has = has(holders, keys);
    return domain.join(
        has.mayBe(true) ? positions(keys) : Value.BOTTOM,
        has.mayBe(false) ? Value.UNDEFINED : Value.BOTTOM);
  }

  private Value positions(List<Address> keys) {
    Value positions = Value.BOTTOM;
    for (Address key : keys) {
      positions = domain.join(positions, key.asSymbol());
    }
    return positions;
  }

  private Value insert(Value holders, List<Address> keys) {
    Value has = has(holders, keys);
    boolean certain = isCertain(holders, keys) && !has.mayBe(true);
    for (Address table : has.mayBe(false) ? holders.objects().all() : new Address[0]) {
      Property last = state.read(table, counter);
      Object known = last.mayExist() ? serial(last) : (Object) 0.0;
      Property serial =
          Property.of(
              certain && state.isExact(table) && known instanceof Double number
                  ? domain.literal(number + 1)
                  : domain.anyNumber());
      state.write(table, counter, serial, certain);
      for (Address key : keys) {
        state.write(table, tables.keys().entry(key), serial, isCertain(holders, keys));
      }
    }
    return positions(keys);
  }

  private static boolean isCertain(Value holders, List<Address> keys) {
    return holders.objects().size() == 1 && keys.size() == 1 && keys.get(0).isSingleton();
  }

  private Value remove(Value holders, List<Address> keys) {
    Value had = has(holders, keys);
    for (Address table : holders.objects().all()) {
      for (Address key : keys.contains(anyKey) ? entries(table) : keys) {
        state.write(table, tables.keys().entry(key), Property.ABSENT, isCertain(holders, keys));
      }
    }
    return had;
  }

  private Value clear(Value holders) {
    for (Address table : holders.objects().all()) {
      for (Address key : entries(table)) {
        state.write(
            table, tables.keys().entry(key), Property.ABSENT, holders.objects().size() == 1);
      }
    }
    return Value.UNDEFINED;
  }

  /** The keys that a table has ever had. */
  private List<Address> entries(Address table) {
    List<Address> keys = new ArrayList<>();
    for (Key key : state.keys(table)) {
      if (key.sort() == Key.Sort.SLOT && key.symbol() != null && key != counter) {
        keys.add(key.symbol());
      }
    }
    return keys;
  }

  private @Nullable Double serial(Property entry) {
    return !entry.mayBe(Property.MISSING) && constant(entry.value()) instanceof Double number
        ? number
        : null;
  }

  /** The keys by their serial numbers, if they are known exactly. */
  private @Nullable NavigableMap<Double, Address> inOrder(Value holders) {
    Address table = exact(holders);
    if (table == null || mayHaveEscaped(table)) {
      return null;
    }
    NavigableMap<Double, Address> keys = new TreeMap<>();
    for (Address key : entries(table)) {
      Property entry = state.read(table, tables.keys().entry(key));
      Double serial = serial(entry);
      if (serial != null && key.isSingleton()) {
        keys.put(serial, key);
      } else if (entry.mayExist()) {
        return null;
      }
    }
    return keys;
  }

  private Value size(Value holders) {
    NavigableMap<Double, Address> keys = inOrder(holders);
    return keys == null ? domain.anyLength() : domain.literal((double) keys.size());
  }

  private Value advance(Value holders, Value cursor) {
    NavigableMap<Double, Address> keys = inOrder(holders);
    if (keys != null && constant(cursor) instanceof Double serial) {
      return domain.literal(
          Objects.requireNonNullElse(keys.higherKey(serial), Double.POSITIVE_INFINITY));
    }
    return has(holders, List.of(anyKey)).mayBe(true)
        ? domain.anyNumber()
        : domain.literal(Double.POSITIVE_INFINITY);
  }

  private Value position(Value holders, Value cursor) {
    NavigableMap<Double, Address> keys = inOrder(holders);
    Address key =
        keys != null && constant(cursor) instanceof Double serial ? keys.get(serial) : null;
    return Objects.requireNonNullElse(key, anyKey).asSymbol();
  }
}
