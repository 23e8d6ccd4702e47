package org.yoctocfa.analysis.internal.semantics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** One rule at a time: given these operands and this store, the instruction has these outcomes. */
class TransferTest {
  private static final String OTHERS =
      " function one() {} function two() {} const k = class Klass {};";

  private OneStep step;

  private void given(String body) {
    step = new OneStep("function f(x, y, z) { " + body + " }" + OTHERS);
  }

  private Value of(Object... members) {
    return step.sandbox.value(members);
  }

  private Address holding(Property property, Object prototype) {
    Address object = step.object(prototype);
    step.give(object, step.sandbox.keys.named("key"), property);
    return object;
  }

  private Address empty() {
    return step.object(Nullish.NULL);
  }

  private Property accessor(Object getter, Object setter) {
    return new Property(Value.BOTTOM, of(getter), of(setter), Property.ACCESSOR);
  }

  private static void assertOutcomes(String expected, List<String> outcomes) {
    assertEquals(expected, String.join("; ", outcomes));
  }

  @Test
  void aReadFindsTheNearestPropertyInTheChain() {
    given("return x.key;");
    Address parent = holding(Property.of(of("inherited")), Nullish.NULL);
    assertOutcomes(
        "give \"own\"",
        step.apply(Instruction.Get.class, of(holding(Property.of(of("own")), parent))));
    assertOutcomes(
        "give \"inherited\"", step.apply(Instruction.Get.class, of(step.object(parent))));
    assertOutcomes("give undefined", step.apply(Instruction.Get.class, of(empty())));
  }

  @Test
  void aReadLooksPastAPropertyThatMayBeMissing() {
    given("return x.key;");
    Address parent = holding(Property.of(of("b")), Nullish.NULL);
    Address child = holding(Property.of(of("a"), Property.MISSING), parent);
    assertOutcomes("give \"a\" | \"b\"", step.apply(Instruction.Get.class, of(child)));
  }

  @Test
  void aReadCallsAnInheritedGetterOnTheReceiver() {
    given("return x.key;");
    Address parent = holding(accessor(step.function("one"), Nullish.UNDEFINED), Nullish.NULL);
    assertOutcomes("call object.one()", step.apply(Instruction.Get.class, of(step.object(parent))));
  }

  @Test
  void aReadFailsOnlyOnTheNullishPartOfItsObject() {
    given("return x.length;");
    assertOutcomes("throw TypeError", step.apply(Instruction.Get.class, Value.NULL));
    assertOutcomes(
        "throw TypeError; give 3", step.apply(Instruction.Get.class, of(Nullish.NULL, "abc")));
  }

  @Test
  void aWriteIsCertainOnlyForOneObjectAndOneKey() {
    given("x[y] = z;");
    assertOutcomes(
        "set key: 1; give undefined",
        step.apply(Instruction.Put.class, of(empty()), of("key"), of(1.0)));
    assertOutcomes(
        "add to key: 1; add to key: 1; give undefined",
        step.apply(Instruction.Put.class, of(empty(), empty()), of("key"), of(1.0)));
    assertOutcomes(
        "add to any index: 1; give undefined",
        step.apply(Instruction.Put.class, of(empty()), step.sandbox.domain.anyNumber(), of(1.0)));
  }

  @Test
  void aWriteCallsAnInheritedSetterAndStoresNothing() {
    given("x.key = y;");
    Address parent = holding(accessor(Nullish.UNDEFINED, step.function("two")), Nullish.NULL);
    assertOutcomes(
        "call object.two(1)", step.apply(Instruction.Put.class, of(step.object(parent)), of(1.0)));
  }

  @Test
  void aRefusedWriteThrowsOnlyInStrictCode() {
    given("'use strict'; x.key = y;");
    Property getterOnly = accessor(step.function("one"), Nullish.UNDEFINED);
    assertOutcomes(
        "throw TypeError",
        step.apply(Instruction.Put.class, of(holding(getterOnly, Nullish.NULL)), of(1.0)));
    given("x.key = y;");
    getterOnly = accessor(step.function("one"), Nullish.UNDEFINED);
    assertOutcomes(
        "give undefined",
        step.apply(Instruction.Put.class, of(holding(getterOnly, Nullish.NULL)), of(1.0)));
  }

  @Test
  void aDeletionMakesThePropertyAbsent() {
    given("return delete x.key;");
    assertOutcomes(
        "add to deleted: true; set key: nothing; give true",
        step.apply(Instruction.Delete.class, of(holding(Property.of(of(1.0)), Nullish.NULL))));
  }

  @Test
  void aCallEntersEachFunctionAndFailsOnTheRest() {
    given("return x(y);");
    assertOutcomes(
        "throw TypeError; call one(7); call two(7)",
        step.apply(
            Instruction.Call.class, of(step.function("one"), step.function("two"), 3.0), of(7.0)));
  }

  @Test
  void aClassCannotBeCalled() {
    given("return x();");
    assertOutcomes(
        "throw TypeError", step.apply(Instruction.Call.class, of(step.function("Klass"))));
  }

  @Test
  void newAllocatesAnInstanceAndPassesItToTheConstructor() {
    given("return new x(2);");
    Value constructor = of(step.function("one"));
    assertOutcomes(
        "allocate; set prototype: prototype at 1:42; call object.one(2)",
        step.apply(Instruction.Construct.class, constructor, constructor));
  }

  @Test
  void aBranchGoesOnlyTheWaysThatItsConditionAllows() {
    given("if (x) return x;");
    assertOutcomes("go true with (\"a\")", step.apply(Instruction.Branch.class, of("a")));
    assertOutcomes(
        "go true with (\"a\"); go false with (null)",
        step.apply(Instruction.Branch.class, of("a", Nullish.NULL)));
  }

  @Test
  void anOperatorFoldsPrimitivesAndLeavesObjectsToTheLibrary() {
    given("return x + y;");
    assertOutcomes("give \"a1\"", step.apply(Instruction.Binary.class, of("a"), of(1.0)));
    assertOutcomes(
        "call slowAdd(object at 1:1, 1)",
        step.apply(Instruction.Binary.class, of(empty()), of(1.0)));
  }

  @Test
  void aMissingParameterIsUndefined() {
    given("return x;");
    assertOutcomes("give undefined", step.apply(Instruction.Input.class));
  }

  @Test
  void anUndeclaredGlobalCannotBeRead() {
    given("return nowhere;");
    assertOutcomes("throw ReferenceError", step.apply(Instruction.LoadGlobal.class));
  }

  @Test
  void nothingIsReturnedOrThrownBeforeThereIsAValue() {
    given("if (y) throw x; return x;");
    assertOutcomes("", step.apply(Instruction.Return.class, Value.BOTTOM));
    assertOutcomes("", step.apply(Instruction.Throw.class, Value.BOTTOM));
    assertOutcomes("return 1", step.apply(Instruction.Return.class, of(1.0)));
    assertOutcomes("throw 1", step.apply(Instruction.Throw.class, of(1.0)));
  }
}
