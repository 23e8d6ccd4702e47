package org.yoctocfa.syntax.internal.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.yoctocfa.syntax.internal.NumberText;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Intrinsic;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.printer.Printer;

/** Shows the core as text, an instruction to a line. */
public final class CorePrinter {
  private CorePrinter() {}

  /** A function, then those whose closures it makes. */
  public static String print(CoreFunction outermost) {
    StringBuilder text = new StringBuilder();
    Set<CoreFunction> seen = new HashSet<>();
    Deque<CoreFunction> work = new ArrayDeque<>(List.of(outermost));
    while (!work.isEmpty()) {
      CoreFunction function = work.remove();
      text.append(function.kind().name().toLowerCase(Locale.ROOT))
          .append(' ')
          .append(function)
          .append('\n');
      for (int i = 0; i < function.code().size(); i++) {
        Instruction instruction = function.code().get(i);
        text.append("  ").append(i).append(": ").append(print(function, instruction));
        text.append(function.handler(i) < 0 ? "" : "  catch " + function.handler(i)).append('\n');
        if (instruction instanceof Instruction.NewClosure closure && seen.add(closure.function())) {
          work.add(closure.function());
        }
      }
    }
    return text.toString();
  }

  /** One instruction of a function: {@code r1 = Binary ADD r0, 1}. */
  public static String print(CoreFunction function, Instruction instruction) {
    StringJoiner line = new StringJoiner(" ");
    Register target = instruction.target();
    if (target != null) {
      line.add(print(target)).add("=");
    }
    line.add(instruction.getClass().getSimpleName());
    String detail = detail(function.cells().all(), instruction);
    if (!detail.isEmpty()) {
      line.add(detail);
    }
    StringJoiner operands = new StringJoiner(", ");
    for (Operand operand : instruction.operands()) {
      operands.add(print(operand));
    }
    if (operands.length() > 0) {
      line.add(operands.toString());
    }
    if (instruction instanceof Instruction.Branch branch) {
      line.add("? " + branch.ifTrue() + " : " + branch.ifFalse());
    }
    return line.toString();
  }

  private static String detail(List<Variable> cells, Instruction instruction) {
    if (instruction instanceof Input i) {
      boolean counted =
          i.kind() == Input.Kind.PARAMETER
              || i.kind() == Input.Kind.REST
              || i.kind() == Input.Kind.ARGUMENTS;
      return counted ? i.kind() + " " + i.index() : i.kind().name();
    } else if (instruction instanceof Instruction.Declare i) {
      return i.variable().name();
    } else if (instruction instanceof Instruction.Load i) {
      return (i.checked() ? "checked " : "") + cells.get(i.cell());
    } else if (instruction instanceof Instruction.DeclareGlobal i) {
      return (i.initialized() ? "initialized " : "") + i.variable();
    } else if (instruction instanceof Instruction.LoadGlobal i) {
      return (i.optional() ? "optional " : "") + i.name();
    } else if (instruction instanceof Instruction.StoreGlobal i) {
      return i.name();
    } else if (instruction instanceof Instruction.Unary i) {
      return i.operator().name();
    } else if (instruction instanceof Instruction.Binary i) {
      return i.operator().name();
    } else if (instruction instanceof Instruction.NewObject i) {
      return i.initialized().toString();
    } else if (instruction instanceof Instruction.NewClosure i) {
      CoreFunction.Cells inner = i.function().cells();
      return i.function() + " " + inner.all().subList(0, inner.captured());
    } else if (instruction instanceof Instruction.Call i) {
      return i.spread() ? "spread" : "";
    } else if (instruction instanceof Instruction.Construct i) {
      return i.spread() ? "spread" : "";
    } else if (instruction instanceof Instruction.Operate i) {
      return i.primitive().name();
    } else if (instruction instanceof Instruction.Native i) {
      return i.name();
    } else if (instruction instanceof Instruction.Jump i) {
      return Integer.toString(i.to());
    } else if (instruction instanceof Instruction.Fail i) {
      return i.fault().name();
    }
    return Objects.toString(instruction.assigned(), "");
  }

  private static String print(Operand operand) {
    if (operand instanceof Register register) {
      return "r" + register.index();
    }
    if (operand instanceof Intrinsic intrinsic) {
      return "%" + intrinsic.name() + "%";
    }
    Object value = ((Constant) operand).value();
    if (value instanceof Double number) {
      return number.equals(-0.0) ? "-0" : NumberText.of(number);
    }
    return value instanceof String text ? Printer.quoted(text) : value.toString();
  }
}
