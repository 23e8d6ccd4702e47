package org.yoctocfa.analysis.internal.precision.exact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.precision.NativeModel;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Rules;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;

/** The natives that look at an object, where the object is known well enough to answer for them. */
public final class ExactNatives extends NativeModel {
  private final Key joining;

  public ExactNatives(Rules inner, State state, AnalysisTables tables) {
    super(inner, state, tables);
    this.joining = tables.keys().slot("joining");
  }

  @Override
  protected @Nullable Value apply(Instruction.Native call) {
    return switch (call.name()) {
      case "isJoining" -> Value.ofOutcomes(mayHave(operand(call, 0), joining), true);
      case "setJoining" -> setJoining(operand(call, 0));
      case "functionText" -> functionText(operand(call, 0));
      case "join", "substitute" -> withLists(call);
      default -> null;
    };
  }

  private boolean mayHave(Value objects, Key slot) {
    for (Address object : objects.objects().all()) {
      if (state.read(object, slot).mayExist() || mayHaveEscaped(object)) {
        return true;
      }
    }
    return false;
  }

  private Value setJoining(Value arrays) {
    for (Address array : arrays.objects().all()) {
      state.write(array, joining, Property.of(Value.TRUE), false);
    }
    return Value.UNDEFINED;
  }

  private @Nullable Value functionText(Value value) {
    Address function = exact(value);
    if (function == null || !function.isCallable() || function.isProxy()) {
      return null;
    }
    CoreFunction.Header header = function.code().header();
    if (!function.code().isBuiltIn()) {
      return tables.domain().of(header.text().text());
    }
    // Node's own modules are written in JavaScript, with texts that are not known here.
    boolean standard = function.isBuiltIn() && !header.place().source().name().contains("node");
    return standard
            && constant(function.initial(tables.keys().named("name")).value())
                instanceof String name
        ? tables.domain().of("function " + name + "() { [native code] }")
        : null;
  }

  private @Nullable Value withLists(Instruction.Native call) {
    Object[] arguments = new Object[call.operands().size()];
    for (int i = 0; i < arguments.length; i++) {
      Value value = operand(call, i);
      Object known = value.hasObjects() ? elements(exact(value)) : constant(value);
      if (known == null) {
        return null;
      }
      arguments[i] = known;
    }
    Collection<?> texts =
        tables.library().nativeFunction(call.name()).abstractResults().outcomes(arguments);
    return texts == null ? null : tables.domain().of(texts.iterator().next());
  }

  private @Nullable List<Object> elements(@Nullable Address array) {
    if (array == null
        || !(constant(state.read(array, Key.LENGTH).value()) instanceof Double length)) {
      return null;
    }
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      Object element = constant(state.read(array, tables.keys().position(i)).value());
      if (element == null) {
        return null;
      }
      elements.add(element);
    }
    return elements;
  }
}
