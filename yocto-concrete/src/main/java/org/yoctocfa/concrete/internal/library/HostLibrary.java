package org.yoctocfa.concrete.internal.library;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.lower.Lowering;
import org.yoctocfa.syntax.internal.parser.Parser;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Statement;

/** A library with one more global function: a user's model of something that the host provides. */
final class HostLibrary implements Library {
  private static final String GLOBAL = "globalThis";

  private final Library base;
  private final String name;
  private final Builtin function;
  private final Builtin global;

  HostLibrary(Library base, String name, String source) {
    this.base = base;
    this.name = name;
    Expression.Function tree = parse(name, source);
    CoreFunction code = Lowering.lowerBuiltIn(tree, name, CoreFunction.Kind.METHOD);
    this.function = new HostFunction(name, code, base.intrinsic("Function.prototype"));
    this.global = new Global(base.intrinsic(GLOBAL));
    requireKnownNames(code);
  }

  @Override
  public Builtin intrinsic(String wanted) {
    if (wanted.equals(GLOBAL)) {
      return global;
    }
    // A model must not take the place of something that the built-ins themselves use.
    try {
      return base.intrinsic(wanted);
    } catch (NoSuchElementException e) {
      if (wanted.equals(name)) {
        return function;
      }
      throw e;
    }
  }

  @Override
  public NativeFunction nativeFunction(String wanted) {
    return base.nativeFunction(wanted);
  }

  private static Expression.Function parse(String name, String text) {
    Source source = Source.of(name, "(" + text + "\n)");
    List<Statement> body = Parser.parse(source, Language.JS).body();
    if (body.size() == 1
        && body.get(0) instanceof Statement.Evaluate statement
        && statement.expression() instanceof Expression.Function function) {
      return function;
    }
    throw new SourceException(new Place(source, 1, 1), "expected one function or arrow");
  }

  private void requireKnownNames(CoreFunction code) {
    for (Instruction instruction : code.code()) {
      if (instruction instanceof Instruction.NewClosure closure) {
        requireKnownNames(closure.function());
      }
      try {
        if (instruction instanceof Instruction.Native call) {
          nativeFunction(call.name());
        }
        for (Operand operand : instruction.operands()) {
          if (operand instanceof Operand.Intrinsic named) {
            intrinsic(named.name());
          }
        }
      } catch (NoSuchElementException e) {
        throw new SourceException(instruction.site().place(), String.valueOf(e.getMessage()));
      }
    }
  }

  /** The base's global object, with the function. */
  private final class Global implements Builtin {
    private final Builtin original;

    Global(Builtin original) {
      this.original = original;
    }

    @Override
    public String name() {
      return GLOBAL;
    }

    @Override
    public @Nullable Builtin prototype() {
      return original.prototype();
    }

    @Override
    public List<Object> keys() {
      Set<Object> keys = new LinkedHashSet<>(original.keys());
      keys.add(name);
      return List.copyOf(keys);
    }

    @Override
    public Builtin.@Nullable Property property(Object key) {
      if (key.equals(name)) {
        return new Builtin.Property(function, null, null, true, false, true);
      }
      Builtin.Property found = original.property(key);
      return found != null && original.equals(found.value())
          ? new Builtin.Property(this, null, null, true, found.enumerable(), true)
          : found;
    }
  }

  private static final class HostFunction implements Builtin {
    private final String name;
    private final CoreFunction code;
    private final Builtin prototype;

    HostFunction(String name, CoreFunction code, Builtin prototype) {
      this.name = name;
      this.code = code;
      this.prototype = prototype;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public ObjectKind kind() {
      return ObjectKind.FUNCTION;
    }

    @Override
    public Builtin prototype() {
      return prototype;
    }

    @Override
    public CoreFunction code() {
      return code;
    }

    @Override
    public List<Object> keys() {
      return List.of("length", "name");
    }

    @Override
    public Builtin.@Nullable Property property(Object key) {
      Object value = key.equals("name") ? name : (Object) (double) code.header().length();
      return keys().contains(key)
          ? new Builtin.Property(value, null, null, false, false, true)
          : null;
    }
  }
}
