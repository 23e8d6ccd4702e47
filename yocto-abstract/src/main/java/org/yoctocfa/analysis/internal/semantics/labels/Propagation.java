package org.yoctocfa.analysis.internal.semantics.labels;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Labels;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Primitive;

/** Which labels each instruction passes from its operands to its result, and to what it writes. */
final class Propagation {
  /** The labels that an instruction adds, beyond those of the values that it only moves. */
  record Flow(Labels toResult, Labels toWrites) {
    static final Flow NONE = new Flow(Labels.NONE, Labels.NONE);
  }

  private final State state;
  private final AnalysisTables tables;
  private final Holdings holdings;
  private final NativeFlows natives;

  Propagation(AnalysisTables tables, State state, Holdings holdings, NativeFlows natives) {
    this.tables = tables;
    this.state = state;
    this.holdings = holdings;
    this.natives = natives;
  }

  /** A constant has no labels and holds nothing, so none is told from another. */
  Value value(Operand operand) {
    if (operand instanceof Operand.Intrinsic intrinsic) {
      return tables.addresses().intrinsic(intrinsic.name()).value();
    }
    return operand instanceof Operand.Register register
        ? state.register(register.index())
        : Value.UNDEFINED;
  }

  List<Value> values(List<Operand> operands) {
    List<Value> values = new ArrayList<>(operands.size());
    for (Operand operand : operands) {
      values.add(value(operand));
    }
    return values;
  }

  private Labels labels(Operand operand) {
    return operand instanceof Operand.Register register
        ? state.register(register.index()).labels().spread()
        : Labels.NONE;
  }

  private Labels labels(List<Operand> operands) {
    Labels labels = Labels.NONE;
    for (Operand operand : operands) {
      labels = labels.union(labels(operand));
    }
    return labels;
  }

  static boolean isCall(Instruction instruction) {
    return instruction instanceof Instruction.Call || instruction instanceof Instruction.Construct;
  }

  static boolean is(Instruction instruction, Primitive primitive) {
    return instruction instanceof Instruction.Operate operate && operate.primitive() == primitive;
  }

  Labels ofObjects(Operand operand) {
    return operand instanceof Operand.Register register
        ? state.register(register.index()).labels().ofObjects().spread()
        : Labels.NONE;
  }

  /** Before the instruction's own rule: marks the objects that it changes unseen by the store. */
  Flow before(Instruction instruction) {
    if (instruction instanceof Instruction.Get get) {
      return result(read(get.object(), get.key()));
    } else if (instruction instanceof Instruction.Put put) {
      return write(put.object(), put.key(), put.value());
    } else if (instruction instanceof Instruction.Call call) {
      return result(ofObjects(call.callee()));
    } else if (instruction instanceof Instruction.Construct construct) {
      return result(ofObjects(construct.callee()));
    } else if (instruction instanceof Instruction.Unary unary) {
      return result(labels(unary.operand()));
    } else if (instruction instanceof Instruction.Binary binary) {
      Labels both = labels(binary.left()).union(labels(binary.right()));
      return result(
          binary.operator() == BinaryOperator.IN ? both.union(names(binary.right(), true)) : both);
    } else if (instruction instanceof Instruction.Native call) {
      Labels labels = natives.apply(call.name(), values(call.operands()));
      return new Flow(labels.ofPrimitives(), labels);
    } else if (instruction instanceof Instruction.Operate operate) {
      return operate(operate.primitive(), operate.operands());
    } else if (instruction instanceof Instruction.Delete delete) {
      holdings.mark(value(delete.object()), holdings.names, labels(delete.key()));
      return result(labels(delete.operands()));
    } else if (instruction instanceof Instruction.LoadCode load) {
      // A text that the analysis does not know is unknown code.
      if (values(load.operands()).stream()
          .anyMatch(text -> tables.domain().constants(text) == null)) {
        holdings.handOver(labels(load.operands()));
      }
      return result(labels(load.operands()));
    } else if (instruction instanceof Instruction.Input input
        && input.kind() == Instruction.Input.Kind.THIS) {
      return new Flow(Labels.NONE, state.arguments().receiver().labels().ofPrimitives());
    }
    return Flow.NONE;
  }

  private static Flow result(Labels labels) {
    return labels.isEmpty() ? Flow.NONE : new Flow(labels, Labels.NONE);
  }

  /** Of the properties of a primitive, only a string's length and characters depend on it. */
  private Labels read(Operand object, Operand key) {
    Labels labels = ofObjects(object).union(labels(key));
    boolean named =
        key instanceof Operand.Constant constant
            && constant.value() instanceof String name
            && Key.Sort.of(name) != Key.Sort.INDEX;
    if (object instanceof Operand.Register) {
      Value holder = value(object);
      if (holder.mayBeString()
          && (!named || ((Operand.Constant) key).value().equals(Key.LENGTH.name()))) {
        labels = labels.union(holder.labels().ofPrimitives());
      }
      if (!named) {
        labels = labels.union(holdings.ofContents(Holdings.views(holder)));
      }
    }
    return labels;
  }

  private Flow write(Operand object, Operand key, Operand value) {
    Labels name = labels(key);
    Labels all = name.union(labels(value));
    if (all.isEmpty()) {
      return Flow.NONE;
    }
    holdings.mark(value(object), holdings.names, name);
    if (!(key instanceof Operand.Constant constant
        && constant.value() instanceof String text
        && Key.Sort.of(text) != Key.Sort.INDEX)) {
      holdings.mark(holdings.blocks(Holdings.views(value(object))), holdings.contents, all);
    }
    return new Flow(name, name);
  }

  private Labels names(Operand object, boolean inherited) {
    return holdings.ofNames(value(object), inherited).spread();
  }

  /** The length of {@code [...text]} is as much a part of the text as its elements are. */
  private boolean isSpreading() {
    Address running = state.activation().closure();
    return running != null && running.isBuiltIn() && running.description().equals("appendSteps");
  }

  private Flow operate(Primitive primitive, List<Operand> operands) {
    return switch (primitive) {
      case APPEND ->
          new Flow(
              Labels.NONE, isSpreading() ? labels(operands.get(1)).ofPrimitives() : Labels.NONE);
      case CREATE, SET_SLOT, ADD_TO_SLOT, SET_PRIVATE, SET_PARAMETER, SET_PROTOTYPE -> Flow.NONE;
      case CHANGE_ESCAPED -> new Flow(holdings.ofUnknownCode(), holdings.ofUnknownCode());
      case TO_OBJECT -> new Flow(Labels.NONE, value(operands.get(0)).labels().ofPrimitives());
      case GET_SLOT, GET_PRIVATE, GET_PARAMETER, GET_PROTOTYPE ->
          result(ofObjects(operands.get(0)));
      case OWN_VALUE -> result(read(operands.get(0), operands.get(1)));
      case DEFINE_VALUE, DEFINE_ACCESSOR ->
          write(operands.get(0), operands.get(1), operands.get(2));
      case SPLICE -> new Flow(Labels.NONE, labels(operands.subList(1, operands.size())));
      case HAS_OWN, IS_ENUMERABLE -> result(labels(operands).union(names(operands.get(0), false)));
      case OWN_NAMES, OWN_SYMBOLS, ENUMERABLE_NAMES, FOR_IN_NAMES -> {
        Labels names = names(operands.get(0), primitive == Primitive.FOR_IN_NAMES);
        Value indexed =
            Value.ofObjects(
                value(operands.get(0))
                    .objects()
                    .filter(object -> object.mayBeArray() || object.kind() == ObjectKind.STRING));
        Labels all = names.union(holdings.under(indexed, Key.LENGTH).spread());
        yield new Flow(Labels.NONE, all);
      }
      default -> result(labels(operands));
    };
  }
}
