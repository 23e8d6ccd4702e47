package org.yoctocfa.analysis.internal.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.value.Domain;
import org.yoctocfa.analysis.internal.value.Sequence;
import org.yoctocfa.analysis.internal.value.Value;
import org.yoctocfa.concrete.internal.library.NativeFunction;
import org.yoctocfa.syntax.internal.core.Instruction;

/** The library's Java functions: folded on a few constants, else known by their result types. */
final class Natives {
  private static final int MAX_COMBINATIONS = 64;

  /** Beyond this a string or a count could make folding slow, or its result huge. */
  private static final int MAX_SIZE = 1024;

  /** A pure native leaves its host alone. */
  private static final class NoHost implements NativeFunction.Host {
    @Override
    public void print(String text) {
      throw impure();
    }

    @Override
    public void printError(String text) {
      throw impure();
    }

    @Override
    public String stackTrace() {
      throw impure();
    }

    @Override
    public double random() {
      throw impure();
    }

    @Override
    public double now() {
      throw impure();
    }

    private static IllegalStateException impure() {
      return new IllegalStateException("a native that is declared pure used its host");
    }
  }

  private final Step step;
  private final Domain domain;
  private final Allocations allocations;

  Natives(Step step, Allocations allocations) {
    this.step = step;
    this.domain = step.world.domain;
    this.allocations = allocations;
  }

  Value apply(Instruction.Native call) {
    NativeFunction function = step.world.setup.library().nativeFunction(call.name());
    List<Object[]> combinations =
        function.pure() ? combinations(function, step.values(call.operands())) : null;
    if (combinations == null) {
      return declared(function.results());
    }
    Value result = Value.BOTTOM;
    Sequence lists = null;
    for (Object[] arguments : combinations) {
      Object folded;
      try {
        folded = function.body().apply(new NoHost(), arguments);
      } catch (ClassCastException | IndexOutOfBoundsException | IllegalArgumentException e) {
        // The library's checks keep these arguments from it, in a way that was not followed.
        return declared(function.results());
      }
      if (folded instanceof List<?> list) {
        List<Value> elements = new ArrayList<>();
        for (Object element : list) {
          elements.add(of(element));
        }
        Sequence sequence = Sequence.of(elements);
        lists = lists == null ? sequence : lists.merge(sequence, domain.joining());
      } else {
        result = step.join(result, of(folded));
      }
    }
    return lists == null ? result : step.join(result, allocations.array(lists));
  }

  private Value of(Object primitive) {
    if (primitive instanceof CharSequence text) {
      return text.length() > MAX_SIZE ? domain.anyString() : domain.of(text.toString());
    }
    return domain.of(primitive);
  }

  private @Nullable List<Object[]> combinations(NativeFunction function, List<Value> arguments) {
    boolean builds = function.results().contains(NativeFunction.Result.STRING);
    List<Object[]> all = List.<Object[]>of(new Object[arguments.size()]);
    for (int i = 0; i < arguments.size(); i++) {
      List<Object> constants =
          arguments.get(i).hasAddresses() ? null : domain.constants(arguments.get(i));
      if (constants == null || all.size() * constants.size() > MAX_COMBINATIONS) {
        return null;
      }
      List<Object[]> longer = new ArrayList<>();
      for (Object constant : constants) {
        if (isLarge(constant, builds)) {
          return null;
        }
        for (Object[] start : all) {
          Object[] combination = start.clone();
          combination[i] = constant;
          longer.add(combination);
        }
      }
      all = longer;
    }
    return all;
  }

  private static boolean isLarge(Object constant, boolean counts) {
    return constant instanceof String text
        ? text.length() > MAX_SIZE
        : counts && constant instanceof Double number && number > MAX_SIZE;
  }

  private Value declared(Set<NativeFunction.Result> results) {
    Value all = Value.BOTTOM;
    Value elements = Value.BOTTOM;
    for (NativeFunction.Result result : results) {
      switch (result) {
        case UNDEFINED -> all = step.join(all, Value.UNDEFINED);
        case NULL -> all = step.join(all, Value.NULL);
        case BOOLEAN -> all = step.join(all, Value.BOOLEAN);
        case NUMBER -> all = step.join(all, domain.anyNumber());
        case STRING -> all = step.join(all, domain.anyString());
        case NUMBERS -> elements = step.join(elements, domain.anyNumber());
        case STRINGS -> elements = step.join(elements, domain.anyString());
      }
    }
    return elements.isBottom()
        ? all
        : step.join(all, allocations.array(Sequence.repeating(elements)));
  }
}
