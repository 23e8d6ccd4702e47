package org.yoctocfa.analysis.internal.domain;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.internal.Sandbox;
import org.yoctocfa.analysis.internal.testing.laws.DomainLaws;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.tree.Nullish;

class DomainLawsTest {
  private static Sandbox sandbox(String numbers, String strings) {
    return new Sandbox(Configuration.defaults().with("numbers", numbers).with("strings", strings));
  }

  @ParameterizedTest
  @CsvSource({"constant, set:2", "interval, prefix", "sign, constant", "type, type"})
  void values(String numbers, String strings) {
    new Values(sandbox(numbers, strings)).check();
  }

  @ParameterizedTest
  @CsvSource({"constant, set:2", "interval, prefix", "sign, constant"})
  void keys(String numbers, String strings) {
    new KeysOfValues(sandbox(numbers, strings)).check();
  }

  @Test
  void properties() {
    new Properties(sandbox("interval", "set:2")).check();
  }

  @Test
  void addressSets() {
    new AddressSets(sandbox("constant", "set:2")).check();
  }

  @Test
  void aJoinThatForgetsAnAddressBreaksALaw() {
    AddressSets forgetful =
        new AddressSets(sandbox("constant", "set:2")) {
          @Override
          protected AddressSet join(AddressSet old, AddressSet next, boolean widening) {
            return old.size() < 3 ? old.union(next) : old;
          }
        };
    assertThrows(AssertionError.class, forgetful::check);
  }

  private static class Values extends DomainLaws<Value, Object> {
    final Sandbox sandbox;
    private final List<Object> values;

    Values(Sandbox sandbox) {
      this.sandbox = sandbox;
      this.values =
          List.of(
              Nullish.UNDEFINED,
              Nullish.NULL,
              true,
              false,
              0.0,
              -0.0,
              1.0,
              -2.5,
              Double.NaN,
              "",
              "1",
              "a b",
              "name",
              BigInteger.TEN,
              sandbox.object(),
              sandbox.object(),
              sandbox.symbol());
    }

    @Override
    protected List<Object> values() {
      return values;
    }

    @Override
    protected Value bottom() {
      return Value.BOTTOM;
    }

    @Override
    protected Value top() {
      return join(super.top(), sandbox.domain.anyPrimitive(), false);
    }

    @Override
    protected Value of(Object value) {
      return sandbox.value(value);
    }

    @Override
    protected Value join(Value old, Value next, boolean widening) {
      return widening ? sandbox.domain.widen(old, next) : sandbox.domain.join(old, next);
    }

    @Override
    protected boolean contains(Value element, Object value) {
      return sandbox.contains(element, value);
    }

    @Override
    protected Object view(Value element) {
      return Views.of(element);
    }

    @Override
    protected List<IntFunction<Object>> chains() {
      return List.of(i -> i % 2 == 0 ? (Object) (double) i : "key" + i);
    }

    @Override
    protected List<Operation<Value, Object>> operations() {
      Narrowing narrowing = new Narrowing(sandbox.domain);
      List<Operation<Value, Object>> all = new ArrayList<>();
      for (boolean outcome : new boolean[] {true, false}) {
        all.add(
            new Operation<>(
                "narrowing to " + outcome,
                (a, b) -> narrowing.byTruth(a, outcome),
                (a, b) ->
                    (a instanceof Address || Primitives.toBoolean(a)) == outcome
                        ? List.of(a)
                        : List.of()));
      }
      for (BinaryOperator operator :
          List.of(
              BinaryOperator.ADD,
              BinaryOperator.SUBTRACT,
              BinaryOperator.LESS,
              BinaryOperator.STRICT_EQUAL,
              BinaryOperator.LOOSE_EQUAL)) {
        all.add(
            new Operation<>(
                operator.name(),
                (a, b) -> sandbox.tables.operators().binary(operator, a, b),
                (a, b) ->
                    isPlain(a) && isPlain(b)
                        ? List.of(Primitives.binary(operator, a, b))
                        : List.of()));
      }
      return all;
    }

    /** On the others an operator may throw, or call the library. */
    private static boolean isPlain(Object value) {
      return !(value instanceof Address || value instanceof BigInteger);
    }
  }

  /** A value as the name of a property: its keys must take in that of each of its primitives. */
  private static final class KeysOfValues extends Values {
    KeysOfValues(Sandbox sandbox) {
      super(sandbox);
    }

    @Override
    protected List<Object> values() {
      return super.values().stream()
          .filter(value -> !(value instanceof Address address && address.kind() != null))
          .toList();
    }

    @Override
    protected boolean contains(Value element, Object value) {
      Key key = keyOf(value);
      List<Key> keys = sandbox.keys.of(element);
      return keys.contains(key) || (key.isString() && keys.contains(key.any()));
    }

    private Key keyOf(Object value) {
      return value instanceof Address symbol
          ? sandbox.keys.of(symbol)
          : sandbox.keys.named(Primitives.toString(value));
    }

    @Override
    protected List<Operation<Value, Object>> operations() {
      return List.of();
    }
  }

  /** One thing that may be found under a key: attributes, with a value or an accessor. */
  private record Found(int flags, Object value, Object getter, Object setter) {}

  private static final class Properties extends DomainLaws<Property, Found> {
    private final Sandbox sandbox;
    private final List<Found> values;

    Properties(Sandbox sandbox) {
      this.sandbox = sandbox;
      Address function = sandbox.object();
      this.values =
          List.of(
              new Found(Property.MISSING, null, null, null),
              new Found(Property.DEFINITELY_INITIALIZED, null, null, null),
              new Found(Property.ENUMERABLE, 1.0, null, null),
              new Found(Property.ENUMERABLE, 2.0, null, null),
              new Found(Property.HIDDEN | Property.READ_ONLY, "a", null, null),
              new Found(Property.LOCKED, sandbox.object(), null, null),
              new Found(Property.ACCESSOR, null, function, Nullish.UNDEFINED),
              new Found(Property.ACCESSOR | Property.HIDDEN, null, sandbox.object(), function));
    }

    @Override
    protected List<Found> values() {
      return values;
    }

    @Override
    protected Property bottom() {
      return Property.NONE;
    }

    @Override
    protected Property top() {
      return join(super.top(), Property.of(sandbox.domain.anyPrimitive()), false);
    }

    @Override
    protected Property of(Found found) {
      return new Property(part(found.value), part(found.getter), part(found.setter), found.flags);
    }

    private Value part(Object value) {
      return value == null ? Value.BOTTOM : sandbox.value(value);
    }

    @Override
    protected Property join(Property old, Property next, boolean widening) {
      return old.merge(next, widening ? sandbox.domain.widening() : sandbox.domain.joining());
    }

    @Override
    protected boolean contains(Property element, Found found) {
      return (element.flags() & found.flags) == found.flags
          && (found.value == null || sandbox.contains(element.value(), found.value))
          && (found.getter == null || sandbox.contains(element.getters(), found.getter))
          && (found.setter == null || sandbox.contains(element.setters(), found.setter));
    }

    @Override
    protected Object view(Property element) {
      return Views.of(element);
    }

    @Override
    protected List<IntFunction<Found>> chains() {
      return List.of(i -> new Found(0, (double) i, null, null));
    }
  }

  private static class AddressSets extends DomainLaws<AddressSet, Address> {
    private final List<Address> values;

    AddressSets(Sandbox sandbox) {
      this.values = Stream.generate(sandbox::object).limit(12).toList();
    }

    @Override
    protected List<Address> values() {
      return values;
    }

    @Override
    protected AddressSet bottom() {
      return AddressSet.EMPTY;
    }

    @Override
    protected AddressSet of(Address address) {
      return address.value().objects();
    }

    @Override
    protected AddressSet join(AddressSet old, AddressSet next, boolean widening) {
      return old.union(next);
    }

    @Override
    protected boolean contains(AddressSet element, Address address) {
      return element.contains(address);
    }

    @Override
    protected Object view(AddressSet element) {
      return List.of(element.all());
    }

    @Override
    protected List<Operation<AddressSet, Address>> operations() {
      return List.of(
          new Operation<>(
              "overlap", AddressSet::overlap, (a, b) -> a == b ? List.of(a) : List.of()),
          new Operation<>(
              "filter",
              (a, b) -> a.filter(address -> address.id() % 2 == 0),
              (a, b) -> a.id() % 2 == 0 ? List.of(a) : List.of()));
    }
  }
}
