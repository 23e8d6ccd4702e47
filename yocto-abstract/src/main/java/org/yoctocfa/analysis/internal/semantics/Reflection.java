package org.yoctocfa.analysis.internal.semantics;

import java.util.List;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Sequence;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Primitive;

/** The {@link Primitive} operations that the library is written over. */
final class Reflection {
  private final InstructionStep step;
  private final State state;
  private final AnalysisTables tables;
  private final Lookup lookup;
  private final Calls calls;
  private final Reads reads;
  private final Writes writes;
  private final Allocations allocations;

  Reflection(
      InstructionStep step,
      Lookup lookup,
      Calls calls,
      Reads reads,
      Writes writes,
      Allocations allocations) {
    this.step = step;
    this.state = step.state;
    this.tables = step.tables;
    this.lookup = lookup;
    this.calls = calls;
    this.reads = reads;
    this.writes = writes;
    this.allocations = allocations;
  }

  /** All but those about unknown code. */
  Value apply(Primitive primitive, List<Operand> operands) {
    List<Value> values = step.values(operands);
    Value given = values.isEmpty() ? Value.UNDEFINED : values.get(0);
    Value rest =
        withoutProxies(primitive, calls.unknowns.operate(primitive, operands, given), values);
    return rest != given && !rest.hasAddresses()
        ? Value.BOTTOM
        : apply(primitive, rest, operands, values);
  }

  /** Leaves the proxies among the first operand to the library, and gives the rest. */
  private Value withoutProxies(Primitive primitive, Value first, List<Value> values) {
    String path = primitive.proxyPath();
    // These two are reads, and find their proxies themselves.
    if (path == null || primitive == Primitive.OWN_VALUE || primitive == Primitive.STILL_HAS) {
      return first;
    }
    Value proxies = Lookup.proxies(primitive.followsPrototypes() ? lookup.chain(first) : first);
    if (!proxies.hasObjects()) {
      return first;
    }
    Value[] operands = values.toArray(new Value[0]);
    operands[0] = primitive.followsPrototypes() ? first : proxies;
    calls.slowPath(path, operands);
    return first.withObjects(first.objects().without(proxies.objects()));
  }

  private Value apply(
      Primitive primitive, Value first, List<Operand> operands, List<Value> values) {
    return switch (primitive) {
      case CREATE ->
          create(ObjectKind.valueOf(InstructionStep.text(operands.get(0))), values.get(1));
      case IS_KIND -> {
        ObjectKind kind = ObjectKind.valueOf(InstructionStep.text(operands.get(1)));
        yield Value.ofOutcomes(
            !tables.narrowing.byKind(first, kind, true).isBottom(),
            !tables.narrowing.byKind(first, kind, false).isBottom());
      }
      case IS_CONSTRUCTOR -> isConstructor(first);
      case TO_OBJECT -> allocations.toObject(first);
      case NEW_SYMBOL -> allocations.symbol(first);
      case NEW_ERROR -> tables.addresses.error(InstructionStep.text(operands.get(0))).value();
      case GET_PROTOTYPE -> slot(first, Key.PROTOTYPE);
      case SET_PROTOTYPE -> setSlot(first, Key.PROTOTYPE, values.get(1).objectsOrNull());
      case IS_EXTENSIBLE -> Value.ofOutcomes(true, !slot(first, Key.CLOSED).isBottom());
      case PREVENT_EXTENSIONS -> setSlot(first, Key.CLOSED, Value.TRUE);
      case OWN_NAMES -> list(names(first, false));
      case OWN_SYMBOLS -> list(symbols(first));
      case ENUMERABLE_NAMES -> list(names(first, true));
      case FOR_IN_NAMES -> list(names(lookup.chain(first), true));
      case STILL_HAS -> reads.has(first, operands.get(1), true);
      case NEW_PROXY -> allocations.proxy(first);
      case OWN_VALUE -> reads.ownValue(first, operands.get(1));
      case HAS_OWN,
          OWN_GETTER,
          OWN_SETTER,
          IS_ACCESSOR,
          IS_WRITABLE,
          IS_ENUMERABLE,
          IS_CONFIGURABLE ->
          describe(primitive, first, step.keys(operands.get(1)));
      case DEFINE_VALUE -> {
        int flags =
            attributes(values.get(4), values.get(5))
                | (values.get(3).mayBe(false) ? Property.READ_ONLY : 0);
        boolean done =
            writes.defineValue(
                first.onlyObjects(), step.keys(operands.get(1)), values.get(2), flags);
        yield done ? Value.UNDEFINED : Value.BOTTOM;
      }
      case DEFINE_ACCESSOR -> {
        int flags = attributes(values.get(4), values.get(5)) | Property.ACCESSOR;
        Property accessor = new Property(Value.BOTTOM, values.get(2), values.get(3), flags);
        writes.define(first.onlyObjects(), step.keys(operands.get(1)), accessor);
        yield Value.UNDEFINED;
      }
      case APPEND -> {
        writes.append(first.onlyObjects(), values.get(1));
        yield Value.UNDEFINED;
      }
      case IS_PACKED -> writes.packing.isPacked(first);
      case STILL_OWNS -> writes.packing.stillOwns(first);
      case HAS_ELEMENT -> writes.packing.hasElement(first);
      case SPLICE -> {
        writes.packing.splice(first, values.get(2), values.get(3));
        yield Value.UNDEFINED;
      }
      case GET_SLOT -> librarySlot(first, tables.keys.slot(InstructionStep.text(operands.get(1))));
      case SET_SLOT ->
          setSlot(first, tables.keys.slot(InstructionStep.text(operands.get(1))), values.get(2));
      case ADD_TO_SLOT ->
          addToSlot(first, tables.keys.slot(InstructionStep.text(operands.get(1))), values.get(2));
      case UNLESS_DONE -> unlessDone(first);
      case HAS_PRIVATE -> new PrivateSlots(step, operands).has(first);
      case GET_PRIVATE -> new PrivateSlots(step, operands).get(first);
      case SET_PRIVATE -> new PrivateSlots(step, operands).set(first, values.get(3));
      case GET_PARAMETER -> parameter(first, InstructionStep.text(operands.get(1)));
      case SET_PARAMETER ->
          setParameter(first, InstructionStep.text(operands.get(1)), values.get(2));
      case UNMODELLED, CALL_UNKNOWN, CHANGE_ESCAPED, CALL_ESCAPED ->
          throw new IllegalArgumentException("not an operation on objects");
    };
  }

  private Value create(ObjectKind kind, Value prototype) {
    return kind == ObjectKind.ARRAY
        ? allocations.array(Sequence.of(List.of()), prototype)
        : allocations.object(kind, prototype, List.of()).value();
  }

  private static Value isConstructor(Value value) {
    boolean yes = false;
    boolean no = value.hasPrimitives();
    for (Address object : value.objects().all()) {
      yes |= object.isCallable() && object.isConstructor();
      no |= !object.isCallable() || object.mayRefuseNew();
    }
    return Value.ofOutcomes(yes, no);
  }

  private static int attributes(Value enumerable, Value configurable) {
    return (enumerable.mayBe(true) ? Property.ENUMERABLE : 0)
        | (enumerable.mayBe(false) ? Property.HIDDEN : 0)
        | (configurable.mayBe(false) ? Property.LOCKED : 0);
  }

  private Value slot(Value holders, Key slot) {
    Value content = Value.BOTTOM;
    for (Address holder : holders.objects().union(holders.symbols()).all()) {
      content = step.join(content, state.read(holder, slot).value());
    }
    return content;
  }

  private Value librarySlot(Value holders, Key slot) {
    Value content = Value.BOTTOM;
    for (Address holder : holders.objects().union(holders.symbols()).all()) {
      Value own = state.read(holder, slot).value();
      content = step.join(content, own.isBottom() ? calls.unknowns.unwrittenSlot(holder) : own);
    }
    return content;
  }

  private Value setSlot(Value holders, Key slot, Value content) {
    Address[] all = holders.objects().union(holders.symbols()).all();
    for (Address holder : all) {
      state.write(holder, slot, Property.of(content), all.length == 1);
      if (slot == Key.PROTOTYPE) {
        calls.unknowns.noteWrite(holder, Property.of(content));
      }
    }
    return Value.UNDEFINED;
  }

  private Value addToSlot(Value holders, Key slot, Value content) {
    for (Address holder : holders.objects().all()) {
      state.write(holder, slot, Property.of(content), false);
    }
    return Value.UNDEFINED;
  }

  private Value unlessDone(Value results) {
    Value kept = Value.BOTTOM;
    for (Address result : results.objects().all()) {
      Property done = lookup.own(result, tables.keys.named("done"));
      boolean surely =
          done.value().equals(Value.TRUE) && !done.mayBe(Property.MISSING | Property.ACCESSOR);
      kept = step.join(kept, done.value().mayBe(true) ? Value.UNDEFINED : Value.BOTTOM);
      // A property that is about to be written says nothing yet.
      boolean pending = !done.mayExist() && !done.mayBe(Property.MISSING | Property.INTERCEPTED);
      kept = step.join(kept, surely || pending ? Value.BOTTOM : result.value());
    }
    return kept;
  }

  private Value parameter(Value arguments, String position) {
    Value value = slot(arguments, allocations.parameterSlot(position));
    for (Address object : arguments.objects().all()) {
      value = step.join(value, lookup.own(object, tables.keys.named(position)).value());
    }
    return value;
  }

  private Value setParameter(Value arguments, String position, Value value) {
    for (Address object : arguments.objects().all()) {
      state.write(object, allocations.parameterSlot(position), Property.of(value), false);
      state.write(object, tables.keys.named(position), Property.of(value), false);
    }
    return Value.UNDEFINED;
  }

  private Value describe(Primitive question, Value objects, List<Key> keys) {
    Value answers = Value.BOTTOM;
    for (Key key : keys) {
      for (Address object : objects.objects().all()) {
        Property own = lookup.own(object, key);
        answers = step.join(answers, answer(question, own));
      }
    }
    return answers;
  }

  private static Value answer(Primitive question, Property own) {
    boolean data = !own.value().isBottom();
    // A derived class asks for a definitely initialized field just before it defines it.
    boolean pending = own.mayBe(Property.DEFINITELY_INITIALIZED) && !own.mayExist();
    boolean missing = own.mayBe(Property.MISSING) || pending;
    return switch (question) {
      case HAS_OWN -> Value.ofOutcomes(own.mayExist(), missing);
      case IS_ACCESSOR -> Value.ofOutcomes(own.mayBe(Property.ACCESSOR), data || missing);
      case IS_WRITABLE ->
          Value.ofOutcomes(data, missing || own.mayBe(Property.READ_ONLY | Property.ACCESSOR));
      case IS_ENUMERABLE ->
          Value.ofOutcomes(own.mayBe(Property.ENUMERABLE), missing || own.mayBe(Property.HIDDEN));
      case IS_CONFIGURABLE ->
          Value.ofOutcomes(own.mayExist(), missing || own.mayBe(Property.LOCKED));
      case OWN_GETTER -> own.getters();
      default -> own.setters();
    };
  }

  private Value list(Value keys) {
    return allocations.array(Sequence.repeating(keys));
  }

  private Value names(Value objects, boolean enumerable) {
    Value names = Value.BOTTOM;
    for (Address object : objects.objects().all()) {
      for (Key any : Key.ANY) {
        if (!isListed(object, any, enumerable)) {
          continue;
        }
        if (isListed(object, any.unlisted(), enumerable)) {
          names = step.join(names, tables.keys.valueOf(any));
          continue;
        }
        for (Key key : state.keys(object)) {
          if (key.sort() == any.sort() && isListed(object, key, enumerable)) {
            names = step.join(names, tables.keys.valueOf(key));
          }
        }
      }
    }
    return names;
  }

  private Value symbols(Value objects) {
    Value symbols = Value.BOTTOM;
    for (Address object : objects.objects().all()) {
      for (Key key : state.keys(object)) {
        if (key.sort() == Key.Sort.SYMBOL && isListed(object, key, false)) {
          symbols = step.join(symbols, tables.keys.valueOf(key));
        }
      }
    }
    return symbols;
  }

  private boolean isListed(Address object, Key key, boolean enumerable) {
    Property own = lookup.own(object, key);
    return own.mayExist() && (!enumerable || own.mayBe(Property.ENUMERABLE));
  }
}
