package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Sequence;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.concrete.internal.library.NativeFunction;
import org.yoctocfa.syntax.internal.core.Instruction;

/** The library's Java functions: folded on a few constants, else known by their result types. */
final class NativeCalls {
  private static final int MAX_COMBINATIONS = 256;

  /** Beyond this a string could make folding slow. */
  private static final int MAX_LENGTH = 1024;

  /** The same, for a call that is made once. */
  private static final int MAX_EXACT_LENGTH = 16_384;

  private static final List<Object> UNKNOWN = List.of(NativeFunction.AbstractResults.UNKNOWN);

  /** What calls may return: primitives, and the elements of a new array if there may be one. */
  private record Outcome(Value primitives, @Nullable Sequence list) {
    static final Outcome NONE = new Outcome(Value.BOTTOM, null);
  }

  private record Call(String name, List<Object> arguments) {}

  private final Map<Call, Outcome> folded = new HashMap<>();
  private final InstructionStep step;
  private final Domain domain;
  private final Allocations allocations;

  NativeCalls(InstructionStep step, Allocations allocations) {
    this.step = step;
    this.domain = step.tables.domain;
    this.allocations = allocations;
  }

  Value apply(Instruction.Native call) {
    NativeFunction function = step.tables.setup.library().nativeFunction(call.name());
    Outcome all = Outcome.NONE;
    for (Object[] arguments : combinations(step.values(call.operands()))) {
      Call key = new Call(call.name(), List.of(arguments));
      Outcome outcome = folded.get(key);
      if (outcome == null) {
        outcome = fold(function, arguments);
        folded.put(key, outcome);
      }
      all = join(all, outcome);
    }
    return all.list == null
        ? all.primitives
        : step.join(all.primitives, allocations.array(all.list));
  }

  private List<Object[]> combinations(List<Value> arguments) {
    List<Object[]> all = List.<Object[]>of(new Object[arguments.size()]);
    for (int i = 0; i < arguments.size(); i++) {
      List<Object> constants =
          arguments.get(i).hasAddresses() ? null : domain.constants(arguments.get(i));
      if (constants == null || all.size() * constants.size() > MAX_COMBINATIONS) {
        constants = UNKNOWN;
      }
      List<Object[]> longer = new ArrayList<>();
      for (Object constant : constants) {
        boolean large = constant instanceof String text && text.length() > maxLength();
        for (Object[] start : all) {
          Object[] combination = start.clone();
          combination[i] = large ? NativeFunction.AbstractResults.UNKNOWN : constant;
          longer.add(combination);
        }
      }
      all = longer;
    }
    return all;
  }

  private Outcome fold(NativeFunction function, Object[] arguments) {
    Collection<?> results;
    try {
      results = function.abstractResults().outcomes(arguments);
    } catch (ClassCastException | IndexOutOfBoundsException | IllegalArgumentException e) {
      // The library's checks keep these arguments from it, in a way that was not followed.
      results = null;
    }
    Outcome all = Outcome.NONE;
    for (Object result : results == null ? function.results() : results) {
      all = join(all, outcome(result));
    }
    return all;
  }

  private Outcome join(Outcome one, Outcome other) {
    Sequence list = one.list == null ? other.list : one.list;
    if (one.list != null && other.list != null) {
      list = one.list.merge(other.list, domain.joining());
    }
    return new Outcome(step.join(one.primitives, other.primitives), list);
  }

  private Outcome outcome(Object result) {
    if (result instanceof NativeFunction.Result type) {
      return declared(type);
    } else if (result instanceof List<?> list) {
      List<Value> elements = new ArrayList<>();
      for (Object element : list) {
        elements.add(outcome(element).primitives);
      }
      return new Outcome(Value.BOTTOM, Sequence.of(elements));
    }
    return new Outcome(of(result), null);
  }

  private Value of(Object primitive) {
    if (primitive instanceof CharSequence text) {
      return text.length() > maxLength() ? domain.anyString() : domain.of(text.toString());
    }
    return domain.of(primitive);
  }

  private Outcome declared(NativeFunction.Result type) {
    Value value =
        switch (type) {
          case UNDEFINED -> Value.UNDEFINED;
          case NULL -> Value.NULL;
          case BOOLEAN -> Value.BOOLEAN;
          case NUMBER, NUMBERS -> domain.anyNumber();
          case LENGTH -> domain.anyLength();
          case BIGINT -> Value.BIGINT;
          case STRING, STRINGS -> domain.anyString();
          case CHARACTER -> step.join(domain.anyCharacter(), domain.literal(""));
          case CAPTURES -> step.join(domain.anyString(), Value.UNDEFINED);
        };
    return switch (type) {
      case NUMBERS, STRINGS -> new Outcome(Value.BOTTOM, Sequence.repeating(value));
      case CAPTURES ->
          new Outcome(Value.BOTTOM, new Sequence(List.of(domain.anyString()), 1, value));
      default -> new Outcome(value, null);
    };
  }

  private int maxLength() {
    return step.state.context().isExact() ? MAX_EXACT_LENGTH : MAX_LENGTH;
  }
}
