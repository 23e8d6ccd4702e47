package org.yoctocfa.analysis.internal.domain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.machine.Primitives;

/** The keys of one analysis, and which of them a value stands for. */
public final class KeyInterner {
  private final Domain domain;
  private final Set<Object> literals;
  private final Map<String, Key> names = new HashMap<>();
  private final Map<String, Key> slots = new HashMap<>();
  private final Map<Address, Key> symbols = new HashMap<>();
  private final Map<Address, Key> entries = new HashMap<>();
  private final Key[] positions = new Key[Sequence.MAX_KNOWN];
  private int count = Key.RESERVED;

  public KeyInterner(Domain domain, Set<Object> literals) {
    this.domain = domain;
    this.literals = literals;
    names.put(Key.LENGTH.name(), Key.LENGTH);
  }

  /** A key that the program or the library spells out. */
  public Key named(String name) {
    return named(name, true);
  }

  private Key named(String name, boolean spelled) {
    Key key = names.get(name);
    if (key == null) {
      key = new Key(count++, Key.Sort.of(name), name, null, spelled || literals.contains(name));
      names.put(name, key);
    }
    return key;
  }

  public Key position(int index) {
    if (index >= positions.length) {
      return named(Integer.toString(index));
    }
    if (positions[index] == null) {
      positions[index] = named(Integer.toString(index));
    }
    return positions[index];
  }

  public Key slot(String name) {
    return slots.computeIfAbsent(name, unused -> new Key(count++, Key.Sort.SLOT, name, null, true));
  }

  /** The slot by which the unknown address lists an escaped object. */
  public Key escaped(Address object) {
    return slot(Key.ESCAPED + object.id());
  }

  public Key of(Address symbol) {
    return symbols.computeIfAbsent(
        symbol,
        unused -> {
          String name = symbol.isBuiltIn() ? symbol.description() : "symbol";
          return new Key(count++, Key.Sort.SYMBOL, "[" + name + "]", symbol, true);
        });
  }

  /** The slot in which a table notes that it has a key. Unlike other slots, it starts as absent. */
  public Key entry(Address key) {
    return entries.computeIfAbsent(
        key, unused -> new Key(count++, Key.Sort.SLOT, "entry", key, true));
  }

  /** The keys that the primitives of a value may be, with {@code ANY} ones for what is unknown. */
  public List<Key> of(Value value) {
    List<Key> keys = new ArrayList<>(2);
    List<Object> numbers = value.number == null ? List.of() : domain.constants(value.onlyNumbers());
    List<Object> strings =
        value.string == null ? List.of() : domain.constants(domain.latticeStrings(value));
    boolean anyIndex =
        numbers == null
            || value.mayBeNumeral()
            || value.mayBeBigInt()
            || (strings == null && domain.mayBeNumeric(value));
    if (anyIndex) {
      keys.add(Key.ANY_INDEX);
    }
    if (strings == null) {
      keys.add(Key.ANY_OTHER_STRING);
      if (domain.strings.mayBeWord(Objects.requireNonNull(value.string))) {
        keys.add(Key.ANY_NAME);
      }
    } else if (value.mayBeBigInt()) {
      // No number prints as a long run of digits.
      keys.add(Key.ANY_OTHER_STRING);
    }
    add(numbers, keys);
    add(strings, keys);
    if (value.flags != 0) {
      add(
          domain.constants(Value.ofFlags(value.flags & (Value.Flag.NULLISH | Value.Flag.BOOLEAN))),
          keys);
    }
    for (Address symbol : value.symbols.all()) {
      keys.add(of(symbol));
    }
    return keys;
  }

  private void add(@Nullable List<Object> primitives, List<Key> keys) {
    for (Object primitive : primitives == null ? List.of() : primitives) {
      keys.add(named(Primitives.toString(primitive), false));
    }
  }

  /** What a program gets when it lists this key. */
  public Value valueOf(Key key) {
    Address symbol = key.symbol();
    if (symbol != null) {
      return symbol.value();
    } else if (key.isExact()) {
      Value name = domain.literal(key.name());
      return key.sort() == Key.Sort.INDEX ? domain.asNumerals(name) : name;
    }
    return key.sort() == Key.Sort.INDEX ? Value.NUMERAL : domain.anyString();
  }
}
