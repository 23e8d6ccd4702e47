package org.yoctocfa.analysis.internal.semantics;

import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/**
 * The elements of typed arrays, which are not in the store. Each is any number or any BigInt, by
 * the array's slot {@code isBig}, or is out of bounds. An array claims every numeric key: none is
 * stored, or looked for in a prototype.
 */
final class TypedArrays {
  /** An element cannot be deleted, and a write that an heir makes may come to nothing. */
  private static final int FLAGS =
      Property.ENUMERABLE | Property.MISSING | Property.LOCKED | Property.READ_ONLY;

  private final InstructionStep step;

  TypedArrays(InstructionStep step) {
    this.step = step;
  }

  static boolean claims(Address object, Key key) {
    return object.kind() == ObjectKind.TYPED_ARRAY && isNumeric(key);
  }

  static boolean mayClaim(Address object, Key key) {
    return (object.kind() == ObjectKind.TYPED_ARRAY || object.isTop())
        && (isNumeric(key) || key == Key.ANY_OTHER_STRING);
  }

  private static boolean isNumeric(Key key) {
    return key.sort() == Key.Sort.INDEX || (key.isString() && key.name().equals("-0"));
  }

  Property element(Address array) {
    Value isBig = isBig(array);
    Value numbers = isBig.mayBe(false) ? step.tables.domain.anyNumber() : Value.BOTTOM;
    Value values = isBig.mayBe(true) ? step.join(numbers, Value.BIGINT) : numbers;
    return values.isBottom() ? Property.NONE : Property.of(values, FLAGS);
  }

  /** Whether a write to an element may be done without running or throwing anything. */
  boolean mayAccept(Address array, Value value) {
    Value isBig = isBig(array);
    return (isBig.mayBe(true) && value.mayBeBigInt())
        || (isBig.mayBe(false) && value.withoutAddresses().withoutBigInts().hasPrimitives());
  }

  /** Whether the library must convert what is written to an element. */
  boolean mayConvert(Address array, Value value) {
    Value isBig = isBig(array);
    return (isBig.mayBe(true) && !value.withoutBigInts().isBottom())
        || (isBig.mayBe(false) && (value.hasAddresses() || value.mayBeBigInt()));
  }

  private Value isBig(Address array) {
    return step.state.read(array, step.tables.keys.slot("isBig")).value();
  }
}
