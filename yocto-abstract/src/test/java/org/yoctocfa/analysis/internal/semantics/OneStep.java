package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.internal.Sandbox;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Case;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.precision.closures.Linked;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;

/** Applies the transfer function to one instruction, with no engine and no heuristic. */
final class OneStep implements State {
  final Sandbox sandbox;

  private final Transfer transfer;
  private final Activation main;
  private final Activation activation;
  private final Map<Integer, Value> registers = new HashMap<>();
  private final Map<List<Object>, Property> store = new LinkedHashMap<>();
  private final List<String> outcomes = new ArrayList<>();
  private int index;

  /** The instruction is in the first function of the text. */
  OneStep(String text) {
    sandbox = new Sandbox(Configuration.defaults(), text);
    Environments linked = new Linked(sandbox.tables.addresses(), this);
    Sensitivity oneContext = (call, enter) -> enter.accept(CallContext.INITIAL, call.arguments());
    transfer =
        new Transfer(
            sandbox.tables,
            this,
            new Parts(
                linked,
                oneContext,
                HeapContexts.AS_CHOSEN,
                Receivers.ALL,
                KeyCases.NONE,
                Initialization.NONE));
    main = transfer.start();
    activation =
        new Activations(sandbox.tables.facts(), linked).of(function(""), CallContext.INITIAL);
  }

  /** A closure of the first function whose name starts so. */
  Address function(String name) {
    for (Instruction instruction : main.function().code()) {
      if (instruction instanceof Instruction.NewClosure closure
          && closure.function().header().name().startsWith(name)) {
        return sandbox
            .tables
            .addresses()
            .closure(closure.site(), CallContext.INITIAL, closure.function(), List.of(), List.of());
      }
    }
    throw new IllegalArgumentException(name);
  }

  Address object(Object prototype) {
    Address object = sandbox.object();
    give(object, Key.PROTOTYPE, Property.of(sandbox.value(prototype)));
    return object;
  }

  void give(Address address, Key key, Property property) {
    store.put(List.of(address, key), property);
  }

  /** What the first instruction of a type does, when its operands that are registers hold these. */
  List<String> apply(Class<? extends Instruction> type, Value... operands) {
    for (index = 0; !type.isInstance(activation.body().at(index)); ) {
      index++;
    }
    Iterator<Value> next = List.of(operands).iterator();
    for (Operand operand : activation.body().control().operands(index)) {
      if (operand instanceof Operand.Register register) {
        registers.put(register.index(), next.hasNext() ? next.next() : Value.BOTTOM);
      }
    }
    outcomes.clear();
    transfer.step();
    return List.copyOf(outcomes);
  }

  private String show(List<Value> values) {
    return values.stream().map(sandbox::show).collect(Collectors.joining(", ", "(", ")"));
  }

  @Override
  public Activation activation() {
    return activation;
  }

  @Override
  public CallContext context() {
    return CallContext.INITIAL;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public Value register(int register) {
    return registers.get(register);
  }

  @Override
  public Arguments arguments() {
    return Arguments.of(Value.UNDEFINED);
  }

  @Override
  public void proceed(Value result) {
    outcomes.add("give " + sandbox.show(result));
  }

  @Override
  public void branch(boolean outcome, List<Value> narrowed) {
    outcomes.add("go " + outcome + " with " + show(narrowed));
  }

  @Override
  public void leave(Value result) {
    outcomes.add("return " + sandbox.show(result));
  }

  @Override
  public void raise(Value exception) {
    outcomes.add("throw " + sandbox.show(exception));
  }

  @Override
  public boolean invoke(Activation callee, Arguments arguments, Resume resume) {
    String receiver = arguments.receiver().hasObjects() ? "object." : "";
    outcomes.add(
        "call " + receiver + callee.function().header().name() + show(arguments.values().known()));
    return true;
  }

  @Override
  public void allocate(Address address) {
    outcomes.add("allocate");
  }

  @Override
  public Property read(Address address, Key key) {
    return store.getOrDefault(List.of(address, key), address.initial(key));
  }

  @Override
  public void write(Address address, Key key, Property property, boolean certain) {
    String what = property.mayExist() ? sandbox.show(property.value()) : "nothing";
    outcomes.add((certain ? "set " : "add to ") + key + ": " + what);
  }

  @Override
  public Collection<Key> keys(Address address) {
    return address.initialKeys();
  }

  @Override
  public void note(Case name, Value value) {
    throw new AssertionError("only a heuristic takes notes");
  }

  @Override
  public Map<Case, Value> notes(int instruction) {
    throw new AssertionError("only a heuristic reads notes");
  }
}
