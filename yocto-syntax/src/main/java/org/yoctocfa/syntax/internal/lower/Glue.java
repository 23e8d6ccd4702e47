package org.yoctocfa.syntax.internal.lower;

import java.util.List;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreFunction.Author;
import org.yoctocfa.syntax.internal.core.CoreFunction.Header;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.core.LoadedCode;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Intrinsic;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.modules.Resolution;

/**
 * A function that loads or links a module. Each module has its own, with sites of its own, so that
 * an analysis never has two modules in one place. It counts as built in.
 */
final class Glue {
  /** Holds what has been done to each module, under keys that no program sees. */
  private static final Operand STATES = new Intrinsic("moduleStates");

  final Code code = new Code(List.of());
  final Place place;

  /**
   * A function that is lowered when it is first reached, so that such functions can form cycles.
   */
  interface Deferred extends CodeLoader {
    CoreFunction lower();

    @Override
    default LoadedCode load(Lowering program, List<String> texts) {
      return new LoadedCode(lower(), List.of());
    }
  }

  Glue(Source source) {
    this.place = new Place(source, 0, 0);
  }

  Register parameter() {
    return code.input(place, null, Input.Kind.PARAMETER, 0);
  }

  Register call(Deferred function, Operand... arguments) {
    return call(code, place, function, arguments);
  }

  static Register call(Code code, Place place, Deferred function, Operand... arguments) {
    Register closure = code.loadCode(place, null, function);
    return code.call(place, closure, closure, Operand.UNDEFINED, arguments);
  }

  Register call(CoreFunction function, Operand self, Operand... arguments) {
    Register closure = code.closure(place, null, function);
    return code.call(place, closure, closure, self, arguments);
  }

  Register helper(String name, Operand... arguments) {
    return code.helper(place, null, name, arguments);
  }

  Register get(Operand object, String name) {
    return code.get(new Site(place), null, object, new Constant(name));
  }

  void put(Operand object, String name, Operand value) {
    code.emit(new Instruction.Put(new Site(place), object, new Constant(name), value));
  }

  /** Undefined until it is set. */
  Register state(String key) {
    return get(STATES, key);
  }

  void setState(String key, Operand value) {
    put(STATES, key, value);
  }

  /** Returns a state's value if it has one, and else goes on. */
  void returnIfSet(String key) {
    JumpLabel unset = new JumpLabel();
    Register state = state(key);
    code.jumpIf(place, state, false, unset);
    code.returnValue(place, state);
    code.bind(unset);
  }

  Register load(Variable variable, boolean checked) {
    return code.load(place, null, variable, checked);
  }

  void store(Variable variable, Operand value) {
    code.emit(new Instruction.Store(new Site(place), code.cell(variable), variable, value));
  }

  /** Ends a function that an analysis needs only one copy of. */
  CoreFunction finish(Operand result) {
    code.returnValue(place, result);
    return code.finish(header(place, "", 0, CoreFunction.Kind.SCRIPT));
  }

  /** Ends a function that the program can get hold of, or that is copied for each call. */
  CoreFunction finishMethod(String name, Operand result) {
    code.returnValue(place, result);
    return code.finish(header(place, name, name.isEmpty() ? 0 : 1, CoreFunction.Kind.METHOD));
  }

  static Header header(Place place, String name, int length, CoreFunction.Kind kind) {
    return new Header(place, place, name, length, kind, Author.BUILT_IN, true);
  }

  /** Loads code for some texts, and gives up where an analysis does not know them. */
  static Register loadOrGiveUp(
      Code code, Place place, CodeLoader loader, String unmodelled, Operand... texts) {
    JumpLabel known = new JumpLabel();
    Register loaded = code.loadCode(place, null, loader, texts);
    code.jumpIf(place, loaded, true, known);
    code.returnValue(
        place, code.operate(place, null, Primitive.UNMODELLED, new Constant(unmodelled)));
    code.bind(known);
    return loaded;
  }

  /** The library's object for one of Node's modules, or what a model gives. */
  Operand exportsOf(Resolution.BuiltIn module) {
    return module.modelled() == null
        ? new Intrinsic(module.intrinsic())
        : helper(Resolution.BuiltIn.loaderOf(module.name()));
  }
}
