package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.NumberText;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreFunction.Header;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Intrinsic;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.scope.Binding;
import org.yoctocfa.syntax.internal.scope.FunctionScope;
import org.yoctocfa.syntax.internal.scope.ObjectScope;
import org.yoctocfa.syntax.internal.scope.Scope;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Nullish;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Lowers whole functions: their inputs, their parameters, their bodies and their ends. */
final class Functions {
  private Functions() {}

  /** Makes a closure of a function in the text. A name that is no constant is a computed key. */
  static Register closure(
      Body outer, Expression.Function node, Operand name, @Nullable Register hint) {
    CoreFunction function = nested(outer, node, constantName(name));
    Register closure =
        suspends(node)
            ? Suspension.closure(outer.code, node, function, hint)
            : outer.code.closure(node.place(), hint, function);
    if (!(name instanceof Constant)) {
      outer.code.perform(node.place(), "nameFunction", closure, name, new Constant(""));
    }
    return closure;
  }

  private static boolean suspends(Expression.Function node) {
    return node.isAsync() || node.isGenerator();
  }

  static String constantName(Operand name) {
    if (!(name instanceof Constant constant)) {
      return "";
    }
    return constant.value() instanceof Double number
        ? NumberText.of(number)
        : constant.value().toString();
  }

  static CoreFunction nested(Body outer, Expression.Function node, String inferredName) {
    CoreFunction.Kind kind = CoreFunction.Kind.METHOD;
    String name = inferredName;
    if (node.form() == Expression.Function.Form.FUNCTION) {
      if (!suspends(node)) {
        kind = outer.unit.builtIn() ? CoreFunction.Kind.FACTORY : CoreFunction.Kind.FUNCTION;
      }
      name = node.name() == null ? name : node.name().name();
    }
    return nested(outer, node, name, kind, node.place());
  }

  static CoreFunction nested(
      Body outer, Expression.Function node, String name, CoreFunction.Kind kind, Place text) {
    CoreFunction function = outer.unit.lowered().get(node);
    if (function == null) {
      function = lower(outer.inner(outer.unit.scopes().function(node)), node, name, kind, text);
      outer.unit.lowered().put(node, function);
    }
    return function;
  }

  static CoreFunction lower(
      Body body, Expression.Function node, String name, CoreFunction.Kind kind, Place text) {
    Place place = node.place();
    FunctionScope scope = body.scope;
    List<Pattern> parameters = new ArrayList<>(node.parameters());
    if (node.rest() != null) {
      parameters.add(node.rest());
    }
    Suspension suspension = suspends(node) ? new Suspension(body, node) : null;
    if (suspension != null) {
      body.suspension = suspension;
      suspension.prepare();
    }
    int mark = body.variables.reserve(scope.parameters());
    List<@Nullable Register> arguments = arguments(body, parameters, node.parameters().size());
    start(body, place, parameters.size());
    if (scope.fields() != null && !scope.isDerived()) {
      Binding self = Objects.requireNonNull(scope.input(Input.Kind.THIS));
      Classes.setFields(body, place, body.variables.read(place, self, null));
    }
    if (suspension != null) {
      suspension.beforeParameters(!node.hasSimpleParameters());
    }
    for (int i = 0; i < parameters.size(); i++) {
      Register argument = arguments.get(i);
      if (argument != null) {
        body.targets.bind(parameters.get(i), argument);
      }
    }
    body.code.release(mark);
    if (suspension != null) {
      suspension.start();
    }
    body.variables.loadTested(place);
    body.control.start();
    body.variables.enter(scope.body(), place);
    if (node.body() instanceof Statement.Block block
        && kind == CoreFunction.Kind.SCRIPT
        && suspension == null) {
      body.control.finish(end(place), body.statements.completionOf(block.body(), place));
    } else if (node.body() instanceof Statement.Block block) {
      body.statements.lower(block.body());
      body.control.finish(end(place), Operand.UNDEFINED);
    } else {
      body.control.finish(node.body().place(), body.expressions.value((Expression) node.body()));
    }
    int length = 0;
    while (length < node.parameters().size()
        && !(parameters.get(length) instanceof Pattern.WithDefault)) {
      length++;
    }
    CoreFunction.Author author =
        node.form() == Expression.Function.Form.STATIC_BLOCK
            ? CoreFunction.Author.IMPLICIT
            : body.unit.author();
    Header header = new Header(place, text, name, length, kind, author, scope.isStrict());
    return suspension == null ? body.code.finish(header) : suspension.finish(header);
  }

  /** The last character of a function. */
  static Place end(Place place) {
    return new Place(place.source(), Math.max(place.start(), place.end() - 1), place.end());
  }

  /** Reads each argument, but for those that a built-in ignores. */
  private static List<@Nullable Register> arguments(Body body, List<Pattern> parameters, int rest) {
    List<@Nullable Register> arguments = new ArrayList<>();
    Set<Binding> seen = new HashSet<>();
    for (int i = 0; i < parameters.size(); i++) {
      Pattern parameter = parameters.get(i);
      Binding binding =
          parameter instanceof Identifier name ? body.unit.scopes().declaration(name) : null;
      if (binding != null && body.unit.builtIn() && !binding.isUsed()) {
        arguments.add(null);
      } else {
        // A name that is given twice must not lose its first value before that is recorded.
        Register hint =
            binding != null && seen.add(binding) ? body.variables.register(binding) : null;
        Input.Kind kind = i == rest ? Input.Kind.REST : Input.Kind.PARAMETER;
        arguments.add(body.code.input(parameter.place(), hint, kind, i));
      }
    }
    return arguments;
  }

  /**
   * Reads the inputs that the code uses, such as {@code this}, and opens the parameters' scope,
   * which has been {@linkplain Variables#reserve reserved}.
   */
  static void start(Body body, Place place, int parameters) {
    FunctionScope scope = body.scope;
    List<Binding> bindings = new ArrayList<>(2);
    List<Operand> values = new ArrayList<>(2);
    for (Input.Kind kind : Input.Kind.values()) {
      Binding binding = scope.input(kind);
      if (binding == null || (kind == Input.Kind.THIS && scope.isDerived())) {
        continue;
      }
      Binding mapped = kind == Input.Kind.ARGUMENTS ? scope.mapped() : null;
      int index = mapped == null ? 0 : parameters;
      if (kind == Input.Kind.ARGUMENTS && !scope.hasSloppyArguments()) {
        index = -1;
      }
      Operand value =
          scope.isEntry()
              ? new Intrinsic("globalThis")
              : body.code.input(place, body.variables.register(binding), kind, index);
      bindings.add(binding);
      values.add(value);
      if (mapped != null) {
        bindings.add(mapped);
        values.add(value);
      }
    }
    Binding ownName = scope.ownName();
    if (ownName != null) {
      bindings.add(ownName);
      values.add(body.code.input(place, body.variables.register(ownName), Input.Kind.CALLEE, 0));
    }
    body.variables.declare(scope.parameters(), place);
    for (int i = 0; i < bindings.size(); i++) {
      body.variables.initialize(place, bindings.get(i), values.get(i));
    }
    for (Scope part : List.of(scope.parameters(), scope.body())) {
      ObjectScope variables = part.object();
      if (variables != null) {
        Register object = body.code.temporary();
        body.code.emit(
            new Instruction.NewObject(
                new Site(place), object, new Constant(Nullish.NULL), List.of()));
        body.variables.initialize(place, variables.object(), object);
      }
    }
  }
}
