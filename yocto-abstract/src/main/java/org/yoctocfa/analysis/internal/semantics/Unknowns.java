package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Sequence;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Primitive;

/**
 * The meaning of unknown code (Kristensen and Møller, "Reasonably-most-general clients for
 * JavaScript library analysis").
 *
 * <p>What it is handed <em>escapes</em>, with all that can be reached from there. In each of its
 * turns it may change any escaped object in any way, and call or construct any escaped function.
 * The library's {@code unknownCode} is one turn, and registers another as a job. An unknown value
 * is any primitive, any escaped object or one of its own, so each operation on one is a turn too.
 * It leaves the built-ins alone.
 *
 * <p>One address stands for all of those objects, and no value ever holds the set of what has
 * escaped. The store has that set, as one slot of the unknown address for each member, so that an
 * engine with several stores knows <em>when</em> an object has escaped.
 */
final class Unknowns {
  /** The slot that marks an object which unknown code may have changed. */
  private static final String CHANGED = "changed by unknown code";

  /** The library's own tables of modules, jobs and channels, to which no built-in leads. */
  private static final Set<String> OUT_OF_REACH =
      Set.of("requireCache", "moduleStates", "eventLoop", "channelsByName");

  private final InstructionStep step;
  private final State state;
  private final Addresses addresses;
  private final Lookup lookup;
  private final Calls calls;
  private final Value anything;
  private final Address unknown;

  Unknowns(InstructionStep step, Lookup lookup, Calls calls) {
    this.step = step;
    this.state = step.state;
    this.addresses = step.tables.addresses;
    this.lookup = lookup;
    this.calls = calls;
    this.anything = addresses.unknown();
    this.unknown = anything.objects().all()[0];
  }

  /** {@code UNMODELLED}: reports the name, and hands over the other operands. */
  void use(List<Operand> operands) {
    List<Object> names =
        operands.get(0) instanceof Operand.Constant constant
            ? List.of(constant.value())
            : step.tables.domain.constants(step.value(operands.get(0)));
    for (Object name : names == null ? List.of("a built-in") : names) {
      state.activation().use(new Activation.Unmodelled(state.index(), name.toString()));
    }
    run(step.values(operands.subList(1, operands.size())), Resume.RESULT);
  }

  /** Gives unknown code some values, and a turn. */
  void run(List<Value> handed, Resume resume) {
    calls.call(
        unknown.value(),
        new Arguments(Value.UNDEFINED, Value.UNDEFINED, Sequence.of(handed)),
        resume);
  }

  void escape(Value value) {
    for (Address object : value.objects().all()) {
      if (object != unknown) {
        step.tables.facts.escaped().add(object);
        state.write(unknown, step.tables.keys.escaped(object), Property.of(object.value()), false);
      }
    }
  }

  /** Unknown code has the built-ins from the start, and so whatever the program stores in them. */
  void noteWrite(Address object, Property written) {
    if ((isBuiltIn(object) || object.isTop())
        && object != addresses.global()
        && !(object.isBuiltIn() && OUT_OF_REACH.contains(object.description()))
        && (written.value().hasObjects()
            || !written.value().labels().isEmpty()
            || written.mayBe(Property.ACCESSOR))) {
      escape(object.value());
    }
  }

  private Set<Address> escaped() {
    Set<Address> escaped = new LinkedHashSet<>();
    for (Key key : state.keys(unknown)) {
      if (key.isEscapedMember()) {
        escaped.add(addresses.withId(key.escapedId()));
      }
    }
    return escaped;
  }

  /** {@code CHANGE_ESCAPED}. */
  Value changeEscaped(Value more) {
    escape(more);
    // This also tells an engine that unknown code has had a turn.
    changeSlot(unknown, Key.CLOSED);
    // The slots that the program or the library has written through an unknown value.
    List<Key> slots = new ArrayList<>(state.keys(unknown));
    slots.removeIf(key -> key.sort() != Key.Sort.SLOT || key.isEscapedMember());
    Set<Address> seen = new HashSet<>(escaped());
    Deque<Address> unvisited = new ArrayDeque<>(escaped());
    while (!unvisited.isEmpty()) {
      Address object = unvisited.remove();
      if (!state.isNews(object, slots.size())) {
        continue;
      }
      List<Key> keys = List.copyOf(state.keys(object));
      for (Address next : references(object, keys)) {
        if (seen.add(next)) {
          escape(next.value());
          unvisited.add(next);
        }
      }
      if (object == addresses.global()) {
        changeGlobals(keys);
      } else if (!isBuiltIn(object)) {
        change(object, keys, slots);
      }
    }
    return anything;
  }

  /**
   * The objects that one object leads to. From a built-in only its prototype counts, and what the
   * program has put there. Keys are read one by one, since a join of all might merge objects.
   */
  private List<Address> references(Address object, List<Key> listed) {
    List<Key> keys = new ArrayList<>(listed);
    Key.ANY.forEach(any -> keys.add(any.unlisted()));
    List<Address> references = new ArrayList<>();
    for (Key key : keys) {
      Property found = state.read(object, key);
      for (Value part : List.of(found.value(), found.getters(), found.setters())) {
        for (Address next : part.objects().all()) {
          if (next != unknown && (key == Key.PROTOTYPE || !isBuiltIn(object) || !isBuiltIn(next))) {
            references.add(next);
          }
        }
      }
    }
    return references;
  }

  private static boolean isBuiltIn(Address object) {
    return object.isBuiltIn() || (object.isSummary() && Addresses.holdsBuiltIns(object));
  }

  /** Hidden slots change too: unknown code may apply any built-in method to the object. */
  private void change(Address object, List<Key> keys, List<Key> slots) {
    for (Key key : keys) {
      changeSlot(object, key);
    }
    for (Key slot : slots) {
      changeSlot(object, slot);
    }
    changeSlot(object, step.tables.keys.slot(CHANGED));
    if (object.isProxy()) {
      return;
    }
    Property any = addresses.unknownProperty().merge(Property.ABSENT, step.tables.domain.joining());
    for (Key key : Key.ANY) {
      state.write(object, key, any, false);
    }
    state.write(object, addresses.unknownSymbol(), any, false);
    changeSlot(object, Key.PROTOTYPE);
    changeSlot(object, Key.CLOSED);
    new Packing(step, lookup).forget(object);
  }

  /** What a slot holds that no known code has written: a method that unknown code ran may have. */
  Value unwrittenSlot(Address object) {
    return state.read(object, step.tables.keys.slot(CHANGED)).value();
  }

  private void changeSlot(Address object, Key key) {
    if (key.sort() == Key.Sort.SLOT) {
      state.write(object, key, unknown.initial(key), false);
    }
  }

  /** The program's own global variables are no built-ins. */
  private void changeGlobals(List<Key> keys) {
    Address global = addresses.global();
    for (Key key : keys) {
      if (key.isString() && !global.initial(key).mayExist()) {
        int deleted = global.initial(key).flags() & Property.MISSING;
        state.write(global, key, Property.of(anything, deleted), false);
      }
    }
  }

  /**
   * {@code CALL_ESCAPED}. What a constructor initializes is an object of the unknown code's own.
   */
  void callEscaped() {
    Sequence values = Sequence.repeating(anything);
    for (Address function : escaped()) {
      if (!function.isCallable() || isBuiltIn(function)) {
        continue;
      }
      boolean needsNew = function.code().kind().needsNew();
      Value newTarget =
          step.join(
              needsNew ? Value.BOTTOM : Value.UNDEFINED,
              function.isConstructor() ? unknown.value() : Value.BOTTOM);
      Arguments arguments = new Arguments(needsNew ? unknown.value() : anything, newTarget, values);
      calls.enter(
          new Invocation(function, arguments, function.value(), Invocation.Purpose.DELEGATION),
          Resume.ESCAPES);
    }
  }

  /**
   * Takes the part of a primitive operation whose object is unknown, and gives the rest of that
   * operand. The object may be an escaped one, which a write changes, or a proxy, whose traps run.
   */
  Value operate(Primitive primitive, List<Operand> operands, Value first) {
    if (primitive == Primitive.FOR_IN_NAMES
        ? !lookup.chain(first).mayBeUnknown()
        : !first.mayBeUnknown()) {
      return first;
    }
    switch (primitive) {
      case OWN_VALUE, STILL_HAS -> {
        return first;
      }
      case SET_SLOT, ADD_TO_SLOT, SET_PRIVATE -> {
        changeSlot(unknown, step.tables.keys.slot(InstructionStep.text(operands.get(1))));
        run(step.values(operands.subList(2, operands.size())), Resume.ANSWERED);
      }
      case APPEND, SPLICE, SET_PROTOTYPE, DEFINE_VALUE, DEFINE_ACCESSOR ->
          run(step.values(operands.subList(1, operands.size())), Resume.ANSWERED);
      default -> {
        if (primitive.proxyPath() == null) {
          return first;
        }
        run(List.of(), Resume.ANSWERED);
      }
    }
    return first.withObjects(first.objects().filter(object -> object != unknown));
  }

  /** What the instruction in hand may give, once unknown code has done it. */
  Value answer() {
    if (!(step.body().at(state.index()) instanceof Instruction.Operate operate)) {
      return Value.BOOLEAN;
    }
    return switch (operate.primitive()) {
      case GET_PROTOTYPE -> anything.objectsOrNull();
      case OWN_NAMES, ENUMERABLE_NAMES, FOR_IN_NAMES -> list(anything.onlyStrings());
      case OWN_SYMBOLS -> list(anything.onlySymbols());
      case SET_SLOT,
          ADD_TO_SLOT,
          SET_PRIVATE,
          APPEND,
          SPLICE,
          SET_PROTOTYPE,
          PREVENT_EXTENSIONS,
          DEFINE_VALUE,
          DEFINE_ACCESSOR ->
          Value.UNDEFINED;
      default -> Value.BOOLEAN;
    };
  }

  private Value list(Value keys) {
    return new Allocations(step, lookup).array(Sequence.repeating(keys));
  }
}
