package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.scope.Binding;
import org.yoctocfa.syntax.internal.scope.EvalSite;
import org.yoctocfa.syntax.internal.scope.VariableUse;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Access;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;

/** Lowers calls, {@code new} and {@code super(...)}. */
final class CallLowering {
  private final Body body;

  /** A function, its {@code this}, and the instruction that took the one from the other. */
  record Callee(Operand function, Operand receiver, @Nullable Site method) {}

  /** If {@code spread}, the one operand is an array of the arguments. */
  record Arguments(List<Operand> operands, boolean spread) {}

  CallLowering(Body body) {
    this.body = body;
  }

  Operand call(Expression.Call call, @Nullable Register hint) {
    Place place = call.place();
    if (call.callee() instanceof Expression.Super) {
      return superCall(call);
    }
    Operand special = body.unit.builtIn() ? LibrarySyntax.call(body, call, hint) : null;
    if (special != null) {
      return special;
    }
    int mark = body.code.mark();
    Callee callee = callee(call.callee(), place.end());
    if (call.optional()) {
      body.expressions.skipChainIfNullish(place, callee.function());
    }
    Arguments arguments = arguments(place, call.arguments());
    show(place, callee.receiver(), arguments);
    EvalSite site = body.unit.scopes().evalSite(call);
    if (site == null) {
      return call(place, body.code.result(mark, hint), callee, arguments);
    }
    Register result = body.code.temporary();
    Evals.call(body, place, site, callee, arguments, result);
    return result;
  }

  private void show(Place call, Operand receiver, Arguments arguments) {
    body.unit.probes().call(body.code, call, receiver, arguments.operands(), arguments.spread());
  }

  Register call(Place place, Register target, Callee callee, Arguments arguments) {
    body.code.emit(
        new Instruction.Call(
            new Site(place),
            target,
            callee.function(),
            callee.receiver(),
            arguments.operands(),
            arguments.spread(),
            !body.unit.builtIn(),
            callee.method()));
    return target;
  }

  Operand taggedTemplate(Expression.TaggedTemplate template, @Nullable Register hint) {
    Code code = body.code;
    Place place = template.place();
    int mark = code.mark();
    Callee tag = callee(template.tag(), place.end());
    List<Operand> arguments = new ArrayList<>(List.of(strings(template)));
    for (Expression part : template.expressions()) {
      arguments.add(body.expressions.held(part, place.end()));
    }
    Register target = code.result(mark, hint);
    code.emit(
        new Instruction.Call(
            new Site(place),
            target,
            tag.function(),
            tag.receiver(),
            List.copyOf(arguments),
            false,
            false,
            tag.method()));
    return target;
  }

  /** The frozen array of a template's strings, which is made the first time. */
  private Operand strings(Expression.TaggedTemplate template) {
    Code code = body.code;
    Place place =
        new Place(template.place().source(), template.tag().place().end(), template.place().end());
    Binding kept = body.expressions.reference(template).binding();
    Register strings = code.temporary();
    code.move(place, strings, body.variables.read(place, kept, strings));
    JumpLabel made = new JumpLabel();
    code.jumpIf(place, UnaryOperator.TYPEOF_UNDEFINED, strings, false, made);
    List<Operand> cooked = new ArrayList<>();
    List<Operand> raw = new ArrayList<>();
    for (int i = 0; i < template.raw().size(); i++) {
      String text = template.cooked().get(i);
      cooked.add(text == null ? Operand.UNDEFINED : new Constant(text));
      raw.add(new Constant(template.raw().get(i)));
    }
    Register rawStrings = code.temporary();
    code.emit(new Instruction.NewArray(new Site(place), strings, List.copyOf(cooked)));
    code.emit(new Instruction.NewArray(new Site(place), rawStrings, List.copyOf(raw)));
    code.perform(place, "finishTemplate", strings, rawStrings);
    body.variables.assign(place, kept, strings);
    code.bind(made);
    return strings;
  }

  private Callee callee(Expression callee, int end) {
    Code code = body.code;
    Place place = callee.place();
    if (callee instanceof Access access) {
      Targets.Target target = body.targets.locate(access, end);
      if (target instanceof Targets.Property property) {
        Site site = new Site(place);
        Register function = code.get(site, null, property.object(), property.key());
        return new Callee(body.shown(callee, function), property.object(), site);
      }
      Operand self = Operand.UNDEFINED;
      if (target instanceof Targets.SuperProperty t) {
        self = t.self();
      } else if (target instanceof Targets.PrivateProperty t) {
        self = t.object();
      }
      return new Callee(body.shown(callee, body.targets.read(target, null)), self, null);
    }
    if (callee instanceof Identifier name && ObjectScopes.mayHide(body, name)) {
      ObjectScopes.Name target = ObjectScopes.locate(body, name);
      return new Callee(
          body.shown(callee, ObjectScopes.read(body, target, false)), target.receiver(), null);
    }
    if (callee instanceof Expression.Chain chain) {
      Register function = code.temporary();
      Register receiver = code.temporary();
      JumpLabel outer = body.expressions.startChain();
      Callee inner = callee(chain.expression(), end);
      code.move(place, function, inner.function());
      code.move(place, receiver, inner.receiver());
      body.expressions.endChain(place, outer, Operand.UNDEFINED, function, receiver);
      return new Callee(body.shown(callee, function), receiver, null);
    }
    return new Callee(body.expressions.held(callee, end), Operand.UNDEFINED, null);
  }

  Arguments arguments(Place place, List<Expression> arguments) {
    if (arguments.size() == 1 && arguments.get(0) instanceof Expression.Spread spread) {
      Operand iterable = body.expressions.value(spread.argument());
      Operand description = Iteration.describe(spread.argument());
      Operand list = body.code.helper(spread.place(), null, "spreadList", iterable, description);
      return new Arguments(List.of(list), true);
    }
    for (Expression argument : arguments) {
      if (argument instanceof Expression.Spread) {
        return new Arguments(List.of(Iteration.array(body, place, arguments)), true);
      }
    }
    List<Operand> operands = new ArrayList<>(arguments.size());
    for (Expression argument : arguments) {
      operands.add(body.expressions.held(argument, place.end()));
    }
    return new Arguments(List.copyOf(operands), false);
  }

  Operand construct(Expression.New node, @Nullable Register hint) {
    Place place = node.place();
    int mark = body.code.mark();
    Operand callee = body.expressions.held(node.callee(), place.end());
    Arguments arguments = arguments(place, node.arguments());
    show(place, Operand.UNDEFINED, arguments);
    return construct(place, body.code.result(mark, hint), callee, callee, arguments);
  }

  Register construct(
      Place place, Register target, Operand callee, Operand newTarget, Arguments arguments) {
    body.code.emit(
        new Instruction.Construct(
            new Site(place),
            target,
            callee,
            newTarget,
            arguments.operands(),
            arguments.spread(),
            !body.unit.builtIn()));
    return target;
  }

  private Operand superCall(Expression.Call call) {
    Code code = body.code;
    Place place = call.place();
    int mark = code.mark();
    Operand constructor = input(place, Input.Kind.CALLEE);
    Register parent = code.operate(place, null, Primitive.GET_PROTOTYPE, constructor);
    Operand newTarget = input(place, Input.Kind.NEW_TARGET);
    Arguments arguments = arguments(place, call.arguments());
    show(place, Operand.UNDEFINED, arguments);
    Register self = construct(place, code.result(mark, null), parent, newTarget, arguments);
    VariableUse reference = body.expressions.reference(call.callee());
    if (reference.reads()) {
      Operand old = body.variables.read(place, reference.binding(), null);
      String message = "Super constructor may only be called once";
      code.require(
          place, UnaryOperator.TYPEOF_UNDEFINED, old, true, Fault.OTHER_REFERENCE_ERROR, message);
    }
    body.variables.assign(place, reference.binding(), self);
    Classes.setFields(body, place, self);
    return self;
  }

  private Operand input(Place place, Input.Kind kind) {
    return body.variables.read(
        place, Objects.requireNonNull(body.scope.method().input(kind)), null);
  }
}
