package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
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
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.scope.Binding;
import org.yoctocfa.syntax.internal.scope.EvalDeclarations;
import org.yoctocfa.syntax.internal.scope.EvalSite;
import org.yoctocfa.syntax.internal.scope.EvalVariable;
import org.yoctocfa.syntax.internal.scope.FunctionScope;
import org.yoctocfa.syntax.internal.scope.Scopes;
import org.yoctocfa.syntax.internal.tree.Node;

/**
 * Lowers a direct {@code eval}, and what the code that it or {@code Function} loads starts with.
 */
final class Evals {
  private Evals() {}

  /** Lowers a call of the name {@code eval}, which is direct if that means the built-in. */
  static void call(
      Body body,
      Place place,
      EvalSite site,
      CallLowering.Callee callee,
      CallLowering.Arguments arguments,
      Register result) {
    Code code = body.code;
    JumpLabel ordinary = new JumpLabel();
    JumpLabel end = new JumpLabel();
    Register test = code.temporary();
    code.binary(place, test, BinaryOperator.STRICT_EQUAL, callee.function(), new Intrinsic("eval"));
    code.jumpIf(place, test, false, ordinary);
    Operand text = arguments.operands().isEmpty() ? Operand.UNDEFINED : arguments.operands().get(0);
    if (arguments.spread()) {
      text = code.helper(place, null, "firstArgument", text);
    }
    JumpLabel unknown = new JumpLabel();
    JumpLabel noText = new JumpLabel();
    code.jumpIf(place, UnaryOperator.TYPEOF_STRING, text, false, noText);
    Register loaded = code.loadCode(place, null, new EvalLoader(site), text);
    code.jumpIf(place, UnaryOperator.TYPEOF_UNDEFINED, loaded, true, unknown);
    call(body, place, result, loaded);
    code.jump(place, end);
    code.bind(unknown);
    Register anyCode = code.closure(place, null, anyCode(body.inner(site.anyCode()), site));
    call(body, place, result, new Intrinsic("unknownEval"), anyCode);
    code.jump(place, end);
    code.bind(noText);
    body.calls.call(place, result, callee, new CallLowering.Arguments(List.of(text), false));
    code.jump(place, end);
    code.bind(ordinary);
    body.calls.call(place, result, callee, arguments);
    code.bind(end);
  }

  private static void call(
      Body body, Place place, Register result, Operand function, Operand... arguments) {
    body.calls.call(
        place,
        result,
        new CallLowering.Callee(function, Operand.UNDEFINED, null),
        new CallLowering.Arguments(List.of(arguments), false));
  }

  /**
   * A function that may return any variable in scope, or assign it its argument. An analysis hands
   * it to the unmodelled, and no run calls it.
   */
  static CoreFunction anyCode(Body body, EvalSite site) {
    Code code = body.code;
    Place place = site.place();
    Register given = code.input(place, null, Input.Kind.PARAMETER, 0);
    int mark = code.mark();
    for (Binding variable : site.variables()) {
      JumpLabel next = new JumpLabel();
      Register maybe = code.temporary();
      code.emit(new Instruction.Native(new Site(place), maybe, "anyBoolean", List.of()));
      code.jumpIf(place, maybe, false, next);
      Operand old = body.variables.read(place, variable, null);
      if (variable.isAssignable() && variable.isNamed()) {
        body.variables.assign(place, variable, given);
      }
      code.returnValue(place, old);
      code.bind(next);
      code.release(mark);
    }
    code.returnValue(place, Operand.UNDEFINED);
    return code.finish(header(place, Author.IMPLICIT, false));
  }

  /** Two texts, or one at two places, get different names. */
  static Source source(String kind, String origin, String text) {
    return Source.of(
        "<" + kind + " " + Integer.toHexString((origin + text).hashCode()) + ">", text);
  }

  /** Resolves a text, and lowers what comes before its first statement. */
  static Body start(Lowering program, Node.Script script, EvalSite site) {
    Lowering.Options options = program.options();
    Scopes scopes = Scopes.ofEval(script, site, options.heapLocals(), options.wholeScope());
    FunctionScope scope = scopes.function(script);
    List<Variable> captures = new ArrayList<>();
    for (Binding binding : scope.free()) {
      captures.add(binding.variable());
    }
    Body body =
        new Body(
            new Unit(scopes, options, program.modules().around(site.place())), scope, captures);
    Place place = script.place();
    body.variables.reserve(scope.parameters());
    Functions.start(body, place, 0);
    for (String name : scopes.unreachableNames()) {
      body.code.perform(
          place, Primitive.UNMODELLED, new Constant("the script's " + name + " in evaluated code"));
    }
    body.variables.enter(scope.body(), place);
    declare(body, place, scopes.evalDeclarations());
    return body;
  }

  private static void declare(Body body, Place place, EvalDeclarations declarations) {
    Code code = body.code;
    int mark = code.mark();
    // If one cannot be a global, none is declared.
    for (EvalDeclarations.Hoisted hoisted : declarations.functions()) {
      if (hoisted.variable().isGlobal()) {
        code.perform(place, "checkGlobalFunction", new Constant(hoisted.variable().name()));
      }
    }
    for (EvalVariable variable : declarations.variables()) {
      if (variable.isGlobal()) {
        code.perform(place, "checkGlobalVariable", new Constant(variable.name()));
      }
    }
    for (EvalDeclarations.Hoisted hoisted : declarations.functions()) {
      Operand closure = Functions.closure(body, hoisted.function(), new Constant(""), null);
      if (hoisted.variable().isGlobal()) {
        code.perform(
            place, "declareGlobalFunction", new Constant(hoisted.variable().name()), closure);
      } else {
        assign(body, hoisted.function().place(), hoisted.variable(), closure);
      }
      code.release(mark);
    }
    for (EvalVariable variable : declarations.variables()) {
      if (variable.existing() == null) {
        code.perform(
            place, "declareVariable", holder(body, place, variable), new Constant(variable.name()));
        code.release(mark);
      }
    }
  }

  static void assign(Body body, Place place, EvalVariable variable, Operand value) {
    if (variable.existing() != null) {
      body.variables.assign(place, variable.existing(), value);
    } else {
      Operand key = new Constant(variable.name());
      body.code.emit(
          new Instruction.Put(new Site(place), holder(body, place, variable), key, value));
    }
  }

  private static Operand holder(Body body, Place place, EvalVariable variable) {
    return variable.object() == null
        ? new Intrinsic("globalThis")
        : body.variables.read(place, variable.object(), null);
  }

  static LoadedCode finish(Body body, Node.Script script, Operand value) {
    body.control.finish(Functions.end(script.place()), value);
    CoreFunction function =
        body.code.finish(header(script.place(), Author.IMPLICIT, script.strict()));
    return new LoadedCode(function, List.of(Lowering.inventory(body.unit)));
  }

  static LoadedCode syntaxError(Source source, String reason) {
    String message = reason.replaceFirst("^SyntaxError: ", "");
    Code code = new Code(List.of());
    Place place = new Place(source, 0, 0);
    Operand error =
        code.operate(
            place, null, Primitive.NEW_ERROR, new Constant("SyntaxError"), new Constant(message));
    code.throwValue(place, error, false);
    return new LoadedCode(code.finish(header(place, Author.BUILT_IN, true)), List.of());
  }

  private static Header header(Place place, Author author, boolean strict) {
    return new Header(place, place, "eval", 0, CoreFunction.Kind.METHOD, author, strict);
  }
}
