package org.yoctocfa.analysis.internal.semantics.labels;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Labels;
import org.yoctocfa.analysis.internal.domain.ValueText;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Variable;

/** Puts the steps of a trail in the program's terms. Inside built-ins there are none. */
final class Wording {
  private Wording() {}

  /** The labels of what an instruction of the program gives its target or writes to the store. */
  static Labels after(Instruction instruction, CoreFunction function, Labels labels) {
    Place place = instruction.site().place();
    Variable variable = instruction.assigned();
    if (variable != null) {
      return isNamed(variable)
          ? labels.then(place, Explanation.Kind.ASSIGNMENT, "is given to " + variable.name())
          : labels;
    } else if (instruction instanceof Instruction.Get get) {
      return labels.then(place, Explanation.Kind.READ, "is read from " + property(get.key()));
    } else if (instruction instanceof Instruction.Put put) {
      return labels.then(place, Explanation.Kind.WRITE, "is written to " + property(put.key()));
    } else if (instruction instanceof Instruction.Operate define
        && define.primitive() == Primitive.DEFINE_VALUE) {
      return labels.then(
          place, Explanation.Kind.WRITE, "is written to " + property(define.operands().get(1)));
    } else if (instruction instanceof Instruction.NewArray) {
      return labels.then(place, Explanation.Kind.WRITE, "is written to an element");
    } else if (instruction instanceof Instruction.Binary) {
      return labels.then(place, Explanation.Kind.ORIGIN, "is combined with another value");
    } else if (instruction instanceof Instruction.Catch) {
      return labels.then(place, Explanation.Kind.THROW, "is caught");
    } else if (instruction instanceof Instruction.Throw exit && !exit.rethrow()) {
      return labels.then(place, Explanation.Kind.THROW, "is thrown");
    } else if (instruction instanceof Instruction.Return
        && function.kind() != CoreFunction.Kind.RESUMABLE) {
      return labels.then(place, Explanation.Kind.RETURN, "is returned from " + nameOf(function));
    }
    return labels;
  }

  private static boolean isNamed(Variable variable) {
    return Character.isJavaIdentifierStart(variable.name().charAt(0));
  }

  private static String property(Operand key) {
    return key instanceof Operand.Constant constant && constant.value() instanceof String name
        ? "property " + ValueText.quote(name)
        : "a property";
  }

  /** Null for a function that the program does not know of. */
  static @Nullable String calleeName(Address function) {
    Builtin builtin = function.builtin();
    if (builtin != null) {
      return builtin.isHelper() ? null : builtin.name().replaceFirst("^node:", "");
    }
    return function.isPermanent() || function.code().isBuiltIn() ? null : nameOf(function.code());
  }

  private static String nameOf(CoreFunction function) {
    return function.header().name().isEmpty() ? "a function" : function.header().name();
  }
}
